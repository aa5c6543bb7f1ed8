package org.outlast.nonparametric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each stated level and coverage, to within three standard errors of the trials. */
class SimulatedRatesTest {
    private final SimulatedRates rates = new SimulatedRates(1_000);

    @ParameterizedTest
    @EnumSource
    void logRankKeepsItsLevel(TestDesign design) {
        assertThat(rates.logRank(LogRankResult::leaderShown, design, 1, 8, 8)).isLessThan(0.07);
    }

    @Test
    void logRankKeepsItsLevelWithUnequalAndManyGroups() {
        assertThat(rates.logRank(LogRankResult::leaderShown, TestDesign.COMPLETE, 1, 5, 60))
                .isBetween(0.03, 0.07);
        assertThat(rates.logRank(LogRankResult::differ, TestDesign.ROUNDED_UP, 1, 5, 5, 5))
                .isBetween(0.03, 0.07);
    }

    @Test
    void aWorseThirdGroupMakesNoWinnerOfTwoEqualOnes() {
        assertThat(rates.logRank(LogRankResult::leaderShown, TestDesign.COMPLETE, 10, 6, 6, 6))
                .isLessThan(0.07);
    }

    @Test
    void likeCurvesSeldomCross() {
        assertThat(rates.logRank(SimulatedRates::crosses, TestDesign.COMPLETE, 1, 100, 100))
                .isLessThan(0.03);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LATE_ENTRY")
    void theSequentialTestKeepsItsLevelThroughEveryLook(TestDesign design) {
        SimulatedRates many = new SimulatedRates(4_000);
        assertThat(many.decided(design, 1, 10, 10)).isLessThan(0.06);
        assertThat(many.decided(design, 1, 30, 30)).isLessThan(0.06);
    }

    @Test
    void theSequentialTestHasTwiceThePowerOfVillesBound() {
        assertThat(rates.decided(TestDesign.COMPLETE, 3, 10, 10)).isCloseTo(0.42, within(0.05));
    }

    @ParameterizedTest
    @EnumSource(names = {"COMPLETE", "RANDOMLY_CENSORED", "ROUNDED_UP"})
    void limitsCoverAndGraysTestKeepsItsLevel(TestDesign design) {
        assertThat(rates.survivalCovered(design, 30)).isBetween(0.93, 0.98);
        assertThat(rates.medianCovered(design, 30)).isBetween(0.91, 0.98);
        assertThat(rates.ratioCovered(design, 2, 30)).isBetween(0.92, 0.97);
        assertThat(rates.grayRejects(design, 30)).isBetween(0.03, 0.07);
    }

    @Test
    void turnbullsLimitsCoverAtSharedAges() {
        assertThat(rates.turnbullCovered(Inspections.SAME_AGES, 50)).isBetween(0.93, 0.98);
    }
}
