package org.outlast.classical;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.report.Phrases;

/** The whole null distribution of a statistic: (4.11), (4.12) and (4.16) of Coolen-Schrijner, Maturi and Coolen. */
final class NullDistribution {
    /** With groups up to this size, the chance of the rarest order is above 1e-300. */
    private static final int MOST_UNITS = 500;

    private NullDistribution() {}

    /** Returns every possible value, the most extreme first. */
    static List<NullProbability> of(LifeTestPlan plan, PrecedenceStatistic test, RunContext context) {
        if (Math.max(plan.nx(), plan.ny()) > MOST_UNITS) {
            throw new NotApplicableException("The null distributions are listed for up to " + MOST_UNITS
                    + " units a group, not " + Phrases.count(Math.max(plan.nx(), plan.ny())) + ".");
        }
        double[] byScore = test.isRankSum()
                ? ofRankScore(RankScore.of(plan, test), context)
                : test == PrecedenceStatistic.MAXIMAL ? ofLongestRun(plan) : ofPrecedingCount(plan);
        List<NullProbability> values = new ArrayList<>();
        double tail = 0;
        for (int score = byScore.length - 1; score >= 0; score--) {
            if (byScore[score] > 0) {
                tail += byScore[score];
                values.add(new NullProbability(
                        plan.statistic(test, score), byScore[score], score == 0 ? 1 : Math.min(1, tail)));
            }
        }
        return List.copyOf(values);
    }

    private static double[] ofPrecedingCount(LifeTestPlan plan) {
        PrecedingCount count = new PrecedingCount(plan);
        return LongStream.rangeClosed(0, plan.nx())
                .mapToDouble(count::probability)
                .toArray();
    }

    /** The sum of {@link LongestRun} in whole numbers, since a short run's chance is a tiny difference of two tails. */
    private static double[] ofLongestRun(LifeTestPlan plan) {
        int nx = (int) plan.nx();
        BigInteger[] orders = new BigInteger[nx + 1];
        Arrays.setAll(orders, xs -> xs == 0 ? BigInteger.ONE : times(orders[xs - 1], plan.ny() + xs, xs));
        double[] chances = new double[nx + 1];
        BigInteger shorter = BigInteger.ZERO;
        for (int run = 0; run <= nx; run++) {
            BigInteger atMost = BigInteger.ZERO;
            BigInteger signedGaps = BigInteger.ONE;
            for (int j = 0; j <= plan.r() && j * (run + 1) <= nx; j++) {
                atMost = atMost.add(signedGaps.multiply(orders[nx - j * (run + 1)]));
                signedGaps = times(signedGaps, j - plan.r(), j + 1L);
            }
            chances[run] = new BigDecimal(atMost.subtract(shorter))
                    .divide(new BigDecimal(orders[nx]), MathContext.DECIMAL128)
                    .doubleValue();
            shorter = atMost;
        }
        return chances;
    }

    private static BigInteger times(BigInteger value, long numerator, long denominator) {
        return value.multiply(BigInteger.valueOf(numerator)).divide(BigInteger.valueOf(denominator));
    }

    private static double[] ofRankScore(RankScore score, RunContext context) {
        LifeTestPlan plan = score.plan();
        double[] preceding = ofPrecedingCount(plan);
        double[] chances = new double[(int) score.highest() + 1];
        InversionCounts counts = new InversionCounts((int) plan.r() - 1, (int) plan.nx());
        for (int s = 0; s < preceding.length; s++) {
            context.progress("Null distribution", s, plan.nx());
            long pairs = s * (plan.r() - 1);
            if (pairs > 0) {
                counts.grow();
            }
            // The distribution is symmetric, and differences keep their digits in its lower half.
            double below = 0;
            for (long u = 0; 2 * u <= pairs; u++) {
                double atMost = counts.atMost(u);
                chances[(int) score.score(s, u)] += preceding[s] * (atMost - below);
                if (2 * u < pairs) {
                    chances[(int) score.score(s, pairs - u)] += preceding[s] * (atMost - below);
                }
                below = atMost;
            }
        }
        return chances;
    }
}
