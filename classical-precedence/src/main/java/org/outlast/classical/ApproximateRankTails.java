package org.outlast.classical;

/**
 * Null tails of rank scores at any size. This is the sum of {@link ExactRankTails} with the same exact weights, so it
 * keeps the skew and the lumps that a small r gives. Only the inversions at each count are approximated.
 */
final class ApproximateRankTails {
    private static final double ALMOST_ONE = 1 - 1e-14;

    private final LifeTestPlan plan;
    private final PrecedingCount preceding;
    private final long fewest;
    private final long most;

    ApproximateRankTails(LifeTestPlan plan) {
        this.plan = plan;
        preceding = new PrecedingCount(plan);
        fewest = IntegerBisection.first(1, plan.nx(), count -> preceding.atLeast(count) < ALMOST_ONE) - 1;
        most = preceding.lastThatMatters(0);
    }

    double atLeast(RankScore score, long threshold) {
        if (plan.isComplete()) {
            return InversionApproximation.atMost(plan.nx(), plan.ny(), score.mostInversions(plan.nx(), threshold));
        }
        long possible = IntegerBisection.first(fewest, most, count -> given(count, score, threshold) > 0);
        long certain = IntegerBisection.first(possible, most, count -> given(count, score, threshold) > ALMOST_ONE);
        return preceding.atLeast(certain)
                + SmoothSum.of(
                        possible, certain - 1, count -> preceding.probability(count) * given(count, score, threshold));
    }

    private double given(long count, RankScore score, long threshold) {
        return InversionApproximation.atMost(count, plan.r() - 1, score.mostInversions(count, threshold));
    }
}
