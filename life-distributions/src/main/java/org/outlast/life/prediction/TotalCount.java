package org.outlast.life.prediction;

import java.util.Arrays;
import java.util.List;

/**
 * A quantile of the failures of several independent groups together, by convolution.
 *
 * @param count the smallest count whose cumulative probability reaches the one asked for
 * @param approximate whether the counts spread so widely that they were gathered into cells
 */
public record TotalCount(long count, boolean approximate) {
    private static final int MOST_CELLS = 2048;
    private static final double NEGLIGIBLE = 1e-8;

    /** Returns the quantile of the sum. */
    public static TotalCount quantile(List<PredictedCount> groups, double probability) {
        if (groups.size() == 1) {
            return new TotalCount(groups.get(0).quantile(probability), false);
        }
        long[] least =
                groups.stream().mapToLong(group -> group.quantile(NEGLIGIBLE)).toArray();
        long origin = Arrays.stream(least).sum();
        // All groups stay within these quantiles with at least the probability asked for, so the sum's is no higher.
        double each = Math.pow(probability, 1.0 / groups.size());
        long span = Math.max(
                0, groups.stream().mapToLong(group -> group.quantile(each)).sum() - origin);
        long[] spans = new long[least.length];
        Arrays.setAll(spans, i -> Math.min(span, groups.get(i).quantile(1 - NEGLIGIBLE) - least[i]));
        long width = 1 + Arrays.stream(spans).max().orElseThrow() / MOST_CELLS;
        double[] total = {1};
        long dropped = 0;
        for (int i = 0; i < least.length; i++) {
            total = BinomialSum.convolve(total, cells(groups.get(i), least[i], spans[i], width));
            int from = 0;
            int to = (int) Math.min(total.length, span / width + 2 - dropped);
            while (to - from > 1 && total[from] < 1e-14) {
                from++;
            }
            while (to - from > 1 && total[to - 1] < 1e-14) {
                to--;
            }
            total = Arrays.copyOfRange(total, from, to);
            dropped += from;
        }
        double below = 0;
        for (int cell = 0; cell < total.length; below += total[cell++]) {
            if (below + total[cell] >= probability) {
                double within = width == 1 ? 0 : (probability - below) / total[cell] - 0.5;
                long offset = Math.round((dropped + cell + within) * width);
                return new TotalCount(origin + Math.max(0, Math.min(span, offset)), width > 1);
            }
        }
        return new TotalCount(origin + span, width > 1);
    }

    /** Shares a group's probability between the two nearest cells, which keeps its mean. */
    private static double[] cells(PredictedCount group, long least, long span, long width) {
        long stride = 1 + span / MOST_CELLS;
        double[] cells = new double[(int) ((span + stride) / width) + 2];
        double below = 0;
        for (long start = 0; start <= span; start += stride) {
            double reached = group.atMost(least + start + stride - 1);
            double position = (start + (stride - 1) / 2.0) / width;
            int cell = (int) position;
            cells[cell] += (reached - below) * (cell + 1 - position);
            cells[cell + 1] += (reached - below) * (position - cell);
            below = reached;
        }
        return cells;
    }
}
