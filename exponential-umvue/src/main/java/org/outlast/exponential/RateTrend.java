package org.outlast.exponential;

import java.util.Optional;
import org.outlast.core.data.Sample;

/**
 * Barlow and Proschan's cumulative total-time-on-test statistic for one group.
 *
 * <p>On the clock of the time on test, a constant rate makes failures a Poisson process, whatever the plan or the
 * censoring. Their shares of the whole time on test are then uniform, leaving out a failure that ends the test. A rising
 * rate makes the shares larger. The statistic is their sum less its mean.
 *
 * @param shares how many shares were summed
 * @param least the least statistic that the rounding of the times allows
 * @param most the greatest, which is the same if they lie on no grid
 */
record RateTrend(long shares, double least, double most) {
    /** Returns the trend of the sample from which a test was read, whose step is 0 if it has no grid. It is empty without failures at two different times. */
    static Optional<RateTrend> of(Sample sample, LifeTest test, double gridStep) {
        if (sample.failures() < 2 || sample.timeOfFailure(1) == sample.timeOfFailure(sample.failures())) {
            return Optional.empty();
        }
        double end = test.stopTime().orElse(sample.time(sample.steps() - 1));
        boolean allFailed = !replaces(test) && test.failures() == test.units();
        boolean endsAtFailure =
                allFailed || (test.stopTime().isEmpty() && end == sample.timeOfFailure(sample.failures()));
        long shares = sample.failures() - (endsAtFailure ? 1 : 0);
        double offset = shares / 2.0 + (endsAtFailure ? 1 : 0);
        double step = gridStep / end;
        // Rounding moves a failure by half a step on average. Ties hide the scatter within a step, which looks like a
        // rising rate and is worth up to another half.
        double back = step / 2 * (1 + Math.min(1, gridStep / test.meanLife()));
        double asGiven = sumOfShares(sample, test, end, 0);
        double earlier = step == 0 ? asGiven : sumOfShares(sample, test, end, -back);
        double later = step == 0 ? asGiven : sumOfShares(sample, test, end, step / 2);
        return Optional.of(new RateTrend(
                shares,
                Math.min(asGiven, Math.min(earlier, later)) - offset,
                Math.max(asGiven, Math.max(earlier, later)) - offset));
    }

    /** Returns the trend of two groups whose rates change in the same direction. */
    RateTrend plus(RateTrend other) {
        return new RateTrend(shares + other.shares, least + other.least, most + other.most);
    }

    /** Returns the statistic in standard deviations, as near 0 as rounding allows. It is positive for a rising rate. */
    double score() {
        return Math.max(least, Math.min(most, 0)) / Math.sqrt(shares / 12.0);
    }

    /** Takes each time as a share of the end, and moves it by the shift. */
    private static double sumOfShares(Sample sample, LifeTest test, double end, double shift) {
        boolean replaces = replaces(test);
        // With replacement the end stays where it is, or else moving every time would move only the start.
        double last = replaces ? 1 : 1 + shift;
        long unlisted = test.units() - sample.units();
        double time = 0;
        double total = 0;
        double sum = 0;
        for (int step = 0; step < sample.steps(); step++) {
            double next = Math.max(0, Math.min(last, sample.time(step) / end + shift));
            total += (next - time) * (replaces ? test.units() : sample.atRisk(step) + unlisted);
            sum += total * sample.failures(step);
            time = next;
        }
        total += (last - time) * (replaces ? test.units() : unlisted);
        return total > 0 ? sum / total : 0;
    }

    private static boolean replaces(LifeTest test) {
        return test.plan().map(Plan::replaces).orElse(false);
    }
}
