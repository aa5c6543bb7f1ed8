package org.outlast.nonparametric;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Sample;
import org.outlast.core.survival.Bounds;

/**
 * One group's estimated survival, with pointwise limits on the log-log scale. Immutable.
 *
 * <p>From interval data the curve is known to fall within certain intervals but not where, and is undefined inside
 * them. With late entry it is the survival of units that reached {@link #start()}.
 */
public final class SurvivalCurve {
    /** Survival this near to a half is a half. */
    private static final double TOLERANCE = 1.5e-8;

    /** A failure among this few moves the curve by a tenth or more. */
    private static final int FEW_AT_RISK = 10;

    private final CurveSteps steps;
    private final double tail;
    private final double z;
    private final int firstZero;

    SurvivalCurve(CurveSteps steps, double confidence) {
        this.steps = steps;
        tail = (1 - confidence) / 2;
        z = SignificanceLevels.twoSidedZ(1 - confidence);
        int zero = steps.time.length;
        while (zero > 0 && steps.survival[zero - 1] == 0) {
            zero--;
        }
        firstZero = zero;
    }

    /**
     * The curve at one time.
     *
     * @param time the time
     * @param atRisk the units at risk just before it; empty for interval data, which do not tell
     * @param survival the share that outlives it
     * @param limits the confidence limits, where the data give any
     */
    public record Point(double time, OptionalLong atRisk, double survival, Optional<Bounds> limits) {}

    /**
     * The age by which half fail. Each value is infinite if its curve never falls that far: it then lies somewhere
     * beyond the last failure.
     *
     * @param earliest the earliest that it can be: less than the time only for interval data
     * @param time where the curve falls under a half; the middle of a stretch on which it is exactly a half
     * @param limits where the lower and the upper limit of the curve fall to a half; empty if it has no limits
     */
    public record Median(double earliest, double time, Optional<Bounds> limits) {}

    /** Returns the number of times that the curve falls. */
    public int steps() {
        return steps.time.length;
    }

    /** Returns the curve just after it has fallen, for a step counted from 0. */
    public Point step(int step) {
        return point(steps.time[step], step);
    }

    /** Returns the age after which a step may fall: its own time, unless the data have intervals. */
    public double stepStart(int step) {
        return steps.from[step];
    }

    /** Returns the curve at a time. It is empty inside a step's interval, and past the end unless all have failed. */
    public Optional<Point> at(double time) {
        if (!(time >= 0)) {
            throw new InvalidInputException("A time must be zero or more, not " + time + ".");
        }
        int passed = SortedTimes.upTo(steps.time, time);
        boolean unknown = (passed < steps() && time > steps.from[passed]) || time > steps.end;
        return unknown && survival(passed - 1) > 0 ? Optional.empty() : Optional.of(point(time, passed - 1));
    }

    /** Returns the age from which the first unit was watched: 0 unless all entered late. */
    public double start() {
        return steps.start;
    }

    /** Returns the last age that the data speak of. */
    public double end() {
        return steps.end;
    }

    /** Returns the distinct ages at which units were censored, in order; none for interval data. */
    public double[] censoringTimes() {
        if (steps.riskSets == null) {
            return new double[0];
        }
        Sample exits = steps.riskSets.exits();
        return IntStream.range(0, exits.steps())
                .filter(step -> exits.censored(step) > 0)
                .mapToDouble(exits::time)
                .toArray();
    }

    /** Returns the median life. */
    public Median median() {
        int step = firstAtHalf(0, this::survival);
        boolean limited = steps() == 0 || !Double.isNaN(steps.logVariance[0]);
        Optional<Bounds> limits = Optional.empty();
        if (limited) {
            IntToDoubleFunction lower = i -> stepLimits(i).map(Bounds::lower).orElse(survival(i));
            IntToDoubleFunction upper = i -> stepLimits(i).map(Bounds::upper).orElse(1.0);
            limits = Optional.of(new Bounds(
                    timeOf(steps.from, firstAtHalf(0, lower)), timeOf(steps.time, firstAtHalf(step, upper))));
        }
        if (step == steps() || survival(step) < 0.5 - TOLERANCE) {
            return new Median(timeOf(steps.from, step), timeOf(steps.time, step), limits);
        }
        if (steps.riskSets == null) {
            return new Median(steps.from[step], steps.time[step], limits);
        }
        double middle = steps.time[step] / 2 + (step + 1 < steps() ? steps.time[step + 1] : steps.end) / 2;
        return new Median(middle, middle, limits);
    }

    private int firstAtHalf(int first, IntToDoubleFunction curve) {
        int step = first;
        while (step < steps() && curve.applyAsDouble(step) > 0.5 + TOLERANCE) {
            step++;
        }
        return step;
    }

    private static double timeOf(double[] times, int step) {
        return step < times.length ? times[step] : Double.POSITIVE_INFINITY;
    }

    /**
     * Returns the area under the curve from 0 to {@link #end()}: the mean life if all failed, else less. The two bounds
     * are equal unless the data have intervals, whose failures they put at the start and at the end.
     */
    public Bounds restrictedMean() {
        double least = survival(steps() - 1) * steps.end;
        double most = least;
        for (int step = 0; step < steps(); step++) {
            double share = survival(step - 1) - survival(step);
            least += share * steps.from[step];
            most += share * steps.time[step];
        }
        return new Bounds(least, most);
    }

    /**
     * Returns the last age at which a failure fell among ten units or fewer, when three times as many were at risk at a
     * later one. That takes late entry. Such a step rests on almost nothing, and scales the whole curve after it.
     */
    public OptionalDouble thinStartUntil() {
        long mostLater = steps.watchedLater;
        for (int step = steps() - 1; step >= 0; step--) {
            long atRisk = steps.watched[step];
            if (atRisk <= FEW_AT_RISK && mostLater >= 3 * Math.max(1, atRisk)) {
                return OptionalDouble.of(steps.time[step]);
            }
            mostLater = Math.max(mostLater, atRisk);
        }
        return OptionalDouble.empty();
    }

    /**
     * Says whether five or more failures at one time make a step that is higher than half the width of the limits after
     * it. If the times were rounded, that rounding then matters more than chance does.
     */
    public boolean isCoarse() {
        for (int step = 0; steps.riskSets != null && step < firstZero; step++) {
            double fall = survival(step - 1) - survival(step);
            if (fall * steps.watched[step] > 4.5 * survival(step - 1)
                    && fall > stepLimits(step).orElseThrow().width() / 2) {
                return true;
            }
        }
        return false;
    }

    /** Returns the spans between the start and the end in which no unit was watched; none for interval data. */
    public List<Bounds> gaps() {
        List<Bounds> watched = steps.riskSets == null ? List.of() : steps.riskSets.watched();
        return IntStream.range(1, watched.size())
                .mapToObj(i ->
                        new Bounds(watched.get(i - 1).upper(), watched.get(i).lower()))
                .toList();
    }

    private double survival(int step) {
        return step < 0 ? 1 : steps.survival[step];
    }

    private Point point(double time, int step) {
        RiskSets sets = steps.riskSets;
        OptionalLong atRisk = sets == null ? OptionalLong.empty() : OptionalLong.of(sets.atRisk(time));
        return new Point(time, atRisk, survival(step), step >= 0 ? stepLimits(step) : limitsBeforeFailures(time));
    }

    /** Greenwood's variance is 0 here. The binomial limit for no failure among those watched all along is not. */
    private Optional<Bounds> limitsBeforeFailures(double time) {
        long throughout = steps.throughout.applyAsLong(time);
        return throughout > 0 ? Optional.of(new Bounds(Math.pow(tail, 1.0 / throughout), 1)) : Optional.empty();
    }

    private Optional<Bounds> stepLimits(int step) {
        if (Double.isNaN(steps.logVariance[step])) {
            return Optional.empty();
        }
        double survival = survival(step);
        if (survival > 0) {
            double log = Math.log(survival);
            double spread = Math.exp(z * Math.sqrt(steps.logVariance[step]) / -log);
            return Optional.of(new Bounds(Math.exp(log * spread), Math.exp(log / spread)));
        }
        // At 0 the variance is undefined. Survival cannot rise, so the last upper limit still holds.
        int last = firstZero - 1;
        if (last >= 0) {
            return stepLimits(last).map(before -> new Bounds(0, before.upper()));
        }
        return steps.riskSets == null
                ? Optional.empty()
                : Optional.of(new Bounds(0, 1 - Math.pow(tail, 1.0 / steps.watched[0])));
    }
}
