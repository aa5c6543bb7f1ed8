package org.outlast.nonparametric;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToLongFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Observation;

/**
 * Turnbull's estimate. The curve can fall only in the <em>innermost intervals</em>: those from a left end to the next
 * right end or entry, with no other end between. The entries are Frydman's correction for late entry.
 */
final class TurnbullSteps {
    /** The most steps for which the information matrix is inverted. */
    static final int MOST_STEPS_WITH_LIMITS = 1_000;

    private final Dataset data;
    private final int[] rows;

    /** The innermost intervals (from, to], in order. An exact time has both ends equal. */
    private final double[] from;

    private final double[] to;

    /** For each innermost interval, the units known to have been watched through it and not to have failed. */
    private final double[] survivors;

    /** For each row, the innermost intervals that its failure may lie in: from first to before last. */
    private final int[] first;

    private final int[] last;

    private TurnbullSteps(Dataset data, int[] rows) {
        this.data = data;
        this.rows = rows;
        double[] exact = ends(row -> data.observation(row) == Observation.EXACT, data::left);
        double[] opening = ends(row -> data.observation(row) != Observation.EXACT, this::opening);
        double[] closing = SortedTimes.distinct(DoubleStream.concat(
                        Arrays.stream(ends(row -> data.right(row) < Double.POSITIVE_INFINITY, data::right)),
                        Arrays.stream(ends(row -> data.entry(row) > 0, data::entry)))
                .toArray());
        DoubleStream.Builder starts = DoubleStream.builder();
        DoubleStream.Builder finishes = DoubleStream.builder();
        int opened = 0;
        for (double close : closing) {
            int openedBefore = opened;
            while (opened < opening.length && opening[opened] < close) {
                opened++;
            }
            boolean isExact = Arrays.binarySearch(exact, close) >= 0;
            if (isExact || opened > openedBefore) {
                starts.add(isExact ? close : Math.max(0, opening[opened - 1]));
                finishes.add(close);
            }
        }
        from = starts.build().toArray();
        to = finishes.build().toArray();
        survivors = new double[to.length + 1];
        first = new int[rows.length];
        last = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            Observation observation = data.observation(row);
            int passed = SortedTimes.upTo(to, opening(row));
            first[i] = observation == Observation.EXACT ? passed - 1 : passed;
            last[i] = observation == Observation.RIGHT_CENSORED ? passed : SortedTimes.upTo(to, data.right(row));
            survivors[data.entry(row) > 0 ? SortedTimes.upTo(to, data.entry(row)) : 0] += (double) data.count(row);
            survivors[first[i]] -= (double) data.count(row);
        }
        for (int j = 1; j < survivors.length; j++) {
            survivors[j] += survivors[j - 1];
        }
    }

    static List<CurveSteps> byGroup(Dataset data, RunContext context) {
        List<IntStream.Builder> rows =
                Stream.generate(IntStream::builder).limit(data.groups().size()).toList();
        for (int row = 0; row < data.rows(); row++) {
            rows.get(data.group(row)).add(row);
        }
        return rows.stream()
                .map(group -> new TurnbullSteps(data, group.build().toArray()).estimate(context))
                .toList();
    }

    /** Returns the age after which a row may have failed. A left-censored unit may have failed at 0 itself. */
    private double opening(int row) {
        return data.observation(row) == Observation.LEFT_CENSORED ? -1 : data.left(row);
    }

    private double[] ends(IntPredicate chosen, IntToDoubleFunction end) {
        return SortedTimes.distinct(
                Arrays.stream(rows).filter(chosen).mapToDouble(end).toArray());
    }

    private CurveSteps estimate(RunContext context) {
        int fatal = firstWithoutSurvivor();
        // A failure that may lie in the fatal interval is explained by it, and says no more than its left end does.
        int[] failures = IntStream.range(0, rows.length)
                .filter(i -> first[i] < last[i] && last[i] <= fatal)
                .toArray();
        IntervalLikelihood likelihood = new IntervalLikelihood(
                Arrays.copyOf(survivors, fatal),
                Arrays.stream(failures).map(i -> first[i]).toArray(),
                Arrays.stream(failures).map(i -> last[i]).toArray(),
                Arrays.stream(failures)
                        .mapToDouble(i -> (double) data.count(rows[i]))
                        .toArray());
        double[] hazards = new HazardSolver(likelihood).solve(context);
        int[] falling = IntStream.range(0, Math.min(to.length, fatal + 1))
                .filter(j -> j == fatal || hazards[j] > 0)
                .toArray();
        CurveSteps steps = new CurveSteps(
                Arrays.stream(falling).mapToDouble(j -> from[j]).toArray(),
                Arrays.stream(falling).mapToDouble(j -> to[j]).toArray(),
                Arrays.stream(rows).mapToDouble(data::entry).min().orElseThrow(),
                fatal < to.length
                        ? to[fatal]
                        : Arrays.stream(rows).mapToDouble(data::left).max().orElseThrow(),
                null,
                throughout());
        double[] variances = falling.length <= MOST_STEPS_WITH_LIMITS ? likelihood.variances(hazards) : null;
        double cumulative = 0;
        for (int step = 0; step < falling.length; step++) {
            int j = falling[step];
            cumulative += j == fatal ? Double.POSITIVE_INFINITY : hazards[j];
            steps.survival[step] = Math.exp(-cumulative);
            steps.logVariance[step] = variances == null ? Double.NaN : j == fatal ? cumulative : variances[step];
            steps.watched[step] = (long) survivors[j];
        }
        steps.watchedLater =
                (long) Arrays.stream(survivors, fatal, survivors.length).max().orElse(0);
        return steps;
    }

    /** Returns the first innermost interval that may hold a failure and that no unit is known to have survived. */
    private int firstWithoutSurvivor() {
        int[] change = new int[to.length + 1];
        for (int i = 0; i < rows.length; i++) {
            change[first[i]]++;
            change[last[i]]--;
        }
        int covering = 0;
        for (int j = 0; j < to.length; j++) {
            covering += change[j];
            if (covering > 0 && survivors[j] == 0) {
                return j;
            }
        }
        return to.length;
    }

    private DoubleToLongFunction throughout() {
        Dataset source = data;
        int[] own = rows;
        return Arrays.stream(own).anyMatch(row -> source.entry(row) > 0)
                ? time -> 0
                : time -> Arrays.stream(own)
                        .filter(row -> source.left(row) >= time)
                        .mapToLong(source::count)
                        .sum();
    }
}
