package org.outlast.life.likelihood;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Log times with weights, over which smooth functions are summed many times.
 *
 * <p>A long list is condensed. Within a bin no wider than sigma, each term of the likelihood equals its polynomial
 * through 16 Chebyshev nodes to about 1e-13, so the bin's points can hand their weights to those nodes. A million rows
 * then cost a few hundred terms, and the sums change by no more than their own rounding.
 */
public final class WeightedPoints {
    private static final int NODES = 16;
    private static final int FEWEST_CONDENSED = 400;
    private static final double[][] CHEBYSHEV = chebyshevAtNodes();

    private final double[] points;
    private final double[] weights;
    private final int size;
    private final double total;
    private final double mean;

    /** The bins of the one pass over all points are 2 to this power wide. Wider ones are made from that pass. */
    private final int firstLevel;

    private final Map<Integer, WeightedPoints> byLevel = new ConcurrentHashMap<>();

    private WeightedPoints(double[] points, double[] weights, int size) {
        this.size = size;
        this.points = points;
        this.weights = weights;
        double sum = 0;
        double moment = 0;
        double squares = 0;
        for (int i = 0; i < size; i++) {
            sum += weights[i];
            moment += weights[i] * points[i];
            squares += (points[i] - points[0]) * (points[i] - points[0]);
        }
        total = sum;
        mean = size == 0 ? 0 : moment / sum;
        firstLevel = level(Math.sqrt(squares / Math.max(1, size)) / 64);
    }

    /** Returns the number of points. */
    public int size() {
        return size;
    }

    /** Returns a point. */
    public double point(int i) {
        return points[i];
    }

    /** Returns a point's weight, which in a condensed list may be negative. */
    public double weight(int i) {
        return weights[i];
    }

    /** Returns the sum of the weights. */
    public double total() {
        return total;
    }

    double mean() {
        return mean;
    }

    /** Returns a list, shorter if that pays, with the same sums of functions that are smooth on the scale of sigma. */
    public WeightedPoints resolving(double sigma) {
        return size < FEWEST_CONDENSED ? this : atLevel(level(sigma));
    }

    private static int level(double width) {
        return Math.max(-60, Math.min(0, Math.getExponent(width)));
    }

    private WeightedPoints atLevel(int level) {
        WeightedPoints known = byLevel.get(level);
        if (known != null) {
            return known;
        }
        WeightedPoints source = level > firstLevel ? atLevel(firstLevel) : this;
        return byLevel.computeIfAbsent(level, key -> source.condensed(Math.scalb(1.0, key)));
    }

    private WeightedPoints condensed(double width) {
        Map<Double, double[]> momentsByBin = new TreeMap<>();
        double bin = Double.NaN;
        double[] moments = new double[0];
        for (int i = 0; i < size; i++) {
            double position = points[i] / width;
            if (!(position >= bin && position < bin + 1)) {
                bin = Math.floor(position) + 0.0;
                moments = momentsByBin.computeIfAbsent(bin, key -> new double[NODES]);
                if (momentsByBin.size() * NODES > size * 0.75) {
                    return this;
                }
            }
            addMoments(moments, 2 * (position - bin) - 1, weights[i]);
        }
        Builder nodes = new Builder(momentsByBin.size() * NODES);
        momentsByBin.forEach((start, sums) -> {
            for (double[] polynomials : CHEBYSHEV) {
                double weight = sums[0];
                for (int degree = 1; degree < NODES; degree++) {
                    weight += 2 * sums[degree] * polynomials[degree];
                }
                nodes.add((start + (polynomials[1] + 1) / 2) * width, weight / NODES);
            }
        });
        return nodes.build();
    }

    private static void addMoments(double[] moments, double x, double weight) {
        // The even and odd degrees each follow T(n + 2) = 2 T(2) T(n) - T(n - 2), so the two run side by side.
        double factor = 4 * x * x - 2;
        double even = weight;
        double odd = weight * x;
        double evenBefore = weight * factor / 2;
        double oddBefore = odd;
        for (int degree = 0; degree < NODES; degree += 2) {
            moments[degree] += even;
            moments[degree + 1] += odd;
            double nextEven = factor * even - evenBefore;
            double nextOdd = factor * odd - oddBefore;
            evenBefore = even;
            oddBefore = odd;
            even = nextEven;
            odd = nextOdd;
        }
    }

    private static double[][] chebyshevAtNodes() {
        double[][] values = new double[NODES][NODES];
        for (int node = 0; node < NODES; node++) {
            for (int degree = 0; degree < NODES; degree++) {
                values[node][degree] = Math.cos(degree * Math.PI * (NODES - node - 0.5) / NODES);
            }
        }
        return values;
    }

    /** Collects points. Equal ones that follow each other are joined. */
    public static final class Builder {
        private final int expected;
        private double[] points = {};
        private double[] weights = {};
        private int size;

        /** Starts an empty list, which makes room for this many points once it gets its first. */
        public Builder(int expected) {
            this.expected = Math.max(1, expected);
        }

        /** Adds a finite point. */
        public void add(double point, double weight) {
            if (size > 0 && points[size - 1] == point) {
                weights[size - 1] += weight;
                return;
            }
            if (size == weights.length) {
                points = Arrays.copyOf(points, Math.max(expected, 2 * size));
                weights = Arrays.copyOf(weights, points.length);
            }
            points[size] = point;
            weights[size++] = weight;
        }

        /** Returns the list, after which nothing more may be added. */
        public WeightedPoints build() {
            return new WeightedPoints(points, weights, size);
        }
    }
}
