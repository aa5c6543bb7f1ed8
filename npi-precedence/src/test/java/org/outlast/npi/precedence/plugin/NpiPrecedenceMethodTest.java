package org.outlast.npi.precedence.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.chart.Chart;
import org.outlast.core.chart.IntervalChart;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Question;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.Verdict;
import org.outlast.core.survival.NpiSurvival;
import org.outlast.testkit.Fixtures;
import org.outlast.testkit.MethodContract;

class NpiPrecedenceMethodTest extends MethodContract {
    private static final Dataset FLUID =
            Fixtures.csv(Path.of(System.getProperty("outlast.root"), "examples/data/insulating-fluid.csv"));
    private static final Dataset THREE = Fixtures.csv("time,group,count\n1,A,9\n2,B,9\n3,C,9");

    @Override
    protected InferenceMethod method() {
        return new NpiPrecedenceMethod();
    }

    private Report run(Dataset data, String... words) {
        return Fixtures.run(method(), data, words);
    }

    private static List<String> codes(Report report) {
        return report.notices().stream().map(Notice::code).toList();
    }

    private static double[] numbers(Table table, String column) {
        return table.column(column).stream().mapToDouble(Cell::number).toArray();
    }

    @Test
    void answersForTheInsulatingFluid() {
        Report report = run(FLUID);
        assertThat(report.summary())
                .startsWith("The next unit of Y is more likely than not to outlast the next of X")
                .contains("between 63.6% and 81%", "above 50% since time 2.06");
        assertThat(report.value("lower").number()).isEqualTo(77.0 / 121);
        assertThat(report.value("upper").number()).isEqualTo(98.0 / 121);
        assertThat(report.value("decided_at").number()).isEqualTo(2.06);
        assertThat(report.tables()).extracting(Table::key).containsExactly("path", "groups", "survival");
        assertThat(numbers(report.table("groups"), "lower"))
                .containsExactly(new double[] {23.0 / 121, 77.0 / 121}, within(1e-15));
        assertThat(report.charts()).extracting(Chart::key).containsExactly("path", "groups", "survival");
        assertThat(((XyChart) report.charts().get(0)).markers())
                .containsExactly(Marker.atY(0.5, "50%"), Marker.atX(2.06, "Decided at 2.06"));
        assertThat(report.notices()).isEmpty();
    }

    @Test
    void swappingThePairKeepsTheVerdict() {
        assertThat(run(FLUID, "--x", "Y").summary())
                .startsWith("The next unit of Y is more likely than not to outlast the next of X")
                .contains("next unit of Y fails before", "between 19% and 36.4%", "below 50% since time 2.06");
    }

    /** At time 2, 4 units of X and 7 of Y are running, so each bound can move by 28/121. */
    @Test
    void saysWhetherRunningOnCanDecide() {
        Report report = run(FLUID, "--stop-time", "2");
        assertThat(report.value("decided_at").isUndefined()).isTrue();
        assertThat(report.value("highest_lower").number()).isEqualTo(85.0 / 121);
        assertThat(report.value("lowest_upper").number()).isEqualTo(78.0 / 121);
        assertThat(report.summary()).contains("do not decide", "could bring a decision only for Y");
        assertThat(run(FLUID, "--stop-time", "0").summary()).contains("either way");
        Report hopeless = run(Fixtures.csv("time,group\n1,A\n2,B\n8,A\n9,B"), "--stop-time", "3");
        assertThat(hopeless.summary()).contains("cannot bring a decision");
        assertThat(hopeless.value("can_decide").value()).hasValue(false);
    }

    @Test
    void warnsWhenADecisionRestsOnASlightEdge() {
        Report report = run(Fixtures.csv("time,group,count\n1,A,510\n2,B,1000\n3,A,490"));
        assertThat(report.value("decided_at").number()).isEqualTo(1);
        assertThat(codes(report)).containsExactly("slight-edge");
    }

    @Test
    void stopsAfterAFailureOfYAndExplainsATie() {
        assertThat(run(FLUID, "--stop-after", "3")).isEqualTo(run(FLUID, "--stop-time", "1.56"));
        Report tied = run(THREE, "--y", "B", "--stop-after", "2");
        assertThat(codes(tied)).contains("stop-at-tie");
        assertThat(numbers(tied.table("groups"), "failures")).containsExactly(9, 9, 0);
    }

    @Test
    void withThreeGroupsTheAnswerIsTheLongestLived() {
        Report report = run(THREE, "--subset", "c,B");
        assertThat(report.tables().get(0).key()).isEqualTo("groups");
        assertThat(report.summary()).startsWith("Group C is the likeliest").contains("strong", "B and C all outlive");
        assertThat(report.value("longest_lower").number()).isCloseTo(0.729, within(1e-15));
        assertThat(report.value("subset_all_lower").number()).isCloseTo(0.729, within(1e-15));
        assertThat(report.value("subset_any_lower").number()).isCloseTo(0.891, within(1e-15));
        assertThat(run(THREE, "--x", "A", "--y", "C").value("lower").number()).isEqualTo(0.81);
    }

    @Test
    void groupsThatAreAlikeHaveNoLeader() {
        Report report = run(Fixtures.csv("time,group,count\n1,A,6\n1,B,6\n1,C,6\n2,A,5\n2,B,5\n2,C,5"));
        assertThat(report.value("indication").text()).isEqualTo("none");
        assertThat(report.value("longest").isUndefined()).isTrue();
    }

    /** Equation (3) of the competing risks paper, as printed, would give 30, 25, 24, 18, 16 and 8 one interval late. */
    @Test
    void lowerSurvivalHoldsBetweenObservationsAndReachesZero() {
        Dataset data = Fixtures.csv("time,status,group\n3,failed,A\n4,censored,A\n6,failed,A\n7,censored,A\n"
                + "8,failed,A\n9,failed,A\n1,failed,B");
        Report report = run(data, "--at", "1.5,3.5,5,6.5,7.5,8.5,9.5");
        double[] lower = {30, 25, 24, 18, 16, 8, 0};
        double[] upper = {35, 30, 30, 24, 24, 16, 8};
        for (int row = 0; row < lower.length; row++) {
            assertThat(report.table("survival").cell(row, "lower").number() * 35)
                    .isCloseTo(lower[row], within(1e-12));
            assertThat(report.table("survival").cell(row, "upper").number() * 35)
                    .isCloseTo(upper[row], within(1e-12));
        }
        assertThat(report.table("survival").cell(3, "kaplan_meier").number()).isCloseTo(5.0 / 8, within(1e-15));
        assertThat(codes(report)).contains("beyond-data");
    }

    @Test
    void refusesWithTheReason() {
        assertThatThrownBy(() -> run(Fixtures.csv("time,group\n1,A")))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("only one: A");
        assertThatThrownBy(() -> run(THREE, "--x", "A")).hasMessageContaining("--x and --y");
        assertThatThrownBy(() -> run(THREE, "--stop-after", "1")).hasMessageContaining("--y");
        assertThatThrownBy(() -> run(FLUID, "--stop-after", "11"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("group Y has 10 failures");
        assertThatThrownBy(() -> run(FLUID, "--stop-after", "1", "--stop-time", "2"))
                .hasMessageContaining("Give one");
    }

    @Test
    void thinsTablesAndKeepsChartsTrue() {
        Random random = new Random(5);
        Dataset.Builder builder = Dataset.builder();
        for (int row = 0; row < 6000; row++) {
            Outcome outcome = row % 3 == 0 ? Outcome.censored() : Outcome.failed();
            builder.add(random.nextDouble(), outcome.inGroup(row % 2 == 0 ? "A" : "B"), row == 1000 ? 2000 : 1);
        }
        Dataset data = builder.build();
        Report thinned = run(data);
        Report whole = run(data, "--points", "all");
        assertThat(thinned.table("path").rows()).hasSize(2000);
        assertThat(whole.table("path").rows()).hasSize(4000);
        assertThat(Set.copyOf(whole.table("path").rows())
                        .containsAll(thinned.table("path").rows()))
                .isTrue();
        assertThat(codes(thinned)).contains("steps-thinned");

        Series band = ((XyChart) thinned.charts().get(2)).series().get(0);
        Sample sample = data.sample("A");
        NpiSurvival exact = NpiSurvival.of(sample);
        assertThat(band.x()).hasSizeLessThan(1000);
        for (int step = 0; step < sample.steps(); step++) {
            int found = Collections.binarySearch(band.x(), sample.time(step));
            assertThat(band.y().get(found >= 0 ? found : -found - 2)).isCloseTo(exact.lowerAfter(step), within(0.004));
        }
    }

    @Test
    void manyGroupsKeepTheReportSmall() {
        Dataset.Builder data = Dataset.builder();
        for (int row = 0; row < 6000; row++) {
            data.add(row, Outcome.failed().inGroup("g" + row % 2000));
        }
        Report report = run(data.build());
        assertThat(report.table("groups").rows()).hasSize(2000);
        assertThat(report.table("survival").rows()).hasSize(300);
        assertThat(codes(report)).contains("curves-left-out");
        assertThat(((IntervalChart) report.charts().get(0)).intervals()).hasSize(24);
        assertThat(((XyChart) report.charts().get(1)).series()).hasSize(24);
    }

    @Test
    void neverAdvisesStoppingOrClaimsADifference() {
        Report report = run(FLUID, "--stop-time", "3");
        assertThat(report.summary())
                .contains("cannot reverse", "no proof that the groups differ")
                .doesNotContain("could stop");
        assertThat(run(THREE).summary()).contains("no proof that the groups differ");
        assertThat(report.findings()).allMatch(finding -> finding.verdict() == Verdict.ESTIMATE);
        assertThat(report.findings())
                .filteredOn(finding -> finding.question().equals(Question.MAY_STOP))
                .singleElement()
                .returns(Finding.NEVER_LEADS, Finding::priority);
    }

    /** Of ten units, five fail before the sixth failure, which has between 5/11 and 6/11 of the mass beyond it. */
    @Test
    void findingsGiveTheEffectAndEachGroupsLife() {
        List<Finding> findings =
                run(FLUID.withTimeUnit(UnitOfTime.of("minutes"))).findings();
        assertThat(findings)
                .map(Finding::question)
                .containsExactly(Question.LONGEST_LIVED, Question.LIFE, Question.LIFE);
        assertThat(findings.get(0).sentence())
                .contains("next unit of Y outlasts the next of X is between 63.6% and 81%");
        assertThat(findings.get(0).subject()).hasValue("Y");
        assertThat(run(FLUID, "--x", "Y").findings().get(0)).isEqualTo(findings.get(0));
        assertThat(findings.get(1).group()).hasValue("X");
        assertThat(findings.get(1).sentence()).contains("reaches 1.99 minutes is between 45.5% and 54.5%");
        assertThat(run(THREE).findings().get(0).subject()).hasValue("C");
    }

    @Test
    void showsTheUnitWithEveryTime() {
        Report report = run(FLUID.withTimeUnit(UnitOfTime.of("minutes")), "--stop-time", "3");
        assertThat(report.summary()).contains("stopped at 3 minutes", "since 2.06 minutes");
        assertThat(Stream.concat(
                        report.values().keySet().stream(),
                        report.tables().stream().flatMap(table -> table.columns().stream())))
                .filteredOn(field -> field.type() == Field.Type.TIME)
                .hasSize(3)
                .allMatch(field -> field.label().endsWith("(minutes)"));
        assertThat(report.charts())
                .filteredOn(XyChart.class::isInstance)
                .allMatch(chart -> ((XyChart) chart).x().label().endsWith("(minutes)"));
    }

    /** The paper's test was decided by the seventh failure of X, which even with none of Y is the fewest: 70/121. */
    @Test
    void namesTheSmallestTestThatCanDecide() {
        assertThat(run(FLUID).value("fewest_failures_x").number()).isEqualTo(7);
        Report small = run(Fixtures.csv("time,group,count\n1,A,2\n2,B,3"));
        assertThat(small.value("fewest_failures_x").isUndefined()).isTrue();
        assertThat(small.summary()).contains("Groups of 2 and 3 cannot bring a decision", "3 units against 3");
    }
}
