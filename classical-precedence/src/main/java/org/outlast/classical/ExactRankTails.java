package org.outlast.classical;

import java.util.List;
import org.outlast.core.RunContext;

/**
 * Exact null tails of rank scores.
 *
 * <p>Given that s of X precede Y's r-th failure, their inversions with Y's first r - 1 have the Mann-Whitney
 * distribution. So a tail is a sum over s of positive terms, and one sweep over s serves any number of thresholds.
 */
final class ExactRankTails {
    private static final String STAGE = "Exact rank-sum distribution";

    private final LifeTestPlan plan;
    private final long fixed;
    private final long grown;

    /** Prepares to give tails down to {@code smallestTail} in full precision. */
    ExactRankTails(LifeTestPlan plan, double smallestTail) {
        this.plan = plan;
        // When all of Y fail there is one Mann-Whitney distribution, and growing its smaller group is cheaper.
        fixed = plan.isComplete() ? Math.max(plan.nx(), plan.ny()) : plan.r() - 1;
        grown = plan.isComplete()
                ? Math.min(plan.nx(), plan.ny())
                : new PrecedingCount(plan).lastThatMatters(smallestTail);
    }

    /** Returns a lower bound on the tail at a score: half the chance of a count whose median score reaches it. */
    static double tailAtLeast(RankScore score, long threshold) {
        LifeTestPlan plan = score.plan();
        long count =
                IntegerBisection.first(0, plan.nx(), s -> score.mostInversions(s, threshold) >= s * (plan.r() - 1) / 2);
        return new PrecedingCount(plan).atLeast(count) / 2;
    }

    boolean isWithin(ComputeBudget budget) {
        return budget.affords(InversionCounts.steps(fixed, grown), InversionCounts.words(fixed, grown));
    }

    /** Returns, for each score, the chance of reaching each of its thresholds. */
    double[][] atLeast(List<RankScore> scores, long[][] thresholds, RunContext context) {
        double[][] tails = new double[scores.size()][];
        for (int i = 0; i < tails.length; i++) {
            tails[i] = new double[thresholds[i].length];
        }
        InversionCounts counts = new InversionCounts((int) fixed, (int) grown);
        PrecedingCount preceding = new PrecedingCount(plan);
        for (long s = 0; s <= grown; s++) {
            if (s > 0) {
                counts.grow();
                context.progress(STAGE, s * s, grown * grown);
            }
            if (!plan.isComplete() || s == grown) {
                double weight = plan.isComplete() ? 1 : preceding.probability(s);
                for (int i = 0; i < tails.length; i++) {
                    add(tails[i], weight, counts, scores.get(i), plan.isComplete() ? plan.nx() : s, thresholds[i]);
                }
            }
        }
        return tails;
    }

    private static void add(
            double[] tails, double weight, InversionCounts counts, RankScore score, long preceding, long[] thresholds) {
        for (int t = 0; t < tails.length; t++) {
            tails[t] = thresholds[t] <= 0
                    ? 1
                    : tails[t] + weight * counts.atMost(score.mostInversions(preceding, thresholds[t]));
        }
    }
}
