package org.outlast.ubact.plugin;

import java.util.Optional;
import org.outlast.core.data.Sample;
import org.outlast.core.survival.TimeGrid;

/**
 * The size of any ageing, in terms that need no life law: 95% limits for the failure rate after the middle failure, over
 * that up to it. A rate is failures over time on test, so censoring does no harm.
 *
 * @param age the time of the middle failure
 * @param lower the lower limit, however the times were rounded
 * @param upper the upper limit, likewise
 */
record FailureRateRatio(double age, double lower, double upper) {
    private static final double NORMAL_POINT = 1.959963984540054;

    /** Returns the limits for failures at two or more times, or empty if either period has no time on test. */
    static Optional<FailureRateRatio> of(Sample sample) {
        int middle = sample.stepAt(sample.timeOfFailure((sample.failures() + 1) / 2));
        if (sample.time(middle) == sample.timeOfFailure(sample.failures())) {
            middle = sample.stepAt(sample.timeOfFailure(sample.failures() - sample.failures(middle)));
        }
        double unit = sample.time(sample.steps() - 1);
        double early = 0;
        double earlyTime = 0;
        double lateTime = 0;
        for (int step = 0; step < sample.steps(); step++) {
            double run = (sample.time(step) - (step == 0 ? 0 : sample.time(step - 1))) / unit * sample.atRisk(step);
            early += step <= middle ? sample.failures(step) : 0;
            earlyTime += step <= middle ? run : 0;
            lateTime += step <= middle ? 0 : run;
        }
        double late = sample.failures() - early;
        // Rounding up adds half a step to each failure. Rounding down takes as much, and ends the early period a step
        // soon.
        double half = TimeGrid.of(sample).map(TimeGrid::step).orElse(0.0) / unit / 2;
        double moved = Math.min(2 * half * sample.atRisk(middle + 1), lateTime);
        double least = Math.max(0, earlyTime - half * early) / (lateTime - half * late);
        double most = (earlyTime + half * early + moved) / (lateTime + half * late - moved);
        // With the half failures, the normal law of the logarithm is close to the exact F, even for two failures a
        // period.
        double counts = (late - 0.5) / (early - 0.5);
        double spread = Math.exp(NORMAL_POINT * Math.sqrt(1 / (early - 0.5) + 1 / (late - 0.5)));
        double lower = counts * Math.min(least, earlyTime / lateTime) / spread;
        double upper = counts * most * spread;
        return lower >= 0 && upper > lower && Double.isFinite(upper)
                ? Optional.of(new FailureRateRatio(sample.time(middle), lower, upper))
                : Optional.empty();
    }

    /** Returns the limits widened to take in a constant rate. */
    FailureRateRatio includingOne() {
        return new FailureRateRatio(age, Math.min(1, lower), Math.max(1, upper));
    }
}
