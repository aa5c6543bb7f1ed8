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
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.Verdict;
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
        assertThat(report.summary())
                .contains("evidence that X fails sooner than Y", "one-sided p = 0.0247", "9 of X's 10 units")
                .doesNotContain("0.0235", "smallest");
        assertThat(report.table("by_r").rows()).hasSize(30);
        assertThat(report.table("p_by_r").cell(2, "wilcoxon_max").number()).isCloseTo(0.0856, within(5e-5));
        assertThat(((XyChart) report.charts().get(0)).series().get(0).y().get(1))
                .isCloseTo(0.0704, within(5e-5));
        assertThat(codes(report)).containsExactly("tests-disagree", "masking");
    }

    @Test
    void saysHowToTestTheOtherDirection() {
        Report report = run(FLUID, "--x", "Y");
        assertThat(report.summary()).contains("The data do not show that Y fails sooner than X", "--x X --y Y");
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
                .hasMessageContainingAll("censored at time 4", "B's 3rd failure at time 5", "is 2", "npi-precedence");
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
        assertThat(report.summary()).startsWith("The data do not show that A fails sooner than B");
        assertThat(report.table("tests").column("rejects")).map(Cell::text).containsOnly("false");
        assertThat(report.table("by_r").column("rejects")).map(Cell::text).containsOnly("false");
        assertThat(codes(report)).contains("ties-make-runs");
    }

    @Test
    void saysWhenNoOutcomeCouldReject() {
        Report report = run(rows("1,A,failed,2 2,B,failed,2"));
        assertThat(report.summary()).startsWith("There are too few units").contains("has 3 units in each");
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

    /** R's wilcox.test gives 0.04326 for these data. */
    @Test
    void theFindingIsTwoSidedWhicheverGroupIsX() {
        for (String x : List.of("X", "Y")) {
            Finding finding = run(FLUID, "--x", x).findings().get(0);
            assertThat(finding.verdict()).isEqualTo(Verdict.SHOWN);
            assertThat(finding.subject()).hasValue("Y");
            assertThat(finding.sentence()).contains("two-sided p = 0.0433");
        }
        Report oneSidedOnly = run(FLUID, "--alpha", "0.03");
        assertThat(oneSidedOnly.findings().get(0).verdict()).isEqualTo(Verdict.NOT_SHOWN);
        assertThat(oneSidedOnly.summary()).contains("There is evidence", "Unless that direction was chosen beforehand");
    }

    /** A rank sum has the field type of a time, so that it is shown in full, but has no unit. */
    @Override
    protected boolean isTime(Field field) {
        return field.key().equals("time");
    }

    @Test
    void showsTheUnitWithEveryTime() {
        Report report = run(FLUID.withTimeUnit(UnitOfTime.of("minutes")), "--r", "6");
        assertThat(List.of(report.summary(), report.findings().get(0).sentence()))
                .allMatch(text -> text.contains("3.83 minutes"));
        assertThat(report.table("p_by_r").columns().get(1).label()).isEqualTo("Time (minutes)");
        assertThat(report.table("tests")).isEqualTo(run(FLUID, "--r", "6").table("tests"));
    }

    /** By (4.11), all ten of X precede Y's sixth failure in C(15, 10) of the C(20, 10) orders. */
    @Test
    void listsTheNullDistributionsOnRequest() {
        Table table = run(FLUID, "--r", "6", "--null-table").table("null_distribution");
        assertThat(table.cell(0, "statistic").number()).isEqualTo(10);
        assertThat(table.cell(0, "probability").number()).isCloseTo(3003.0 / 184_756, within(1e-15));
        assertThat(table.cell(1, "p").number()).isCloseTo(0.0704, within(5e-5));
        assertThat(table.column("probability").stream()
                        .mapToDouble(Cell::number)
                        .sum())
                .isCloseTo(5, within(1e-12));
    }
}
