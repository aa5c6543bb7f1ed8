package org.outlast.life;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.outlast.core.data.Sample;

class LevelsTest {
    @ParameterizedTest
    @EnumSource(SimulatedTests.class)
    void aConstantRateIsSeldomTakenForAgeing(SimulatedTests design) {
        for (int units : new int[] {5, 10, 30, 200}) {
            assertThat(MeasuredRates.ageing(design, units, 1, 2000)[0]).isLessThanOrEqualTo(0.06);
        }
    }

    @Test
    void wearOutIsFound() {
        assertThat(MeasuredRates.ageing(SimulatedTests.STOPPED_EARLY, 30, 2, 500)[0])
                .isGreaterThan(0.7);
        assertThat(MeasuredRates.ageing(SimulatedTests.ROUNDED_UP, 30, 2, 200)[0])
                .isGreaterThan(0.97);
        assertThat(MeasuredRates.ageing(SimulatedTests.RANDOMLY_CENSORED, 30, 0.5, 200)[0])
                .isGreaterThan(0.9);
    }

    @Test
    void failuresThatAllTieAreTakenAsRounded() {
        AgeingTest test = AgeingTest.of(LifeData.of(Sample.of(new double[] {4, 4, 4, 4, 4, 4}, new double[] {5, 5})));
        assertThat(test.rounding().orElseThrow().step()).isEqualTo(1);
        assertThat(test.pValue()).isGreaterThanOrEqualTo(test.correctedPValue());
    }

    @ParameterizedTest
    @EnumSource(names = {"RANDOMLY_CENSORED", "INSPECTED", "LATE_ENTRY"})
    void limitsCoverWithEnoughFailures(SimulatedTests design) {
        for (LimitMethod limits : LimitMethod.values()) {
            for (double rate : MeasuredRates.coverage(design, 100, limits, 600)) {
                assertThat(rate).isBetween(0.92, 0.975);
            }
        }
    }

    @Test
    void aTrueWeibullSeldomDrawsAWarningAndRoundingSeldomMisleadsWithoutOne() {
        double[] exact = MeasuredRates.warnings(SimulatedTests.RANDOMLY_CENSORED, 50, 400);
        assertThat(exact[0] + exact[1]).isLessThan(0.03);
        assertThat(MeasuredRates.warnings(SimulatedTests.HEAVILY_CENSORED, 5, 200)[0])
                .isLessThan(0.03);
        assertThat(MeasuredRates.warnings(SimulatedTests.ROUNDED_UP, 50, 400)[2])
                .isLessThan(0.07);
    }

    @Test
    void aLongestLivedGroupIsNamedOnlyWhenThereIsOne() {
        assertThat(MeasuredRates.longestLived(5, 2000, 1, 1)).isBetween(0.03, 0.06);
        assertThat(MeasuredRates.longestLived(30, 2000, 1, 1)).isBetween(0.03, 0.06);
        assertThat(MeasuredRates.longestLived(10, 1000, 1, 1, 1.0 / 3)).isLessThanOrEqualTo(0.06);
        assertThat(MeasuredRates.longestLived(30, 200, 1, 1.0 / 3)).isGreaterThan(0.9);
    }

    @Test
    void testsOfGroupsAndOfTheLawKeepTheirLevelWithEnoughFailures() {
        for (double rate : MeasuredRates.groupTests(SimulatedTests.RANDOMLY_CENSORED, 60, 600)) {
            assertThat(rate).isBetween(0.025, 0.08);
        }
        double[] rates = MeasuredRates.accelerated(SimulatedTests.RANDOMLY_CENSORED, 60, 600);
        for (double miss : new double[] {1 - rates[0], 1 - rates[1], rates[2], rates[3]}) {
            assertThat(miss).isBetween(0.025, 0.08);
        }
    }
}
