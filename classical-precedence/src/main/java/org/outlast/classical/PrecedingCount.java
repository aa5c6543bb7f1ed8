package org.outlast.classical;

import org.apache.commons.statistics.distribution.HypergeometricDistribution;

/**
 * The null distribution of the number of X failures before Y's r-th: (4.11) of Coolen-Schrijner, Maturi and Coolen.
 *
 * <p>At least s of X precede Y's r-th just when at least s of the first s + r - 1 failures are X, a hypergeometric
 * event. Its tail is short even for a billion units, so this is exact at every size.
 *
 * @param plan the test
 */
record PrecedingCount(LifeTestPlan plan) {
    /** A term this far below a sum does not change it. */
    static final double NEGLIGIBLE = 1e-17;

    double probability(long count) {
        long draws = count + plan.r() - 1;
        double yNext = (double) (plan.ny() - plan.r() + 1) / (double) (plan.nx() + plan.ny() - draws);
        return Math.exp(logHypergeometric(draws, count)) * yNext;
    }

    double atLeast(long count) {
        if (count <= 0 || count > plan.nx()) {
            return count <= 0 ? 1 : 0;
        }
        long draws = count + plan.r() - 1;
        boolean aboveMean = count * (plan.nx() + plan.ny()) > draws * plan.nx();
        return aboveMean
                ? Math.exp(logHypergeometric(draws, count) + Math.log(relativeTail(plan.nx(), plan.ny(), draws, count)))
                : 1
                        - Math.exp(logHypergeometric(draws, count - 1))
                                * relativeTail(plan.ny(), plan.nx(), draws, plan.r());
    }

    /** Returns the count above which all the rest add nothing to a probability of this size. */
    long lastThatMatters(double probability) {
        double cut = NEGLIGIBLE * Math.max(probability, TestOutcome.SMALLEST_P_VALUE);
        return IntegerBisection.first(1, plan.nx(), count -> atLeast(count) < cut) - 1;
    }

    private double logHypergeometric(long draws, long xDrawn) {
        return HypergeometricDistribution.of((int) (plan.nx() + plan.ny()), (int) plan.nx(), (int) draws)
                .logProbability((int) xDrawn);
    }

    /** Returns the chance of drawing at least so many of one kind, over the chance of drawing just so many. */
    private static double relativeTail(long ofKind, long others, long draws, long drawn) {
        double sum = 1;
        double term = 1;
        for (long k = drawn; term > NEGLIGIBLE * sum; k++) {
            term *= (double) ((ofKind - k) * (draws - k)) / (double) ((k + 1) * (others - draws + k + 1));
            sum += term;
        }
        return sum;
    }
}
