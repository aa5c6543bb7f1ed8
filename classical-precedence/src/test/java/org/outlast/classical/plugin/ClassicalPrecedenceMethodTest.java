package org.outlast.classical.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.outlast.core.NotApplicableException;
import org.outlast.core.chart.XyChart;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.testkit.Fixtures;
import org.outlast.testkit.MethodContract;

class ClassicalPrecedenceMethodTest extends MethodContract {
    private static final Dataset FLUID =
            Fixtures.csv(Path.of(System.getProperty("outlast.root"), "examples/data/insulating-fluid.csv"));

    @Override
    protected InferenceMethod method() {
        return new ClassicalPrecedenceMethod();
    }

    private Report run(Dataset data, String... args) {
        return Fixtures.run(method(), data, args);
    }

    /** Takes rows of time, group, status and count, with spaces between the rows. */
    private static Dataset rows(String rows) {
        return Fixtures.csv("time,group,status,count\n" + rows.replace(' ', '\n'));
    }

    private static Dataset alternating(int units) {
        Dataset.Builder data = Dataset.builder();
        for (int i = 0; i < 2 * units; i++) {
            data.add(i, Outcome.failed().inGroup(i % 2 == 0 ? "A" : "B"));
        }
        return data.build();
    }

    private static List<String> codes(Report report) {
        return report.notices().stream().map(Notice::code).toList();
    }

    @Test
    void reportsThePapersExample() {
        Report report = run(FLUID, "--r", "6");
        Table tests = report.tables().get(0);
        assertThat(tests.key()).isEqualTo("tests");
        assertThat(tests.column("test"))
                .map(Cell::text)
                .containsExactly("precedence", "maximal", "wilcoxon-min", "wilcoxon-max", "wilcoxon-expected");
        assertThat(tests.column("statistic")).map(Cell::number).containsExactly(9.0, 5.0, 77.0, 81.0, 79.0);
        assertThat(tests.cell(4, "p").number()).isCloseTo(0.0247, within(5e-5));
        assertThat(tests.column("computation")).map(Cell::text).containsOnly("exact");
        assertThat(report.summary()).contains("3 of the 5 find that X fails sooner than Y", "9 of X's 10 units");
        assertThat(report.table("by_r").rows()).hasSize(30);
        assertThat(report.table("p_by_r").cell(2, "wilcoxon_max").number()).isCloseTo(0.0856, within(5e-5));
        assertThat(((XyChart) report.charts().get(0)).series().get(0).y().get(1))
                .isCloseTo(0.0704, within(5e-5));
        assertThat(codes(report)).containsExactly("tests-disagree", "masking");
    }

    @Test
    void saysHowToTestTheOtherDirection() {
        Report report = run(FLUID, "--x", "Y");
        assertThat(report.summary()).contains("None of the five tests shows that Y fails sooner than X", "--x X --y Y");
        assertThat(codes(report)).contains("other-direction");
    }

    @Test
    void censoringSetsTheLargestR() {
        Dataset data = rows("1,A,failed,3 2,B,failed,1 3,B,failed,1 4,A,censored,1 5,B,failed,2 6,A,failed,2");
        Report report = run(data);
        assertThat(report.value("r").number()).isEqualTo(2);
        assertThat(codes(report)).contains("stopped-at-time", "failures-unused");
        assertThatThrownBy(() -> run(data, "--r", "3"))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContainingAll("censored at 4", "B's 3rd failure at 5", "is 2", "npi-precedence");
        assertThatThrownBy(() -> run(data, "--r", "5")).hasMessageContaining("it has only 4");
        assertThatThrownBy(() -> run(rows("1,A,failed,3 2,B,censored,3")))
                .hasMessageContainingAll("it has none", "npi-precedence");
    }

    @Test
    void aTestStoppedAtAFailureNeedsNoNotice() {
        Report report = run(rows("1,A,failed,9 2,B,failed,1 2,A,censored,1 2,B,censored,9"));
        assertThat(report.summary()).startsWith("There is evidence that A fails sooner than B");
        assertThat(report.notices()).isEmpty();
    }

    @Test
    void givesBothOrdersOfTies() {
        Report report = run(rows("1,A,failed,2 2,A,failed,6 2,B,failed,1 2,A,censored,2 2,B,censored,9"));
        assertThat(report.table("tests").cell(0, "statistic").number()).isEqualTo(2);
        assertThat(report.table("ties_reversed").cell(0, "statistic").number()).isEqualTo(8);
        assertThat(report.notices()).anyMatch(n -> n.code().equals("ties") && n.level() == Notice.Level.WARNING);
        assertThat(report.summary()).contains("depend on the order of tied failures");
    }

    @Test
    void doesNotTakeInspectionTimesForADifference() {
        Report report = run(rows("1,A,failed,20 1,B,failed,20 2,A,failed,20 2,B,failed,20"));
        assertThat(report.summary()).startsWith("These tests do not show that A fails sooner than B");
        assertThat(codes(report)).contains("ties-make-runs");
    }

    @Test
    void saysWhenNoOutcomeCouldReject() {
        Report report = run(rows("1,A,failed,2 2,B,failed,2"));
        assertThat(report.summary()).startsWith("There are too few units");
        assertThat(report.table("tests").column("critical_value")).allMatch(Cell::isUndefined);
        assertThat(report.table("tests").column("size")).map(Cell::number).containsOnly(0.0);
    }

    @Test
    void givesEachROnRequestBeyond100Units() {
        assertThat(run(alternating(50)).table("p_by_r").rows()).hasSize(50);
        assertThat(codes(run(alternating(51)))).contains("each-r-omitted");
        Report thinned = run(alternating(51), "--each-r", "--points", "30");
        assertThat(thinned.table("p_by_r").column("r"))
                .map(Cell::text)
                .containsExactly("1", "11", "21", "31", "41", "51");
        assertThat(codes(thinned)).contains("steps-thinned");
    }

    @Test
    void saysWhenItApproximatesOrUnderflows() {
        Report report = run(rows("1,A,failed,500000000 2,B,failed,400000000 3,B,censored,100000000"));
        assertThat(report.table("tests").column("computation"))
                .map(Cell::text)
                .containsExactly("exact", "exact", "approximate", "approximate", "approximate");
        assertThat(report.table("tests").column("p")).map(Cell::number).containsOnly(1e-300);
        assertThat(codes(report)).contains("approximate", "p-underflow", "rank-sums-rounded");
        assertThatThrownBy(() -> run(alternating(3000), "--exact")).isInstanceOf(NotApplicableException.class);
    }
}
