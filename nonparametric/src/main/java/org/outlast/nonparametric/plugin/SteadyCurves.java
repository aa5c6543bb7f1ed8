package org.outlast.nonparametric.plugin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.outlast.core.RunContext;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.nonparametric.SurvivalCurve;
import org.outlast.nonparametric.SurvivalEstimator;

/**
 * The curves that sentences and charts speak of. One with a thin start is taken from the end of that start, since the
 * few units before it would otherwise decide the whole picture.
 *
 * @param curves each group's curve
 * @param cut the groups whose curves start later for that reason
 */
record SteadyCurves(Map<String, SurvivalCurve> curves, List<String> cut) {
    static SteadyCurves of(
            Dataset data, Map<String, SurvivalCurve> whole, SurvivalEstimator estimator, RunContext context) {
        Map<String, Double> ages = new LinkedHashMap<>();
        whole.forEach((group, curve) -> curve.thinStartUntil().ifPresent(age -> ages.put(group, age)));
        // Intervals may span the age, and then allow no cut.
        if (ages.isEmpty() || data.shapes().contains(DataShape.INTERVALS)) {
            return new SteadyCurves(whole, List.of());
        }
        Map<String, SurvivalCurve> curves = new LinkedHashMap<>(whole);
        curves.putAll(estimator.estimate(
                AgeCut.of(data, group -> ages.getOrDefault(group, Double.POSITIVE_INFINITY)), context));
        return new SteadyCurves(curves, List.copyOf(ages.keySet()));
    }

    SurvivalCurve of(String group) {
        return Objects.requireNonNull(curves.get(group));
    }
}
