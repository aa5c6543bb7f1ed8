package org.outlast.classical;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/** Sums a smooth run of up to a billion terms from a few hundred of them: Simpson's adaptive rule on whole numbers. */
final class SmoothSum {
    private static final int BLOCKS = 64;
    private static final double TOLERANCE = 1e-9;

    private SmoothSum() {}

    /** The terms from {@code start} to before {@code start + 2 * half}, known by three of them. */
    private record SimpsonPanel(long start, long half, double first, double middle, double next) {
        /** Returns the sum of the parabola through the three. */
        double sum() {
            double h = (double) half;
            return (2 * h + 1) * (middle + (first - 2 * middle + next) * (h + 1) / (6 * h)) - next;
        }
    }

    /** Returns the sum of the terms from {@code first} to {@code last}, none of which is negative. */
    static double of(long first, long last, LongToDoubleFunction term) {
        List<SimpsonPanel> blocks = new ArrayList<>();
        long start = first;
        for (long half = Long.highestOneBit(Math.max(0, last - first) / (2 * BLOCKS)); half > 1; half /= 2) {
            for (; start + 2 * half <= last; start += 2 * half) {
                blocks.add(new SimpsonPanel(
                        start,
                        half,
                        term.applyAsDouble(start),
                        term.applyAsDouble(start + half),
                        term.applyAsDouble(start + 2 * half)));
            }
        }
        double sum = 0;
        for (; start <= last; start++) {
            sum += term.applyAsDouble(start);
        }
        double rough = sum;
        for (SimpsonPanel block : blocks) {
            rough += block.sum();
        }
        double tolerance = Math.max(TOLERANCE * rough, Double.MIN_NORMAL);
        for (SimpsonPanel block : blocks) {
            sum += refined(block, term, tolerance);
        }
        return Math.max(0, sum);
    }

    private static double refined(SimpsonPanel block, LongToDoubleFunction term, double tolerance) {
        long quarter = block.half / 2;
        if (quarter == 0) {
            return block.first + block.middle;
        }
        long middle = block.start + block.half;
        SimpsonPanel left =
                new SimpsonPanel(block.start, quarter, block.first, term.applyAsDouble(middle - quarter), block.middle);
        SimpsonPanel right =
                new SimpsonPanel(middle, quarter, block.middle, term.applyAsDouble(middle + quarter), block.next);
        double sum = left.sum() + right.sum();
        return Math.abs(sum - block.sum()) <= tolerance
                ? sum
                : refined(left, term, tolerance) + refined(right, term, tolerance);
    }
}
