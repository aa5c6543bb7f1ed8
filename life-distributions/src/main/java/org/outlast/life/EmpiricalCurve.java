package org.outlast.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The fraction failed at each failure time, estimated without a distribution, for a probability plot. */
final class EmpiricalCurve {
    /** Turnbull's iteration is slow, so it stops at a precision that no plot could show, or at this much work. */
    private static final double PRECISION = 1e-6;

    private static final int MOST_ROWS_VISITED = 50_000_000;
    private static final int MOST_ROUNDS = 2000;

    private final double[] times;
    private final double[] failed;
    private int size;

    private EmpiricalCurve(int capacity) {
        times = new double[capacity];
        failed = new double[capacity];
    }

    static EmpiricalCurve of(LifeData data, LifeCurve fitted) {
        return data.isPlain() ? kaplanMeier(data) : turnbull(data, fitted);
    }

    private static EmpiricalCurve kaplanMeier(LifeData data) {
        EmpiricalCurve curve = new EmpiricalCurve((int) Math.min(data.size(), data.failures()));
        double survival = 1;
        long atRisk = data.units();
        for (int i = 0; i < data.size(); ) {
            double time = data.left(i);
            long failures = 0;
            long leaving = 0;
            for (; i < data.size() && data.left(i) == time; i++) {
                failures += data.right(i) < Double.POSITIVE_INFINITY ? data.count(i) : 0;
                leaving += data.count(i);
            }
            double step = survival * failures / atRisk;
            if (failures > 0 && time > 0) {
                curve.add(time, 1 - survival + step / 2);
            }
            survival -= step;
            atRisk -= leaving;
        }
        return curve;
    }

    /** Puts a hazard at each right end, and repeats: share each failure among its ends, then divide by those at risk. */
    private static EmpiricalCurve turnbull(LifeData data, LifeCurve fitted) {
        int[] rows = bestWatched(data);
        double[] ends = Arrays.stream(rows)
                .mapToDouble(data::right)
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        double[] leaving = new double[ends.length + 1];
        double[] exact = new double[ends.length];
        List<Span> spans = new ArrayList<>();
        for (int i : rows) {
            leaving[countUpTo(ends, data.entry(i))] -= (double) data.count(i);
            int from = countUpTo(ends, Math.max(data.entry(i), data.left(i)));
            if (data.right(i) == Double.POSITIVE_INFINITY) {
                leaving[from] += (double) data.count(i);
            } else if (data.left(i) == data.right(i)) {
                exact[from - 1] += (double) data.count(i);
            } else {
                spans.add(new Span(from, countUpTo(ends, data.right(i)), (double) data.count(i)));
            }
        }
        double[] survival = selfConsistent(exact, leaving, spans);
        double before = fitted.reliability(
                Arrays.stream(rows).mapToDouble(data::entry).min().orElse(0));
        EmpiricalCurve curve = new EmpiricalCurve(ends.length);
        for (int k = 0; k < ends.length; k++) {
            if (survival[k] - survival[k + 1] > 100 * PRECISION * (1 - survival[k + 1]) || exact[k] > 0) {
                curve.add(ends[k], 1 - before * (exact[k] > 0 ? (survival[k] + survival[k + 1]) / 2 : survival[k + 1]));
            }
        }
        return curve;
    }

    /**
     * Returns the rows of the stretch of ages with most failures in which some unit was always watched. Where none was, the
     * estimate cannot go on: it falls to 0 if the last unit before the gap failed.
     */
    private static int[] bestWatched(LifeData data) {
        int bestFrom = 0;
        int bestTo = data.size();
        long most = 0;
        int to = data.size();
        long failures = 0;
        double entry = Double.POSITIVE_INFINITY;
        for (int i = data.size() - 1; i >= 0; i--) {
            entry = Math.min(entry, data.entry(i));
            failures += data.right(i) < Double.POSITIVE_INFINITY ? data.count(i) : 0;
            if (i == 0 || (entry > 0 && data.lastSeen(i - 1) <= entry)) {
                if (failures > most) {
                    most = failures;
                    bestFrom = i;
                    bestTo = to;
                }
                to = i;
                failures = 0;
            }
        }
        return IntStream.range(bestFrom, bestTo).toArray();
    }

    /** Failures that belong to one of the ends from {@code from} up to, but not including, {@code to}. */
    private record Span(int from, int to, double count) {}

    private static double[] selfConsistent(double[] exact, double[] leaving, List<Span> spans) {
        int ends = exact.length;
        double[] survival = new double[ends + 1];
        Arrays.setAll(survival, k -> 1 - k / (ends + 1.0));
        int rounds = spans.isEmpty() ? 1 : Math.min(MOST_ROUNDS, 20 + MOST_ROWS_VISITED / (ends + spans.size()));
        double change = 1;
        for (int round = 0; round < rounds && change > PRECISION * (1 - survival[ends]); round++) {
            double[] claims = new double[ends + 1];
            for (Span span : spans) {
                double claim = span.count / Math.max(1e-12, survival[span.from] - survival[span.to]);
                claims[span.from] += claim;
                claims[span.to] -= claim;
            }
            double claim = 0;
            double atRisk = 0;
            double previous = 1;
            change = 0;
            for (int k = 0; k < ends; k++) {
                claim += claims[k];
                atRisk -= leaving[k];
                double failures = exact[k] + claim * (previous - survival[k + 1]);
                previous = survival[k + 1];
                survival[k + 1] =
                        failures > 0 ? survival[k] * (1 - failures / Math.max(atRisk, failures)) : survival[k];
                change = Math.max(change, Math.abs(survival[k + 1] - previous));
                atRisk -= failures;
            }
        }
        return survival;
    }

    private static int countUpTo(double[] ends, double time) {
        int found = Arrays.binarySearch(ends, time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private void add(double time, double fraction) {
        if (fraction > 0 && fraction < 1 - 1e-10) {
            times[size] = time;
            failed[size++] = fraction;
        }
    }

    /** Keeps points a set distance apart in log odds, so that the sparse tails stay whole. */
    List<PlottingPosition> thinned(int most) {
        double apart = size <= most ? 0 : Math.pow(odds(size - 1) / odds(0), 1.0 / Math.max(1, most - 1));
        List<PlottingPosition> kept = new ArrayList<>();
        double next = 0;
        for (int i = 0; i < size; i++) {
            if (odds(i) >= next || i == size - 1) {
                kept.add(new PlottingPosition(times[i], failed[i]));
                next = odds(i) * apart;
            }
        }
        return List.copyOf(kept);
    }

    private double odds(int i) {
        return failed[i] / (1 - failed[i]);
    }
}
