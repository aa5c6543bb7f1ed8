package org.outlast.nonparametric;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Cox's partial likelihood for the log hazard ratio of two groups, with Efron's treatment of ties. It is concave. */
final class CoxLikelihood {
    /** A log ratio at which a billion units of one group weigh nothing beside one of the other. */
    private static final double UNBOUNDED = 60;

    /** More tied failures than this are summed by gamma functions. */
    private static final int MOST_TERMS = 64;

    private final PairTable table;
    private final double failedX;
    private final double failedY;

    /** Takes a table with at least one contested step. */
    CoxLikelihood(PairTable table) {
        this.table = table;
        failedX = table.sum(step -> table.isContested(step) ? table.failedX[step] : 0);
        failedY = table.sum(step -> table.isContested(step) ? table.failedY[step] : 0);
    }

    HazardRatio hazardRatio(double confidence) {
        double z = SignificanceLevels.twoSidedZ(1 - confidence);
        double error = Math.sqrt(1 / (failedX + 0.5) + 1 / (failedY + 0.5));
        if (failedX == 0 || failedY == 0) {
            double side = failedX == 0 ? -1 : 1;
            double floor = logLikelihood(side * UNBOUNDED) - z * z / 2;
            double limit = Math.exp(root(beta -> side * (floor - logLikelihood(beta)), 0, error));
            return failedX == 0
                    ? new HazardRatio(0, 0, limit)
                    : new HazardRatio(Double.POSITIVE_INFINITY, limit, Double.POSITIVE_INFINITY);
        }
        double best = root(this::score, 0, error);
        double top = logLikelihood(best);
        // The signed root of the deviance is nearly straight, so that few steps find where it reaches z.
        DoubleUnaryOperator signedRoot =
                beta -> Math.copySign(Math.sqrt(2 * Math.max(0, top - logLikelihood(beta))), best - beta);
        return new HazardRatio(
                Math.exp(best),
                Math.exp(root(beta -> signedRoot.applyAsDouble(beta) - z, best - z * error, error / 4)),
                Math.exp(root(beta -> signedRoot.applyAsDouble(beta) + z, best + z * error, error / 4)));
    }

    /** Finds the root of a falling function, by doubling steps from a guess and then by Brent's method. */
    private static double root(DoubleUnaryOperator falling, double guess, double firstStep) {
        double side = falling.applyAsDouble(guess) > 0 ? 1 : -1;
        double near = guess;
        double far = guess + side * firstStep;
        while (side * falling.applyAsDouble(far) > 0) {
            if (Math.abs(far) > UNBOUNDED) {
                return side * Double.POSITIVE_INFINITY;
            }
            near = far;
            far = guess + 2 * (far - guess);
        }
        return new BrentSolver(1e-12, 1e-10, 0).findRoot(falling, Math.min(near, far), Math.max(near, far));
    }

    /** Returns the log-likelihood, less its part that the ratio does not change. */
    double logLikelihood(double beta) {
        double ratio = Math.exp(beta);
        double sum = failedX * beta;
        double product = 1;
        for (int step = 0; step < table.steps; step++) {
            if (!table.isContested(step)) {
                continue;
            }
            int tied = table.failed(step);
            double atRisk = ratio * table.atRiskX[step] + table.atRiskY[step];
            double share = (ratio * table.failedX[step] + table.failedY[step]) / tied;
            if (tied > MOST_TERMS) {
                sum -= tied * Math.log(share) - LogBeta.value(survivors(step, ratio) / share + 1, tied);
                continue;
            }
            for (int k = 0; k < tied; k++) {
                product *= atRisk - k * share;
                if (product > 1e200 || product < 1e-200) {
                    sum -= Math.log(product);
                    product = 1;
                }
            }
        }
        return sum - Math.log(product);
    }

    private double score(double beta) {
        double ratio = Math.exp(beta);
        double sum = failedX;
        for (int step = 0; step < table.steps; step++) {
            if (!table.isContested(step)) {
                continue;
            }
            int tied = table.failed(step);
            double atRiskX = ratio * table.atRiskX[step];
            double atRisk = atRiskX + table.atRiskY[step];
            double shareX = ratio * table.failedX[step] / tied;
            double share = shareX + (double) table.failedY[step] / tied;
            if (tied > MOST_TERMS) {
                double least = survivors(step, ratio) / share + 1;
                double harmonic = Digamma.value(least + tied) - Digamma.value(least);
                sum -= (tied * shareX + (atRiskX - atRisk * shareX / share) * harmonic) / share;
                continue;
            }
            for (int k = 0; k < tied; k++) {
                sum -= (atRiskX - k * shareX) / (atRisk - k * share);
            }
        }
        return sum;
    }

    private double survivors(int step, double ratio) {
        return ratio * (table.atRiskX[step] - table.failedX[step]) + (table.atRiskY[step] - table.failedY[step]);
    }
}
