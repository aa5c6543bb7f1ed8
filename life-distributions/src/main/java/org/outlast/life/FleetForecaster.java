package org.outlast.life;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.life.prediction.PredictedCount;
import org.outlast.life.prediction.TotalCount;

/**
 * Predicts how many of the units still running will fail in a coming period. The limits allow for the error of the fit: the
 * count's distribution is averaged over the parameters, weighted by the likelihood and by d(mu) d(sigma) / sigma squared.
 */
public final class FleetForecaster {
    /** The most periods that a forecast may have. */
    public static final int MOST_PERIODS = 1000;

    private final double horizon;
    private final int periods;
    private final double warrantyLimit;
    private final double confidence;

    private FleetForecaster(double horizon, int periods, double warrantyLimit, double confidence) {
        this.horizon = horizon;
        this.periods = periods;
        this.warrantyLimit = warrantyLimit;
        this.confidence = confidence;
    }

    /** Returns the forecaster of one period in which each unit runs this much longer, with two-sided 90% limits. */
    public static FleetForecaster over(double horizon) {
        return new FleetForecaster(ArgumentChecks.positive(horizon, "The horizon"), 1, Double.POSITIVE_INFINITY, 0.9);
    }

    /** Returns a copy that also gives the count at equal steps up to the horizon. */
    public FleetForecaster withPeriods(int count) {
        if (count < 1 || count > MOST_PERIODS) {
            throw new InvalidInputException("The periods must be from 1 to " + MOST_PERIODS + ", not " + count + ".");
        }
        return new FleetForecaster(horizon, count, warrantyLimit, confidence);
    }

    /** Returns a copy that counts no failure past this age. */
    public FleetForecaster withWarrantyLimit(double age) {
        return new FleetForecaster(horizon, periods, ArgumentChecks.positive(age, "The warranty limit"), confidence);
    }

    /** Returns a copy whose limits have this two-sided confidence. */
    public FleetForecaster withConfidence(double level) {
        return new FleetForecaster(horizon, periods, warrantyLimit, ArgumentChecks.fraction(level, "The confidence"));
    }

    /**
     * Forecasts one group, named {@code all}, with the fitter's distribution and any known shape.
     *
     * @throws NotApplicableException saying why, if no unit is in service or there is no fit
     */
    public Forecast forecast(LifeData data, LifeFitter fitter) {
        return forecast(Map.of("all", data), group -> fitter, RunContext.create());
    }

    /**
     * Forecasts several groups, each by its own fit, and their total.
     *
     * @throws NotApplicableException saying why, if no group has a forecast
     */
    public Forecast forecast(
            Map<String, LifeData> groups, Function<String, LifeFitter> fitterOfGroup, RunContext context) {
        double tail = (1 - confidence) / 2;
        Map<String, Fleet> fleets = new LinkedHashMap<>();
        Map<String, Fleet.Prediction> atHorizon = new LinkedHashMap<>();
        Map<String, String> omitted = new LinkedHashMap<>();
        groups.forEach((group, data) -> {
            context.progress("Fitting", fleets.size(), groups.size());
            if (Fleet.rowsInService(data, warrantyLimit).length > 0) {
                try {
                    Fleet fleet = new Fleet(data, fitterOfGroup.apply(group), warrantyLimit, tail);
                    atHorizon.put(group, fleet.over(horizon, context));
                    fleets.put(group, fleet);
                } catch (NotApplicableException e) {
                    omitted.put(group, String.valueOf(e.getMessage()));
                }
            }
        });
        if (fleets.isEmpty()) {
            throw new NotApplicableException(whyNone(omitted, groups.size()));
        }
        Tally tally = new Tally(tail);
        for (int period = 1; period < periods; period++) {
            context.progress("Forecasting", period, periods);
            double time = BigDecimal.valueOf(horizon)
                    .multiply(BigDecimal.valueOf(period))
                    .divide(BigDecimal.valueOf(periods), MathContext.DECIMAL128)
                    .doubleValue();
            Map<String, Fleet.Prediction> predictions = new LinkedHashMap<>();
            fleets.forEach((group, fleet) -> predictions.put(group, fleet.over(time, context)));
            tally.add(time, predictions);
        }
        tally.add(horizon, atHorizon);
        long units = fleets.values().stream().mapToLong(Fleet::units).sum();
        return new Forecast(tally.total, tally.groups, omitted, units, tally.approximate);
    }

    private String whyNone(Map<String, String> omitted, int groups) {
        if (omitted.isEmpty()) {
            return "No unit is still running" + (Double.isFinite(warrantyLimit) ? " within the warranty limit" : "")
                    + ", so none can fail. List the units in service as censored, each at its age.";
        }
        Map.Entry<String, String> first = omitted.entrySet().iterator().next();
        return (groups > 1 ? "No group has a forecast. " + first.getKey() + ": " : "") + first.getValue();
    }

    /** Collects the periods of each group and of their total. */
    private static final class Tally {
        private final double tail;
        private final List<Forecast.Period> total = new ArrayList<>();
        private final Map<String, List<Forecast.Period>> groups = new LinkedHashMap<>();
        private boolean approximate;

        Tally(double tail) {
            this.tail = tail;
        }

        void add(double time, Map<String, Fleet.Prediction> predictions) {
            List<PredictedCount> counts = new ArrayList<>();
            double expected = 0;
            for (Map.Entry<String, Fleet.Prediction> entry : predictions.entrySet()) {
                PredictedCount count = entry.getValue().count();
                groups.computeIfAbsent(entry.getKey(), group -> new ArrayList<>())
                        .add(new Forecast.Period(
                                time, entry.getValue().expected(), count.quantile(tail), count.quantile(1 - tail)));
                counts.add(count);
                expected += entry.getValue().expected();
                approximate |= count.isApproximate();
            }
            TotalCount lower = TotalCount.quantile(counts, tail);
            TotalCount upper = TotalCount.quantile(counts, 1 - tail);
            approximate |= lower.approximate() || upper.approximate();
            total.add(new Forecast.Period(time, expected, lower.count(), upper.count()));
        }
    }
}
