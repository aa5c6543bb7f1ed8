package org.outlast.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Report;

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

    /** A dataset hides the order of its input, so the only way left to depend on it is through an object's identity. */
    @Test
    void dependingOnHowTheDatasetWasBuilt() {
        assertCaught(saying(data -> "Dataset " + System.identityHashCode(data))::ignoresRowOrder, "Shuffled rows");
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
