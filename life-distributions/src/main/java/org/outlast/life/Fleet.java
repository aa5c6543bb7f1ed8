package org.outlast.life;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.life.likelihood.LifeModel;
import org.outlast.life.likelihood.LikelihoodMaximum;
import org.outlast.life.prediction.FleetExposure;
import org.outlast.life.prediction.ParameterGrid;
import org.outlast.life.prediction.PredictedCount;

/** One group's units in service, with the fit that predicts their failures. */
final class Fleet {
    private static final String UNBOUNDED = "The data leave the fit so open that the forecast has no limits."
            + " Try a Weibull with a shape from earlier tests (--shape).";

    private final double[] ages;
    private final long[] counts;
    private final double limit;
    private final ParameterGrid grid;

    /** The fitted a; infinite if no unit failed. */
    private final double a;

    /**
     * Fits the units, for limits that leave out this probability on each side.
     *
     * @throws NotApplicableException saying why, if there is no forecast
     */
    Fleet(LifeData data, LifeFitter fitter, double limit, double tail) {
        int[] rows = rowsInService(data, limit);
        ages = Arrays.stream(rows).mapToDouble(data::left).toArray();
        counts = Arrays.stream(rows).mapToLong(data::count).toArray();
        this.limit = limit;
        double b = fitter.knownShape().orElse(1);
        double errorOfLogB = 0;
        if (fitter.zeroFailureBound(data).isPresent()) {
            a = Double.POSITIVE_INFINITY;
        } else {
            LikelihoodMaximum maximum = fitter.maximum(data);
            LifeModel.Part part = maximum.part(0);
            a = maximum.valueOf(part.a());
            b = maximum.valueOf(part.b());
            errorOfLogB = maximum.standardError(part.b()) / b;
        }
        grid = new ParameterGrid(fitter.distribution().law(), data.terms(), b, errorOfLogB, 11 - Math.log(tail));
    }

    static int[] rowsInService(LifeData data, double limit) {
        return IntStream.range(0, data.size())
                .filter(i -> data.inService(i) && data.left(i) < limit)
                .toArray();
    }

    long units() {
        return Arrays.stream(counts).sum();
    }

    /** The count of one period: its mean at the fitted parameters, and its distribution. */
    record Prediction(double expected, PredictedCount count) {}

    /**
     * Predicts the failures in this much further use.
     *
     * @throws NotApplicableException if there are no limits
     */
    Prediction over(double period, RunContext context) {
        FleetExposure exposure = new FleetExposure(ages, counts, period, limit);
        return new Prediction(
                Double.isFinite(a) ? exposure.expected(grid.law(), grid.terms().centre(), a, grid.b()) : 0,
                PredictedCount.of(grid, exposure, context).orElseThrow(() -> new NotApplicableException(UNBOUNDED)));
    }
}
