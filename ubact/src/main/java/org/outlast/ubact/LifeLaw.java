package org.outlast.ubact;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Phrases;

/** The shape of a life distribution against which a test is planned. Its scale does not matter. Immutable. */
public final class LifeLaw {
    private final Function<VariateStream, DoubleSupplier> sampler;

    private LifeLaw(Function<VariateStream, DoubleSupplier> sampler) {
        this.sampler = sampler;
    }

    /** Returns the law of a constant failure rate. The power against it is the test's true size. */
    public static LifeLaw exponential() {
        return new LifeLaw(variates -> variates::exponential);
    }

    /**
     * Returns a Weibull law, which ages if its shape is above 1.
     *
     * @throws InvalidInputException unless the shape is from 0.2 to 100
     */
    public static LifeLaw weibull(double shape) {
        check("Weibull shape", shape, 0.2);
        return new LifeLaw(variates -> () -> Math.pow(variates.exponential(), 1 / shape));
    }

    /**
     * Returns a gamma law, which ages if its shape is above 1.
     *
     * @throws InvalidInputException unless the shape is from 0.2 to 100
     */
    public static LifeLaw gamma(double shape) {
        check("gamma shape", shape, 0.2);
        return new LifeLaw(variates -> AhrensDieterMarsagliaTsangGammaSampler.of(variates.uniform, shape, 1)::sample);
    }

    /**
     * Returns the law whose failure rate is 1 + slope t: (4.2) of the paper.
     *
     * @throws InvalidInputException unless the slope is from 0 to 100
     */
    public static LifeLaw linearFailureRate(double slope) {
        check("slope of the failure rate", slope, 0);
        return new LifeLaw(variates -> () -> {
            double hazard = variates.exponential();
            return 2 * hazard / (1 + Math.sqrt(1 + 2 * slope * hazard));
        });
    }

    /**
     * Returns Makeham's law, whose failure rate is 1 + rise (1 - exp(-t)): (4.3) of the paper.
     *
     * @throws InvalidInputException unless the rise is from 0 to 100
     */
    public static LifeLaw makeham(double rise) {
        check("rise of the failure rate", rise, 0);
        return new LifeLaw(variates -> () -> {
            double time = 0;
            do { // thins events that come at the highest rate
                time += variates.exponential() / (1 + rise);
            } while (variates.uniform.nextDouble() * (1 + rise) > 1 - rise * Math.expm1(-time));
            return time;
        });
    }

    private static void check(String what, double value, double least) {
        if (!(value >= least && value <= 100)) {
            throw new InvalidInputException(
                    "The " + what + " must be from " + Phrases.time(least) + " to 100, not " + value + ".");
        }
    }

    DoubleSupplier lives(VariateStream variates) {
        return sampler.apply(variates);
    }
}
