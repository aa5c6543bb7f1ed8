package org.outlast.nonparametric;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Sample;

/**
 * Estimates survival with no distribution assumed: by Kaplan and Meier for exact and right-censored times, and by
 * Turnbull for intervals. Both allow late entry. Immutable.
 *
 * <pre>{@code
 * SurvivalCurve curve = SurvivalEstimator.withDefaults().estimate(sample);
 * }</pre>
 */
public final class SurvivalEstimator {
    private final double confidence;

    private SurvivalEstimator(double confidence) {
        this.confidence = confidence;
    }

    /** Returns the estimator with 95% limits. */
    public static SurvivalEstimator withDefaults() {
        return new SurvivalEstimator(0.95);
    }

    /** Returns a copy with this two-sided confidence. */
    public SurvivalEstimator withConfidence(double newConfidence) {
        return new SurvivalEstimator(SignificanceLevels.checkedConfidence(newConfidence));
    }

    /** Returns the curve of one sample. */
    public SurvivalCurve estimate(Sample sample) {
        return new SurvivalCurve(ProductLimitSteps.of(RiskSets.of(sample)), confidence);
    }

    /**
     * Returns each group's curve, in the order of the groups.
     *
     * @throws NotApplicableException if Turnbull's estimate does not converge
     */
    public Map<String, SurvivalCurve> estimate(Dataset data) {
        return estimate(data, RunContext.create());
    }

    /** Returns each group's curve as {@link #estimate(Dataset)} does, and stops if the context is cancelled. */
    public Map<String, SurvivalCurve> estimate(Dataset data, RunContext context) {
        List<CurveSteps> steps = data.shapes().contains(DataShape.INTERVALS)
                ? TurnbullSteps.byGroup(data, context)
                : RiskSets.byGroup(data).stream().map(ProductLimitSteps::of).toList();
        Map<String, SurvivalCurve> curves = new LinkedHashMap<>();
        for (int g = 0; g < steps.size(); g++) {
            curves.put(data.groups().get(g), new SurvivalCurve(steps.get(g), confidence));
        }
        return Collections.unmodifiableMap(curves);
    }
}
