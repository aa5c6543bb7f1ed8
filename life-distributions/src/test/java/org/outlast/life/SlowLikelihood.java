package org.outlast.life;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.LogisticDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.outlast.core.data.Dataset;

/** The likelihood as it is defined, row by row, from Commons' distributions. */
record SlowLikelihood(Dataset data, Distribution distribution) {
    double at(double mu, double sigma) {
        double sum = 0;
        for (int row = 0; row < data.rows(); row++) {
            double left = data.left(row);
            double right = data.right(row);
            double chance =
                    left == right ? density(mu, sigma, left) : survival(mu, sigma, left) - survival(mu, sigma, right);
            sum += data.count(row) * (Math.log(chance) - Math.log(survival(mu, sigma, data.entry(row))));
        }
        return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
    }

    double survival(double mu, double sigma, double time) {
        return distribution == Distribution.LOGLOGISTIC
                ? LogisticDistribution.of(mu, sigma).survivalProbability(Math.log(time))
                : onTime(mu, sigma).survivalProbability(time);
    }

    private double density(double mu, double sigma, double time) {
        return distribution == Distribution.LOGLOGISTIC
                ? LogisticDistribution.of(mu, sigma).density(Math.log(time)) / time
                : onTime(mu, sigma).density(time);
    }

    private ContinuousDistribution onTime(double mu, double sigma) {
        return distribution == Distribution.LOGNORMAL
                ? LogNormalDistribution.of(mu, sigma)
                : WeibullDistribution.of(1 / sigma, Math.exp(mu));
    }

    /** Returns the greatest value of a function with one peak, by a scan and then golden sections. */
    static double peak(DoubleUnaryOperator function, double from, double to) {
        double step = (to - from) / 40;
        double best = from;
        for (int i = 1; i <= 40; i++) {
            best = function.applyAsDouble(from + i * step) > function.applyAsDouble(best) ? from + i * step : best;
        }
        double low = best - step;
        double high = best + step;
        while (high - low > 1e-7) {
            double inner = (high - low) * 0.382;
            if (function.applyAsDouble(low + inner) < function.applyAsDouble(high - inner)) {
                low += inner;
            } else {
                high -= inner;
            }
        }
        return function.applyAsDouble(low);
    }
}
