package org.outlast.nonparametric.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.nonparametric.Lifetimes;
import org.outlast.testkit.Fixtures;
import org.outlast.testkit.MethodContract;

class SurvivalCurveMethodTest extends MethodContract {
    @Override
    protected InferenceMethod method() {
        return new SurvivalCurveMethod();
    }

    private Report run(String words, String... options) {
        return Fixtures.run(method(), Lifetimes.groups(words).withTimeUnit(UnitOfTime.of("hours")), options);
    }

    @Test
    void tablesEachFailureAndTheEnd() {
        Table curve = run("1 2+ 3 3+ 5+").table("curve");
        assertThat(curve.column("time")).map(Cell::number).containsExactly(1.0, 3.0, 5.0);
        assertThat(curve.column("at_risk")).map(Cell::number).containsExactly(5.0, 3.0, 1.0);
    }

    @Test
    void givesNoNumberWhereTheDataGiveNone() {
        Report report = run("0..2 3..5x2 1..4 9+x5", "--at", "1.5,2.5,10");
        assertThat(report.table("curve").column("survival"))
                .map(Cell::isUndefined)
                .containsExactly(true, false, true);
        assertThat(report.table("medians").cell(0, "median").note()).contains("not reached");
    }

    @Test
    void answersWithTheMedianOrTheShareFailed() {
        assertThat(run("1 2 3 4 5 6 7 8 9").summary()).contains("Half fail by 5 hours (95%: 1 to 8)");
        assertThat(run("4 9+x9").summary()).contains("10% fail by 4 hours");
        assertThat(run("5+x10").summary()).contains("at most 30.8% fail by 5 hours");
    }

    @Test
    void aThinStartIsLeftOutOfTheAnswerAndTheAdviceWorks() {
        String words = "1>2 1>3 3>8x10 3>9+x5";
        Report report = run(words);
        assertThat(report.findings().get(0).sentence()).startsWith("Of those that reach 3 hours, half fail by 8 hours");
        assertThat(report.notices()).anyMatch(notice -> notice.message().contains("--from-age 3"));
        assertThat(report.charts().get(0).caption()).contains("earliest ages of A");
        Report cut = run(words, "--from-age", "3");
        assertThat(cut.table("curve").cell(0, "survival").number()).isCloseTo(1.0 / 3, within(1e-15));
        assertThat(cut.findings().get(0).warnings()).isEmpty();
    }

    @Test
    void refusesAnAgeThatCutsAnIntervalOrLeavesNothing() {
        assertThatThrownBy(() -> run("1..4 6", "--from-age", "2")).hasMessageContaining("between 1 and 4 hours");
        assertThatThrownBy(() -> run("1 2", "--from-age", "2")).hasMessageContaining("earlier");
    }

    @Test
    void notesTimesThatAreTooCoarseForTheLimits() {
        assertThat(run("1x40 2x30 3x20 4+x10").notices()).map(Notice::code).contains("coarse-times");
        assertThat(run("1x2 2 3x2 4+x10").notices()).map(Notice::code).doesNotContain("coarse-times");
    }

    @Test
    void thinsALongTableAndSaysSo() {
        Report report = run("1 2 3 4 5 6 7", "--points", "3");
        assertThat(report.table("curve").column("time")).map(Cell::number).containsExactly(1.0, 4.0, 7.0);
        assertThat(report.notices()).map(Notice::code).contains("steps-thinned");
    }
}
