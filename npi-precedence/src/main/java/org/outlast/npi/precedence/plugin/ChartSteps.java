package org.outlast.npi.precedence.plugin;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Chooses what a chart shows of a step curve. Steps are kept where the curve moves, so no large jump is displaced. */
final class ChartSteps {
    static final int MOST = 800;

    private ChartSteps() {}

    /**
     * Returns about {@link #MOST} steps at most, with the first and the last. Between two of them the curve falls by no
     * more than that share of its whole fall.
     *
     * @param height a curve that never rises
     */
    static int[] select(int steps, IntToDoubleFunction height) {
        if (steps <= MOST) {
            return IntStream.range(0, steps).toArray();
        }
        double fall = Math.max(1e-9, (height.applyAsDouble(0) - height.applyAsDouble(steps - 1)) / MOST);
        IntStream.Builder kept = IntStream.builder().add(0);
        int last = 0;
        while (last < steps - 1) {
            double threshold = height.applyAsDouble(last) - fall;
            int low = last + 1;
            int high = steps - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (height.applyAsDouble(middle) < threshold) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            last = low;
            kept.add(last);
        }
        return kept.build().toArray();
    }

    /** Returns where a chart ends: a little past its last time, so that the last step has a width. */
    static double rightEdge(double lastTime) {
        return lastTime == 0 ? 1 : Math.min(Double.MAX_VALUE, lastTime * 1.04);
    }
}
