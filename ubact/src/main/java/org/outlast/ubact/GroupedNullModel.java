package org.outlast.ubact;

import java.util.ArrayList;
import java.util.List;

/**
 * An approximate null model whose cost grows with the logarithm of the sample size.
 *
 * <p>Time is cut into intervals, and only each interval's count of failures, their mean time and its count of
 * censorings are drawn. The last few units, which give the statistic its skew, are drawn one by one. Putting an
 * interval's failures at their mean shifts the statistic by a nearly fixed amount, which {@link #shift} gives back.
 */
final class GroupedNullModel implements NullModel {
    /** The units that are drawn one by one. */
    private static final int LAST_UNITS = 10;

    /** The cumulative hazard of failure, and that of censoring, that the first interval may span. */
    private static final double FIRST_STEP = 0.3;

    /** How the step grows with the hazard passed: later intervals hold less weight. */
    private static final double GROWTH = 0.06;

    /** A test that is stopped early still gets this many intervals. */
    private static final int FEWEST_INTERVALS = 10;

    /**
     * One interval. Units censored in its first half leave at its start, and the others at its end.
     *
     * @param passed the censoring law's hazard at its middle
     * @param censoring the part of that which came after the middle of the interval before
     * @param kept the chance of getting through that part
     * @param survival the chance of not failing in it
     * @param mean the mean time of a failure in it
     */
    private record Interval(
            double start, double end, double passed, double censoring, double kept, double survival, double mean) {}

    private final long count;
    private final CensoringLaw censoring;
    private final Interval[] intervals;

    GroupedNullModel(long count, CensoringLaw censoring) {
        this.count = count;
        this.censoring = censoring;
        double widest = censoring.timeAt(Double.MAX_VALUE) / FEWEST_INTERVALS;
        List<Interval> list = new ArrayList<>();
        double start = 0;
        double before = 0;
        double hazard = censoring.hazardAt(0);
        do {
            double step = FIRST_STEP + GROWTH * (start + hazard);
            double end = Math.min(start + Math.min(step, widest), censoring.timeAt(hazard + step));
            double width = end - start;
            double passed = censoring.hazardAt(Math.min(start + width / 2, Math.nextDown(end)));
            double mean = start + (width < 1e-4 ? width / 2 : 1 - width / Math.expm1(width));
            list.add(new Interval(
                    start, end, passed, passed - before, Math.exp(before - passed), Math.exp(-width), mean));
            before = passed;
            start = end;
            hazard = censoring.hazardAt(start);
        } while (count * Math.exp(-start - hazard) > LAST_UNITS / 2.0);
        intervals = list.toArray(Interval[]::new);
    }

    /** Returns about how many distinct times a draw has, without making the model. */
    static double points(long count) {
        double hazard = Math.log(Math.max(1, (double) count / LAST_UNITS));
        return LAST_UNITS + Math.log1p(GROWTH * hazard / FIRST_STEP) / GROWTH;
    }

    /** Returns what grouping takes from the statistic of the exponential law itself. */
    double shift(UbactStatistic statistic) {
        double end = intervals[intervals.length - 1].end;
        if (end < 1e-4) {
            return 0; // the intervals hold next to no weight, and the difference below would be all rounding
        }
        WeightedTimes grouped = new WeightedTimes(intervals.length + 1);
        for (Interval interval : intervals) {
            grouped.add(interval.mean, -Math.exp(-interval.start) * Math.expm1(interval.start - interval.end));
        }

        grouped.add(end, Math.exp(-end));
        return statistic.ofExponentialUpTo(end) - statistic.of(grouped);
    }

    @Override
    public void draw(SimulatedTest units) {
        VariateStream variates = units.variates;
        long running = count;
        double weight = 1;
        double time = 0;
        double passed = 0;
        for (Interval interval : intervals) {
            if (running <= LAST_UNITS) {
                break;
            }
            running = variates.survivors(running, interval.censoring, interval.kept);
            passed = interval.passed;
            if (running <= LAST_UNITS) {
                break;
            }
            double width = interval.end - interval.start;
            long failed = running - variates.survivors(running, width, interval.survival);
            if (failed > 0) {
                double mean = interval.mean + variates.normal() * width / Math.sqrt(12.0 * failed);
                units.masses.add(Math.max(interval.start, Math.min(interval.end, mean)), weight * failed / running);
                weight *= (double) (running - failed) / running;
                running -= failed;
            }
            time = interval.end;
        }
        if (running > LAST_UNITS) {
            // Many units may be censored together at the last end, as when the test is stopped.
            double step = censoring.hazardAt(time) - passed;
            running = variates.survivors(running, step, Math.exp(-step));
            passed += step;
        }
        if (running == 0) {
            units.masses.add(time, weight);
        } else {
            units.finish(running, time, weight, censoring, passed);
        }
    }
}
