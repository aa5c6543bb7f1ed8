package org.outlast.life;

import java.util.function.LongPredicate;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Phrases;

/**
 * What a demonstration test must show: a reliability at some life, with a confidence. A design that only just has that
 * reliability passes with a probability of at most 1 - confidence.
 *
 * @param reliability the share of units that must reach the life
 * @param life that age
 * @param confidence the one-sided confidence
 */
public record ReliabilityGoal(double reliability, double life, double confidence) {
    private static final long MOST_UNITS = 1_000_000_000_000L;

    /** Checks the ranges. */
    public ReliabilityGoal {
        ArgumentChecks.fraction(reliability, "The reliability");
        ArgumentChecks.positive(life, "The life");
        ArgumentChecks.fraction(confidence, "The confidence");
    }

    /** Returns the plan with the fewest units, each tested for the life. It assumes no distribution. */
    public DemonstrationPlan plan(long failures) {
        return planForTime(life, 1, failures);
    }

    /** Returns the plan with the fewest units, each tested for this time, if lives are Weibull with this shape. */
    public DemonstrationPlan planForTime(double testTime, double shape, long failures) {
        checkFailures(failures, MOST_UNITS);
        double exposure = Math.pow(
                ArgumentChecks.positive(testTime, "The test time") / life, ArgumentChecks.positive(shape, "The shape"));
        // The slack keeps a plan that meets the confidence exactly, as two units do for 0.5 and 0.75.
        LongPredicate enough = units ->
                chanceOfPassing(units, failures, -Math.log(reliability) * exposure) <= (1 - confidence) * (1 + 1e-12);
        if (!enough.test(MOST_UNITS)) {
            throw new InvalidInputException(
                    "That needs more than a trillion units. Test for longer, or ask for a lower reliability.");
        }
        long tooFew = failures;
        long units = MOST_UNITS;
        while (units - tooFew > 1) {
            long middle = tooFew + (units - tooFew) / 2;
            if (enough.test(middle)) {
                units = middle;
            } else {
                tooFew = middle;
            }
        }
        return new DemonstrationPlan(units, testTime, failures, exposure);
    }

    /** Returns the plan with the shortest test of this many units, if lives are Weibull with this shape. */
    public DemonstrationPlan planForUnits(long units, double shape, long failures) {
        checkFailures(failures, units);
        double exposure = hazardThatPasses(units, failures, 1 - confidence) / -Math.log(reliability);
        double testTime = life * Math.pow(exposure, 1 / ArgumentChecks.positive(shape, "The shape"));
        return new DemonstrationPlan(
                units, ArgumentChecks.positive(testTime, "The test time that this needs"), failures, exposure);
    }

    private static void checkFailures(long failures, long units) {
        if (failures < 0 || failures >= units) {
            throw new InvalidInputException("The failures allowed must be zero or more, and fewer than the "
                    + Phrases.count(units, "unit") + ", not " + Phrases.count(failures) + ".");
        }
    }

    /** Returns the binomial probability of at most this many failures, where each unit meets this cumulative hazard. */
    static double chanceOfPassing(long units, long failures, double hazard) {
        return RegularizedBeta.complement(-Math.expm1(-hazard), (double) failures + 1, (double) (units - failures));
    }

    /** Returns the cumulative hazard at which the test is passed with this probability. */
    static double hazardThatPasses(long units, long failures, double chance) {
        return Math.exp(new BrentSolver(1e-15, 1e-15, 0)
                .findRoot(log -> chanceOfPassing(units, failures, Math.exp(log)) - chance, -200, 7));
    }
}
