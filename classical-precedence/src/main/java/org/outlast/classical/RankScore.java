package org.outlast.classical;

/**
 * A rank sum as a score: how far it lies below its value when no X fails before the stop.
 *
 * <p>Let s X failures precede Y's r-th, with u <em>inversions</em> (pairs in which a Y failed before one of them). By
 * (4.13) to (4.15) of Coolen-Schrijner, Maturi and Coolen the score is rs - u + cs, where c is 0, ny - r or half that.
 * It is doubled where c is not whole, and stays under 2e18.
 *
 * @param plan the test
 * @param scale 2 if the score is doubled, else 1
 * @param bonus c times the scale
 */
record RankScore(LifeTestPlan plan, long scale, long bonus) {
    static RankScore of(LifeTestPlan plan, PrecedenceStatistic test) {
        long survivors = plan.ny() - plan.r();
        return switch (test) {
            case WILCOXON_MIN -> new RankScore(plan, 1, 0);
            case WILCOXON_MAX -> new RankScore(plan, 1, survivors);
            case WILCOXON_EXPECTED ->
                survivors % 2 == 0 ? new RankScore(plan, 1, survivors / 2) : new RankScore(plan, 2, survivors);
            case PRECEDENCE, MAXIMAL -> throw new IllegalArgumentException(test + " is not a rank sum");
        };
    }

    long score(long preceding, long inversions) {
        return scale * (plan.r() * preceding - inversions) + bonus * preceding;
    }

    long highest() {
        return score(plan.nx(), 0);
    }

    double rankSum(long score) {
        return (double) (scale * (plan.nx() * (plan.nx() + 1) / 2) + highest() - score) / (double) scale;
    }

    /** Returns the mean score for equal lifetimes, when each gap between Y failures holds nx / (ny + 1) of X. */
    double nullMean() {
        double r = (double) plan.r();
        return (double) plan.nx() * (r * ((double) scale * (r + 1) / 2 + (double) bonus)) / (double) (plan.ny() + 1);
    }

    /** Returns the most inversions with which this many X failures still reach the threshold; negative if none do. */
    long mostInversions(long preceding, long threshold) {
        long spare = score(preceding, 0) - threshold;
        return scale == 1 ? spare : spare >> 1;
    }

    /** Returns the fewest X failures that can reach the threshold. */
    long fewestPreceding(long threshold) {
        return -Math.floorDiv(-threshold, score(1, 0));
    }

    /** Returns the lowest possible score from a threshold that is at most {@link #highest()}. Scores have gaps. */
    long possibleFrom(long threshold) {
        long lowest = highest();
        long fewest = fewestPreceding(threshold);
        // A doubled score has the parity of the number of X failures, so two numbers of them have to be tried.
        for (long s = fewest; s <= Math.min(fewest + 1, plan.nx()); s++) {
            lowest = Math.min(lowest, score(s, Math.min(s * (plan.r() - 1), mostInversions(s, threshold))));
        }
        return lowest;
    }
}
