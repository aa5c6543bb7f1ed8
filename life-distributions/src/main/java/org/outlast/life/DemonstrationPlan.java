package org.outlast.life;

/**
 * A test that is passed if no more than a set number of its units fail.
 *
 * @param units how many units to test
 * @param testTime for how long
 * @param failures how many may fail
 * @param exposure the test's cumulative hazard as a multiple of that at the life: (test time / life) to the shape
 */
public record DemonstrationPlan(long units, double testTime, long failures, double exposure) {
    /** Returns the probability that a design passes, given its true reliability at the life. */
    public double chanceOfPassing(double reliability) {
        return ReliabilityGoal.chanceOfPassing(
                units, failures, -Math.log(ArgumentChecks.fraction(reliability, "The reliability")) * exposure);
    }

    /** Returns the true reliability at the life that a design needs, to pass with this probability. */
    public double reliabilityToPass(double chance) {
        return Math.exp(
                -ReliabilityGoal.hazardThatPasses(units, failures, ArgumentChecks.fraction(chance, "The chance"))
                        / exposure);
    }
}
