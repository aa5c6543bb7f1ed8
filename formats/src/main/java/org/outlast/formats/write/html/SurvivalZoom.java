package org.outlast.formats.write.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;

/**
 * Enlarges survival curves from a test in which few units failed. They stay near 1 until the data end, so on a scale
 * from 0 to 1 they would be one line along the top.
 */
final class SurvivalZoom {
    private static final double NEAR_ONE = 0.75;

    private SurvivalZoom() {}

    /** Returns the chart without its final falls to 0, if all else in it is steps that stay near 1. */
    static Optional<XyChart> of(XyChart chart) {
        if (!chart.y().equals(Axis.probability(chart.y().label()))
                || !chart.markers().isEmpty()
                || chart.series().stream().noneMatch(one -> one.shape() == Series.Shape.STEP_BAND)) {
            return Optional.empty();
        }
        List<Series> series = new ArrayList<>();
        for (Series one : chart.series()) {
            boolean band = one.shape() == Series.Shape.STEP_BAND;
            int fall = one.y().size();
            while (fall > 0 && one.y().get(fall - 1) == 0) {
                fall--;
            }
            if (!(band || one.shape() == Series.Shape.STEPS)
                    || fall == 0
                    || one.y().stream().limit(fall).anyMatch(y -> y < NEAR_ONE)) {
                return Optional.empty();
            }
            double[] x = one.x().stream()
                    .limit(fall + 1L)
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            double[] y = held(one.y(), fall, x.length);
            series.add((band
                            ? Series.stepBand(one.name(), x, y, held(one.upper(), fall, x.length))
                            : Series.steps(one.name(), x, y))
                    .about(one.subject()));
        }
        Axis top = new Axis(chart.y().label(), Axis.Scale.LINEAR, List.of(1.0));
        return Optional.of(new XyChart(chart.key(), chart.title(), chart.caption(), chart.x(), top, series, List.of()));
    }

    /** Returns the values before the fall, with the last of them held up to it. */
    private static double[] held(List<Double> values, int fall, int length) {
        double[] held = new double[length];
        for (int i = 0; i < length; i++) {
            held[i] = values.get(Math.min(i, fall - 1));
        }
        return held;
    }
}
