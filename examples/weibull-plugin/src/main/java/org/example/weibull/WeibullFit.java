package org.example.weibull;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.InverseErf;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.outlast.core.RunContext;
import org.outlast.core.data.Sample;

/**
 * The maximum likelihood fit of a Weibull law to right-censored lifetimes.
 *
 * <p>It works on log times, which then have the smallest extreme value law with location log(scale) and spread
 * 1/shape. The limits are Wald's, from the observed information, on the logarithm of each quantity.
 */
final class WeibullFit {
    /** An estimate with its confidence limits. */
    record Estimate(double value, double lower, double upper) {}

    private final double location;
    private final double spread;
    private final double locationVariance;
    private final double covariance;
    private final double logSpreadVariance;

    /** Fits a sample for which {@link #whyNone} is empty. */
    WeibullFit(Sample sample, RunContext context) {
        // Times are taken relative to the largest, so that no power of one overflows.
        int first = sample.time(0) == 0 ? 1 : 0; // A unit censored at 0 tells nothing.
        double logLargest = Math.log(sample.time(sample.steps() - 1));
        double[] logs = IntStream.range(first, sample.steps())
                .mapToDouble(i -> Math.log(sample.time(i)) - logLargest)
                .toArray();
        double[] units = IntStream.range(first, sample.steps())
                .mapToDouble(i -> sample.failures(i) + sample.censored(i))
                .toArray();
        double failures = sample.failures();
        double meanLog = IntStream.range(0, logs.length)
                        .mapToDouble(i -> logs[i] * sample.failures(i + first))
                        .sum()
                / failures;

        // The profile score rises with the shape, and is negative at -1 / meanLog.
        DoubleUnaryOperator score = logShape -> {
            context.progress("Weibull fit", 0, 1);
            double[] sums = moments(logs, units, 0, Math.exp(logShape));
            return (sums[1] / sums[0] - 1) / Math.exp(logShape) - meanLog;
        };
        double low = -Math.log(-meanLog) - 1;
        double high = low + 2;
        while (score.applyAsDouble(high) < 0) {
            high += 2;
        }
        double shape = Math.exp(new BrentSolver(1e-14, 1e-14, 0).findRoot(score, low, high));
        double offset = Math.log(moments(logs, units, 0, shape)[0] / failures) / shape;
        location = logLargest + offset;
        spread = 1 / shape;

        // The information of (location / spread, log spread) is [d, s1; s1, d + s2].
        double[] sums = moments(logs, units, offset, shape);
        double determinant = failures * (failures + sums[2]) - sums[1] * sums[1];
        locationVariance = spread * spread * (failures + sums[2]) / determinant;
        covariance = -spread * sums[1] / determinant;
        logSpreadVariance = failures / determinant;
    }

    /** Returns why the likelihood has no maximum, if it has none. */
    static Optional<String> whyNone(Sample sample) {
        if (sample.failures() == 0) {
            return Optional.of("it has no failure");
        }
        double firstFailure = sample.timeOfFailure(1);
        if (firstFailure == 0) {
            return Optional.of("it has a failure at time 0, which a Weibull law cannot give");
        }
        if (firstFailure == sample.time(sample.steps() - 1)) {
            return Optional.of("all its failures are at its largest time, so the shape has no finite estimate");
        }
        return Optional.empty();
    }

    /** Returns the sums over all units of exp(z), z exp(z) and z^2 exp(z), for z = (log time - offset) * shape. */
    private static double[] moments(double[] logs, double[] units, double offset, double shape) {
        double[] sums = new double[3];
        for (int i = 0; i < logs.length; i++) {
            double z = (logs[i] - offset) * shape;
            double weight = units[i] * Math.exp(z);
            sums[0] += weight;
            sums[1] += weight * z;
            sums[2] += weight * z * z;
        }
        return sums;
    }

    Estimate shape(double confidence) {
        return estimate(-Math.log(spread), logSpreadVariance, confidence);
    }

    Estimate scale(double confidence) {
        return estimate(location, locationVariance, confidence);
    }

    /** Returns the age by which this fraction has failed: 0.1 gives the B10 life. */
    Estimate life(double fraction, double confidence) {
        double step = spread * Math.log(-Math.log1p(-fraction));
        return estimate(
                location + step,
                locationVariance + 2 * step * covariance + step * step * logSpreadVariance,
                confidence);
    }

    private static Estimate estimate(double log, double variance, double confidence) {
        double margin = Math.sqrt(2 * variance) * InverseErf.value(confidence);
        return new Estimate(Math.exp(log), Math.exp(log - margin), Math.exp(log + margin));
    }

    /** Returns the fitted fraction failed by an age. */
    double unreliability(double time) {
        return -Math.expm1(-Math.exp((Math.log(time) - location) / spread));
    }
}
