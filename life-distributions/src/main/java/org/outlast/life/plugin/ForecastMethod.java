package org.outlast.life.plugin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.outlast.core.RunContext;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Report;
import org.outlast.life.FleetForecaster;
import org.outlast.life.Forecast;
import org.outlast.life.LifeData;
import org.outlast.life.LifeFitter;

/** The method {@code forecast}. It is public for ServiceLoader alone. */
public final class ForecastMethod implements InferenceMethod {
    static final Parameter<Double> HORIZON =
            FitOptions.time("horizon", "How much longer each unit in service will run.");
    static final Parameter<Double> WARRANTY_LIMIT =
            FitOptions.time("warranty-limit", "The age past which a failure does not count.");
    static final Parameter<Double> CONFIDENCE =
            FitOptions.confidence("The two-sided confidence of the prediction limits.", 0.9);

    private static final Parameter<Long> PERIODS = Parameter.integer(
                    "periods",
                    "The equal steps up to the horizon. By default 10, or one for each unit of a whole horizon from 2 to 24.")
            .requiring(
                    count -> count >= 1 && count <= FleetForecaster.MOST_PERIODS,
                    "from 1 to " + FleetForecaster.MOST_PERIODS);

    /** Makes the method. */
    public ForecastMethod() {}

    @Override
    public String id() {
        return "forecast";
    }

    @Override
    public int displayOrder() {
        return 210;
    }

    @Override
    public String question() {
        return "How many of the units in service will fail in the coming period?";
    }

    @Override
    public List<String> sources() {
        return List.of(LifeFitMethod.MEEKER_ESCOBAR);
    }

    @Override
    public String example() {
        return "examples/data/pump-seals.csv --horizon 2000 --periods 4";
    }

    @Override
    public Set<DataShape> acceptedShapes() {
        return Set.of(DataShape.INTERVALS, DataShape.LATE_ENTRY);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(HORIZON, PERIODS, WARRANTY_LIMIT, CONFIDENCE, FitOptions.DISTRIBUTION, FitOptions.SHAPE);
    }

    @Override
    public Optional<String> whyNotApplicable(Dataset data, Options options) {
        FitOptions.model(options);
        return options.isGiven(HORIZON)
                ? Optional.empty()
                : Optional.of("It needs --horizon: how much longer each unit in service will run.");
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        double horizon = options.get(HORIZON);
        long usual = horizon == Math.rint(horizon) && horizon >= 2 && horizon <= 24 ? (long) horizon : 10;
        FleetForecaster forecaster = FleetForecaster.over(horizon)
                .withPeriods(options.find(PERIODS).orElse(usual).intValue())
                .withConfidence(options.get(CONFIDENCE));
        forecaster =
                options.find(WARRANTY_LIMIT).map(forecaster::withWarrantyLimit).orElse(forecaster);
        Map<String, LifeData> groups = LifeData.byGroup(data);
        LifeFitter asked = FitOptions.model(options);
        Map<String, FittedUnits> fits = new LinkedHashMap<>();
        groups.forEach((group, units) -> fits.put(
                group,
                new FittedUnits(
                        group, groups.size() == 1, Optional.empty(), units, asked, FitOptions.wantsBest(options))));
        Forecast forecast =
                forecaster.forecast(groups, group -> Objects.requireNonNull(fits.get(group)).fitter, context);
        return new ForecastReport(
                        forecast,
                        List.copyOf(fits.values()),
                        options.find(WARRANTY_LIMIT),
                        new EstimateWording(data.timeUnit(), options.get(CONFIDENCE)))
                .build();
    }
}
