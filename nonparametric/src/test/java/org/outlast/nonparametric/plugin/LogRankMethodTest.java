package org.outlast.nonparametric.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.core.report.Verdict;
import org.outlast.nonparametric.Lifetimes;
import org.outlast.testkit.Fixtures;
import org.outlast.testkit.MethodContract;

class LogRankMethodTest extends MethodContract {
    private static final String EARLY = "1 2 3 4 5 6 7 12";
    private static final String LATE = "8 13 14 15 16 17 18 19";

    @Override
    protected InferenceMethod method() {
        return new LogRankMethod();
    }

    private Finding finding(String... groups) {
        return Fixtures.run(method(), Lifetimes.groups(groups).withTimeUnit(UnitOfTime.of("hours")))
                .findings()
                .get(0);
    }

    @Test
    void namesTheLongerLivedGroupInEitherDirection() {
        assertThat(finding(EARLY, LATE).subject()).contains("B");
        assertThat(finding(LATE, EARLY).subject()).contains("A");
        assertThat(finding(LATE, EARLY).verdict()).isEqualTo(Verdict.SHOWN);
    }

    @Test
    void theVerdictOfASmallTestComesFromThePermutation() {
        Report report = Fixtures.run(method(), Lifetimes.groups("1 2 3", "4 5 6"));
        assertThat(report.value("p_value").number()).isLessThan(0.05);
        assertThat(report.value("p_permutation").number()).isCloseTo(0.1, within(1e-12));
        assertThat(report.value("hazard_ratio").isUndefined()).isTrue();
        assertThat(report.findings().get(0).verdict()).isEqualTo(Verdict.NOT_SHOWN);
    }

    @Test
    void notShownGivesTheRangeThatIsStillAllowed() {
        assertThat(finding("1 3 5 7", "2 4 6 8").sentence())
                .startsWith("Not shown")
                .containsPattern("still allow B to fail 0\\.\\d+ to \\d");
        assertThat(finding("1 9+x9", "9+x10").sentence())
                .contains("No unit of B failed")
                .contains("may be up to");
    }

    @Test
    void groupsThatDifferNeedHaveNoWinner() {
        Finding finding = finding(EARLY, LATE, LATE);
        assertThat(finding.verdict()).isEqualTo(Verdict.NOT_SHOWN);
        assertThat(finding.sentence()).contains("though they differ", "B did best", "as fast as C");
        assertThat(finding(EARLY, LATE, EARLY).subject()).contains("B");
    }

    @Test
    void theFloorOfASimulationIsGivenAsABound() {
        assertThat(finding("1x15 2x15", "3x15 4x15").sentence()).contains("p < 0.001");
    }

    @Test
    void comparesTwoOfManyOnRequest() {
        Report report = Fixtures.run(method(), Lifetimes.groups(EARLY, "3 4", LATE), "--x", "C", "--y", "A");
        assertThat(report.value("hazard_ratio").number()).isLessThan(1);
        assertThat(report.table("groups").column("group")).map(Cell::text).containsExactly("C", "A");
    }

    @Test
    void crossingCurvesWarnBesideTheAnswer() {
        assertThat(finding("1x5 2x5 20x10", "5x4 6x4 7x4 8x4 9x4").warnings())
                .map(Notice::message)
                .anyMatch(message -> message.contains("B survives better until 7 hours"));
    }

    @Test
    void testsEachModeAndWarnsOfMaskedCauses() {
        Report report = Fixtures.run(
                method(), Fixtures.csv("time,group,cause\n1,A,a\n2,B,b\n3,A,b\n4,B,a\n5,A,a|b\n6,B,a\n7,A,"));
        assertThat(report.table("modes").column("mode")).map(Cell::text).containsExactly("a", "b");
        assertThat(report.notices()).map(Notice::code).contains("modes-masked");
    }
}
