package org.outlast.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Question;
import org.outlast.core.report.Report;
import org.outlast.core.report.Verdict;

/** Each check of the contract catches the fault that it is for. */
class FaultyMethodsTest {
    private static MethodContract contract(InferenceMethod method) {
        return new MethodContract() {
            @Override
            protected InferenceMethod method() {
                return method;
            }
        };
    }

    private static MethodContract saying(Function<Dataset, String> words) {
        return contract(new MeanTime() {
            @Override
            String summary(Dataset data) {
                return words.apply(data);
            }
        });
    }

    private static void assertCaught(Runnable check, String words) {
        assertThatThrownBy(check::run).isInstanceOf(AssertionError.class).hasMessageContaining(words);
    }

    @Test
    void notRegistered() {
        assertCaught(saying(data -> "Done.")::isDiscovered, "META-INF/services");
    }

    @Test
    void anOptionWithoutADescription() {
        assertCaught(
                contract(new MeanTime() {
                    @Override
                    public List<Parameter<?>> parameters() {
                        return List.of(Parameter.flag("fast", ""));
                    }
                })::declaresItself,
                "--fast has no description");
    }

    @Test
    void anExampleWithAnUndeclaredOption() {
        assertCaught(
                contract(new MeanTime() {
                    @Override
                    public String example() {
                        return "data.csv --fast";
                    }
                })::declaresItself,
                "--fast");
    }

    @Test
    void randomNumbersThatGoOnFromCallToCall() {
        Random shared = new Random(1);
        assertCaught(saying(data -> "Drew " + shared.nextLong())::isDeterministic, "another answer");
    }

    @Test
    void stateSharedBetweenCalls() {
        Thread first = Thread.currentThread();
        AtomicInteger inside = new AtomicInteger();
        AtomicInteger callsOnFirst = new AtomicInteger();
        AtomicBoolean overlapped = new AtomicBoolean();
        int callsAlone = 2 * ContractData.ordinary().size();
        assertCaught(
                saying(data -> {
                    boolean together = Thread.currentThread() != first || callsOnFirst.incrementAndGet() > callsAlone;
                    if (inside.incrementAndGet() > 1) {
                        overlapped.set(true);
                    }
                    while (together && !overlapped.get()) {
                        LockSupport.parkNanos(
                                1_000_000); // waits for the race, so that the test does not depend on luck
                    }
                    inside.decrementAndGet();
                    return overlapped.get() ? "Mixed up." : "Done.";
                })::takesConcurrentCalls,
                "at the same time");
    }

    @Test
    void formattingInTheDefaultLocale() {
        assertCaught(saying(data -> String.format("%.1f", data.time(0)))::ignoresTheLocale, "locale");
    }

    @Test
    void dependingOnADatasetsIdentity() {
        assertCaught(saying(data -> "Dataset " + System.identityHashCode(data))::isDeterministic, "An equal dataset");
    }

    private static MethodContract reporting(Set<DataShape> accepted, Function<Dataset, Report.Builder> body) {
        return contract(new MeanTime() {
            @Override
            public Set<DataShape> acceptedShapes() {
                return accepted;
            }

            @Override
            public Report run(Dataset data, Options options, RunContext context) {
                return body.apply(data).build();
            }
        });
    }

    private static Report.Builder sumOf(Dataset data, IntToDoubleFunction age) {
        return Report.builder(
                "Sum " + IntStream.range(0, data.rows()).mapToDouble(age).sum());
    }

    @Test
    void acceptingIntervalsButReadingTimes() {
        assertCaught(
                reporting(Set.of(DataShape.INTERVALS), data -> sumOf(data, data::time))::readsTheShapesThatItAccepts,
                "reads the data as plain");
    }

    @Test
    void acceptingAShapeAndIgnoringIt() {
        assertCaught(
                reporting(Set.of(DataShape.LATE_ENTRY), data -> sumOf(data, data::left))::readsTheShapesThatItAccepts,
                "ages of entry");
        assertCaught(
                reporting(Set.of(DataShape.INTERVALS), data -> sumOf(data, row -> Math.min(data.right(row), 99)))
                        ::readsTheShapesThatItAccepts,
                "left ends");
        reporting(Set.of(DataShape.values()), data -> sumOf(data, row -> data.left(row) - data.entry(row)))
                .readsTheShapesThatItAccepts();
    }

    @Test
    void sayingNaNOnDegenerateIntervals() {
        assertCaught(
                reporting(
                                Set.of(DataShape.INTERVALS),
                                data -> sumOf(data, row -> data.shapes().isEmpty() ? 1 : 1 / data.left(row)))
                        ::copesWithDegenerateData,
                "all left censored");
    }

    @Test
    void takingAnIntervalsEndForATime() {
        assertCaught(reporting(Set.of(), data -> sumOf(data, data::left))::isKeptFromOtherShapes, "acceptedShapes()");
        reporting(Set.of(), data -> Report.builder(data.units() + " units")).isKeptFromOtherShapes();
    }

    @Test
    void showingTheUnitInSomePlacesOnly() {
        Field bare = Field.time("first", "First");
        assertCaught(
                reporting(
                        Set.of(),
                        data -> Report.builder(data.timeUnit().time(1)).value(bare, 1))::showsTheUnitOfTime,
                "first lacks its unit");
        assertCaught(
                reporting(
                                Set.of(),
                                data -> Report.builder("s")
                                        .value(bare, data.timeUnit().isKnown() ? 60 : 1))::showsTheUnitOfTime,
                "changed a key or a number");
        reporting(Set.of(), data -> Report.builder("At 1").value(bare, 1)).showsTheUnitOfTime();
    }

    private static MethodContract finding(Function<Dataset, Finding> finding) {
        return reporting(Set.of(), data -> Report.builder("s").finding(finding.apply(data)));
    }

    private static Finding withPriority(int priority) {
        return Finding.of(Question.LIFE, Verdict.ESTIMATE, priority, "Long.");
    }

    @Test
    void aFindingThatNamesWhatIsNotThere() {
        assertCaught(finding(data -> withPriority(1).withChart("curve"))::givesSoundFindings, "the chart curve");
        assertCaught(finding(data -> withPriority(1).forGroup("Z"))::givesSoundFindings, "the group Z");
    }

    @Test
    void aPriorityThatFollowsTheResult() {
        assertCaught(
                finding(data -> withPriority(data.time(0) < 0.1 ? 99 : 1))::givesSoundFindings, "follows the result");
        finding(data -> withPriority(data.failures() == data.units() ? 99 : 1)).givesSoundFindings();
    }

    @Test
    void countingRowsInsteadOfUnits() {
        assertCaught(
                contract(new MeanTime() {
                    @Override
                    public Report run(Dataset data, Options options, RunContext context) {
                        return Report.builder(data.rows() + " units").build();
                    }
                })::honoursCounts,
                "Dataset.count");
    }

    @Test
    void throwingOrSayingNaNOnDegenerateData() {
        assertCaught(saying(data -> "Second at " + data.time(1))::copesWithDegenerateData, "It threw on one unit");
        assertCaught(
                saying(data -> "Rate " + data.failures() / (double) data.failures())::copesWithDegenerateData, "NaN");
    }

    @Test
    void neverApplying() {
        assertCaught(
                saying(data -> {
                    throw new NotApplicableException("Never.");
                })::isDeterministic,
                "none of the datasets");
    }
}
