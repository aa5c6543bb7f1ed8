package org.outlast.masked;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.outlast.core.survival.Bounds;

/** Two-sided confidence limits on a probability of failure, at one confidence. */
final class ConfidenceLimits {
    private final double tail;
    private final double z;

    /** Takes the confidence with which the limits of so many populations hold at once, by Bonferroni's inequality. */
    ConfidenceLimits(double confidence, int populations) {
        tail = (1 - confidence) / 2 / populations;
        z = NormalDistribution.of(0, 1).inverseSurvivalProbability(tail);
    }

    /** Gastaldi and Gupta's (3.12) to (3.14). */
    Bounds wald(double estimate, long count) {
        double margin = z * Math.sqrt(estimate * (1 - estimate) / count);
        return new Bounds(Math.max(0, estimate - margin), Math.min(1, estimate + margin));
    }

    /**
     * Their (3.15) and (3.16) with the signs before the roots put right: Wilson's limits at half an observation less and
     * more. A midpoint can lie within that half of 0 or 1, where the root would be of a negative number and the limit is 0
     * or 1.
     */
    Bounds wilson(double estimate, long count) {
        double less = estimate - 0.5 / count;
        double more = estimate + 0.5 / count;
        // The lower root comes from the product of the two, which avoids a difference of nearly equal numbers.
        return new Bounds(
                less <= 0 ? 0 : less * less * count / ((count + z * z) * upperRoot(less, count)),
                more >= 1 ? 1 : Math.min(1, upperRoot(more, count)));
    }

    private double upperRoot(double share, long count) {
        double root = Math.sqrt(z * z + 4 * share * count * (1 - share));
        return (2 * share * count + z * z + z * root) / (2 * (count + z * z));
    }

    /** Clopper and Pearson's lower limit. */
    double exactLower(long failures, long count) {
        if (failures == 0) {
            return 0;
        }
        return BetaDistribution.of((double) failures, count - failures + 1.0).inverseCumulativeProbability(tail);
    }

    /** Clopper and Pearson's upper limit. */
    double exactUpper(long failures, long count) {
        if (failures == count) {
            return 1;
        }
        return failures == 0
                ? -Math.expm1(Math.log(tail) / count)
                : BetaDistribution.of(failures + 1.0, (double) (count - failures))
                        .inverseSurvivalProbability(tail);
    }

    /**
     * The limits of a Kaplan-Meier unreliability, symmetric in log(-log S), from -log S and Greenwood's sum. They do not
     * exist at S = 0 or 1, and are then 0 and 1.
     */
    Bounds logLog(double hazard, double greenwood) {
        if (hazard == 0 || hazard == Double.POSITIVE_INFINITY) {
            return new Bounds(0, 1);
        }
        double factor = Math.exp(z * Math.sqrt(greenwood) / hazard);
        return new Bounds(-Math.expm1(-hazard / factor), -Math.expm1(-hazard * factor));
    }
}
