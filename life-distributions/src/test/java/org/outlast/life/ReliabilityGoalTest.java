package org.outlast.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReliabilityGoalTest {
    @ParameterizedTest
    @CsvSource({
        "0.9, 0.9, 1, 1, 0, 22",
        "0.9, 0.9, 1, 1, 1, 38",
        "0.9, 0.9, 2, 2, 0, 6",
        "0.99, 0.95, 1.5, 3, 2, 122",
        "0.5, 0.75, 1, 1, 0, 2",
        "0.999999, 0.9, 1, 1, 0, 2302584"
    })
    void findsTheFewestUnits(
            double reliability, double confidence, double shape, double lives, long failures, long units) {
        assertThat(new ReliabilityGoal(reliability, 50, confidence)
                        .planForTime(50 * lives, shape, failures)
                        .units())
                .isEqualTo(units);
    }

    @Test
    void findsTheShortestTest() {
        DemonstrationPlan plan = new ReliabilityGoal(0.9, 1000, 0.9).planForUnits(10, 2, 0);
        assertThat(plan.testTime()).isCloseTo(1478.3215, within(1e-4));
        assertThat(plan.chanceOfPassing(0.9)).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void givesTheChanceOfPassing() {
        ReliabilityGoal goal = new ReliabilityGoal(0.9, 1, 0.9);
        assertThat(goal.plan(1).chanceOfPassing(0.95))
                .isCloseTo(Math.pow(0.95, 38) + 38 * 0.05 * Math.pow(0.95, 37), within(1e-12));
        assertThat(goal.plan(0).reliabilityToPass(0.9)).isCloseTo(Math.pow(0.9, 1 / 22.0), within(1e-12));
    }

    @Test
    void aDesignThatJustMeetsTheGoalPassesAsOftenAsPlanned() {
        DemonstrationPlan plan = new ReliabilityGoal(0.9, 1, 0.9).planForUnits(12, 2, 1);
        double scale = 1 / Math.sqrt(-Math.log(0.9));
        double[] passed = MeasuredRates.rates(20_000, random -> {
            int failures = 0;
            for (int unit = 0; unit < 12; unit++) {
                failures += scale * SimulatedTests.life(random, 2) <= plan.testTime() ? 1 : 0;
            }
            return new boolean[] {failures <= 1};
        });
        assertThat(passed[0]).isCloseTo(0.1, within(0.005));
    }

    @Test
    void refusesImpossiblePlans() {
        ReliabilityGoal goal = new ReliabilityGoal(0.9, 1, 0.9);
        assertThatThrownBy(() -> goal.planForUnits(3, 2, 3)).hasMessageContaining("fewer than the 3 units");
        assertThatThrownBy(() -> goal.planForTime(1e-9, 2, 0)).hasMessageContaining("Test for longer");
    }
}
