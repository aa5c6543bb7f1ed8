package org.outlast.life.plugin;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.outlast.core.RunContext;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Report;

/** The method {@code life-fit}. It is public for ServiceLoader alone. */
public final class LifeFitMethod implements InferenceMethod {
    static final String MEEKER_ESCOBAR = "Meeker and Escobar, Statistical Methods for Reliability Data";

    private static final Parameter<Double> ALPHA = Parameter.number(
                    "alpha", "The two-sided level of the tests. By default 1 minus the confidence.")
            .requiring(alpha -> alpha > 0 && alpha < 1, "between 0 and 1");

    /** Makes the method. */
    public LifeFitMethod() {}

    @Override
    public String id() {
        return "life-fit";
    }

    @Override
    public int displayOrder() {
        return 200;
    }

    @Override
    public String question() {
        return "How long do they last, by a Weibull or other life distribution?";
    }

    @Override
    public List<String> sources() {
        return List.of(MEEKER_ESCOBAR);
    }

    @Override
    public String example() {
        return "examples/data/pump-seals.csv --percents 5,10 --at 5000";
    }

    @Override
    public Set<DataShape> acceptedShapes() {
        return Set.of(DataShape.INTERVALS, DataShape.LATE_ENTRY);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                FitOptions.DISTRIBUTION,
                FitOptions.SHAPE,
                FitOptions.PERCENTS,
                FitOptions.AT,
                FitOptions.CONFIDENCE,
                FitOptions.LIMITS,
                ALPHA);
    }

    @Override
    public Optional<String> whyNotApplicable(Dataset data, Options options) {
        FitOptions.model(options);
        return Optional.empty();
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        double level = options.find(ALPHA)
                .orElseGet(() -> BigDecimal.ONE
                        .subtract(BigDecimal.valueOf(options.get(FitOptions.CONFIDENCE)))
                        .doubleValue());
        // Both the level and 1 minus it must lie strictly between 0 and 1 as doubles.
        return new FitReport(data, options, Math.max(1e-15, Math.min(1 - 1e-15, level))).build(context);
    }
}
