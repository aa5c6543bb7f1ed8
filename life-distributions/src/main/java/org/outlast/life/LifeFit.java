package org.outlast.life;

import org.outlast.life.likelihood.LifeModel;
import org.outlast.life.likelihood.LikelihoodMaximum;
import org.outlast.life.likelihood.LinearForm;
import org.outlast.life.likelihood.ProfileLimits;

/** A converged fit. Each {@link Estimate} has its limits worked out when it is asked for. */
public final class LifeFit {
    private final LifeFitter fitter;
    private final LikelihoodMaximum maximum;
    private final LinearForm a;
    private final LinearForm b;
    private final double centre;
    private final long units;
    private final double critical;

    LifeFit(LifeFitter fitter, LikelihoodMaximum maximum, LifeModel.Part part, long units) {
        this(fitter, maximum, part.a(), part.b(), part.terms().centre(), units);
    }

    /** Takes the distribution in which z = b (log time - centre) - a. */
    LifeFit(LifeFitter fitter, LikelihoodMaximum maximum, LinearForm a, LinearForm b, double centre, long units) {
        this.fitter = fitter;
        this.maximum = maximum;
        this.a = a;
        this.b = b;
        this.centre = centre;
        this.units = units;
        this.critical = fitter.critical();
    }

    /** Returns the fitted distribution, without limits. */
    public LifeCurve curve() {
        double sigma = 1 / maximum.valueOf(b);
        return new LifeCurve(fitter.distribution(), centre + maximum.valueOf(a) * sigma, sigma);
    }

    /** Returns the log-likelihood, with densities on the scale of time. */
    public double logLikelihood() {
        return maximum.logLikelihood();
    }

    /** Returns Akaike's criterion, corrected for the number of units; infinite if they are too few for it. */
    public double aicc() {
        int parameters = maximum.parameters();
        double spare = units - parameters - 1.0;
        return spare > 0 ? -2 * logLikelihood() + 2.0 * parameters * units / spare : Double.POSITIVE_INFINITY;
    }

    /** Returns mu, the location of log life. */
    public Estimate mu() {
        return ratio(a, b).map(offset -> centre + offset);
    }

    /** Returns exp(mu): the Weibull's characteristic life, and the median of the lognormal and the loglogistic. */
    public Estimate scale() {
        return mu().map(Math::exp);
    }

    /** Returns sigma, the spread of log life. */
    public Estimate sigma() {
        return shape().map(shape -> 1 / shape);
    }

    /** Returns 1 / sigma, which is the Weibull shape. If the shape was known, its limits equal it. */
    public Estimate shape() {
        double value = maximum.valueOf(b);
        if (fitter.knownShape().isPresent()) {
            return new Estimate(value, value, value);
        }
        if (fitter.limits() == LimitMethod.WALD) {
            double factor = Math.exp(critical * maximum.standardError(b) / value);
            return new Estimate(value, value / factor, value * factor);
        }
        ProfileLimits limits = new ProfileLimits(maximum, critical);
        return new Estimate(value, limits.ofB(b, -1), limits.ofB(b, 1));
    }

    /** Returns the age by which this fraction has failed: 0.1 gives the B10 life. */
    public Estimate life(double fraction) {
        double z = fitter.distribution().law().quantile(ArgumentChecks.fraction(fraction, "A fraction failed"));
        return ratio(a.plus(z), b).map(offset -> Math.exp(centre + offset));
    }

    /** Returns the probability of surviving beyond an age. */
    public Estimate reliability(double time) {
        return logSurvival(time).map(Math::exp);
    }

    /** Returns the probability of failing by an age, with its digits also where it is tiny. */
    public Estimate fractionFailed(double time) {
        return logSurvival(time).map(log -> 0 - Math.expm1(log));
    }

    private Estimate logSurvival(double time) {
        if (time == 0) {
            return new Estimate(0, 0, 0);
        }
        double y = Math.log(ArgumentChecks.positive(time, "A time")) - centre;
        LinearForm z = maximum.constant(0).plus(y, b).plus(-1, a);
        return ratio(z, maximum.constant(1)).map(fitter.distribution().law()::logSurvival);
    }

    Estimate ratio(LinearForm numerator, LinearForm denominator) {
        double value = maximum.valueOf(numerator) / maximum.valueOf(denominator);
        if (fitter.limits() == LimitMethod.WALD) {
            double margin = critical
                    * maximum.standardError(numerator.plus(-value, denominator))
                    / maximum.valueOf(denominator);
            return new Estimate(value, value - margin, value + margin);
        }
        ProfileLimits limits = new ProfileLimits(maximum, critical);
        return new Estimate(
                value, limits.ofRatio(numerator, denominator, -1), limits.ofRatio(numerator, denominator, 1));
    }

    @Override
    public String toString() {
        return curve().toString();
    }
}
