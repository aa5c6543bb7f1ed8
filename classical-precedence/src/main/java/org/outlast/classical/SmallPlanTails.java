package org.outlast.classical;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Exact null tails of the precedence and rank-sum scores of a small test, by looking up Mann-Whitney distributions that
 * all tests share. It is the sum of {@link ExactRankTails}, for where it is needed at every r of thousands of strata.
 */
final class SmallPlanTails {
    /** The most units of X plus r. The shared distributions then take 9 MB at most. */
    private static final int MOST = 100;

    /** The lower half of each distribution function, by the smaller and the larger group. Filled when first needed. */
    private static final AtomicReferenceArray<double @Nullable []> MANN_WHITNEY =
            new AtomicReferenceArray<>(MOST * MOST);

    private final LifeTestPlan plan;

    /** The chance of each number of X failures before the stop: (4.11) of Coolen-Schrijner, Maturi and Coolen. */
    private final double[] preceding;

    /** For each such number, the distribution of its inversions. */
    private final double[][] inversions;

    SmallPlanTails(LifeTestPlan plan) {
        this.plan = plan;
        long units = plan.nx() + plan.ny();
        preceding = new double[(int) plan.nx() + 1];
        preceding[0] = 1;
        for (int i = 0; i < plan.r(); i++) {
            preceding[0] *= (double) (plan.ny() - i) / (double) (units - i);
        }
        for (int s = 0; s < plan.nx(); s++) {
            preceding[s + 1] = preceding[s]
                    * (double) ((s + plan.r()) * (plan.nx() - s))
                    / (double) ((s + 1) * (units - s - plan.r()));
        }
        inversions = new double[preceding.length][];
        Arrays.setAll(inversions, s -> lowerHalf(s, (int) plan.r() - 1));
    }

    static boolean covers(LifeTestPlan plan) {
        return plan.nx() + plan.r() <= MOST;
    }

    /** Returns the chance of reaching a score of any test but the maximal. */
    double atLeast(PrecedenceStatistic test, long threshold) {
        double tail = 0;
        if (!test.isRankSum()) {
            for (int s = preceding.length - 1; s >= Math.max(0, threshold); s--) {
                tail += preceding[s];
            }
            return tail;
        }
        RankScore score = RankScore.of(plan, test);
        for (int s = preceding.length - 1; s >= 0; s--) {
            long most = score.mostInversions(s, threshold);
            if (most < 0) {
                break;
            }
            tail += preceding[s] * atMost(inversions[s], s * (plan.r() - 1), most);
        }
        return tail;
    }

    private static double atMost(double[] lowerHalf, long pairs, long most) {
        if (most < 0 || most >= pairs) {
            return most < 0 ? 0 : 1;
        }
        return most < lowerHalf.length ? lowerHalf[(int) most] : 1 - lowerHalf[(int) (pairs - 1 - most)];
    }

    /** The last of a + b units is one of the a, and so inverted with all b, or it is not. This only ever adds. */
    private static double[] lowerHalf(int a, int b) {
        if (a > b) {
            return lowerHalf(b, a);
        }
        double[] known = MANN_WHITNEY.get(a * MOST + b);
        if (known != null) {
            return known;
        }
        double[] half = new double[(a * b + 1) / 2];
        if (a > 0) {
            double[] fewerA = lowerHalf(a - 1, b);
            double[] fewerB = lowerHalf(a, b - 1);
            for (int u = 0; u < half.length; u++) {
                half[u] = (a * atMost(fewerA, (a - 1L) * b, u - b) + b * atMost(fewerB, a * (b - 1L), u)) / (a + b);
            }
        }
        MANN_WHITNEY.set(a * MOST + b, half);
        return half;
    }
}
