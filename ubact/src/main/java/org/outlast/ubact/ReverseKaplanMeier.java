package org.outlast.ubact;

import org.outlast.core.data.Sample;

/**
 * The Kaplan-Meier estimate of a sample's censoring law. At a tie the failures come first, so they are not at risk of
 * censoring. If the last unit failed, what is left of the law is never censored.
 */
final class ReverseKaplanMeier {
    private ReverseKaplanMeier() {}

    /** Takes the sample's largest time as a number of mean lives. */
    static CensoringLaw of(Sample sample, double span) {
        int count = censoringTimes(sample);
        double[] times = new double[count];
        double[] hazards = new double[count];
        double hazard = 0;
        int next = 0;
        for (int step = 0; step < sample.steps(); step++) {
            if (sample.censored(step) > 0) {
                hazard += Math.log1p((double) sample.censored(step) / sample.atRisk(step + 1));
                times[next] = scaledTime(sample, step, span);
                hazards[next++] = hazard;
            }
        }
        return new CensoringLaw(
                time -> {
                    int passed = countBelow(times, Math.nextUp(time));
                    return passed == 0 ? 0 : hazards[passed - 1];
                },
                level -> {
                    int index = countBelow(hazards, level);
                    return index == times.length ? Double.POSITIVE_INFINITY : times[index];
                });
    }

    /** Returns the number of distinct times at which units were censored. */
    static int censoringTimes(Sample sample) {
        int count = 0;
        for (int step = 0; step < sample.steps(); step++) {
            count += sample.censored(step) > 0 ? 1 : 0;
        }
        return count;
    }

    static double scaledTime(Sample sample, int step, double span) {
        return sample.time(step) / WeightedTimes.largestTime(sample) * span;
    }

    /** Unlike the JDK's binary search, this is well defined among equal values. */
    static int countBelow(double[] ascending, double value) {
        int low = 0;
        int high = ascending.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ascending[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
