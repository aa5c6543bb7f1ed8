package org.outlast.ubact;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.outlast.core.data.Sample;
import org.outlast.core.survival.KaplanMeier;
import org.outlast.core.survival.TimeGrid;

/**
 * What the statistic might have been before the times were rounded. Times rounded up, as by inspections, look like
 * ageing, and times rounded down like its opposite. Each failure is spread over a step of the
 * {@link TimeGrid}, once backwards and once forwards, at a constant failure rate. Inspections need not be evenly spaced,
 * so tied failures are spread over the gap to the nearest other failure time.
 */
final class RoundingAlternatives {
    /** A mean move below this many mean lives, over the root of the sample size, cannot change a p-value. */
    private static final double NEGLIGIBLE = 0.005;

    private static final int MOST_PIECES = 512;

    @FunctionalInterface
    private interface Visitor {
        void failures(int step, double time, double width);
    }

    private RoundingAlternatives() {}

    /** Returns the statistic for times that were rounded up and down, or nothing if no rounding matters. */
    static List<Double> alternatives(Sample sample, double mean, ToDoubleFunction<WeightedTimes> statistic) {
        double grid = TimeGrid.of(sample).map(TimeGrid::step).orElse(0.0) / WeightedTimes.largestTime(sample);
        double[] move = {0};
        forEachFailureTime(sample, grid, (step, time, width) -> move[0] += width * sample.failures(step));
        if (move[0] / sample.failures() < NEGLIGIBLE * mean / Math.sqrt((double) sample.units())) {
            return List.of();
        }
        KaplanMeier survival = KaplanMeier.of(sample);
        // Pieces this wide bias the statistic by under a hundredth of its standard deviation.
        double piece = mean * Math.pow((double) sample.units(), -0.25) / 2;
        return List.of(
                statistic.applyAsDouble(spread(sample, grid, survival, piece, true)),
                statistic.applyAsDouble(spread(sample, grid, survival, piece, false)));
    }

    private static WeightedTimes spread(
            Sample sample, double grid, KaplanMeier survival, double piece, boolean backwards) {
        WeightedTimes masses = new WeightedTimes(sample.steps() + 1);
        forEachFailureTime(sample, grid, (step, time, rounding) -> {
            double jump = WeightedTimes.jump(sample, survival, step);
            double width = backwards ? Math.min(rounding, time) : rounding;
            if (width == 0) {
                masses.add(time, jump);
                return;
            }
            long failures = sample.failures(step);
            int pieces = (int) Math.min((double) Math.min(failures, MOST_PIECES), Math.ceil(width / piece));
            // The half units keep the hazard finite where all the units at risk fail.
            double hazard = Math.log1p(failures / (sample.atRisk(step) - failures + 0.5));
            double each = hazard / pieces;
            double centre = each < 1e-4 ? 0.5 : 1 / each - 1 / Math.expm1(each);
            double start = backwards ? time - width : time;
            double first = jump * Math.expm1(-each) / Math.expm1(-hazard);
            for (int i = 0; i < pieces; i++) {
                masses.add(start + width * (i + centre) / pieces, first * Math.exp(-each * i));
            }
        });
        masses.add(1, survival.after(sample.steps() - 1));
        return masses;
    }

    /** Visits each failure time, in units of the largest time, with the width of its rounding, which may be 0. */
    private static void forEachFailureTime(Sample sample, double grid, Visitor visitor) {
        double unit = WeightedTimes.largestTime(sample);
        double previous = 0;
        int step = nextFailure(sample, 0);
        while (step < sample.steps()) {
            int next = nextFailure(sample, step + 1);
            double time = sample.time(step) / unit;
            double after = next < sample.steps() ? sample.time(next) / unit - time : time - previous;
            double width = time == 0 ? after : Math.min(time - previous, after);
            visitor.failures(step, time, sample.failures(step) > 1 ? Math.max(width, grid) : grid);
            previous = time;
            step = next;
        }
    }

    private static int nextFailure(Sample sample, int from) {
        int step = from;
        while (step < sample.steps() && sample.failures(step) == 0) {
            step++;
        }
        return step;
    }
}
