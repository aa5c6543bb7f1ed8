package org.outlast.life;

import org.apache.commons.numbers.gamma.LogGamma;

/**
 * One life distribution: log life is mu + sigma Z.
 *
 * @param distribution its family
 * @param mu the location of log life
 * @param sigma the spread of log life
 */
public record LifeCurve(Distribution distribution, double mu, double sigma) {
    /** Checks that sigma is above 0. */
    public LifeCurve {
        ArgumentChecks.positive(sigma, "Sigma");
    }

    /** Returns the age by which this fraction has failed: 0.1 gives the B10 life. */
    public double life(double fraction) {
        return Math.exp(
                mu + sigma * distribution.law().quantile(ArgumentChecks.fraction(fraction, "A fraction failed")));
    }

    /** Returns the probability of surviving beyond an age. */
    public double reliability(double time) {
        return Math.exp(distribution.law().logSurvival(standardised(time)));
    }

    /** Returns the probability of failing by an age, with its digits also where it is tiny. */
    public double fractionFailed(double time) {
        return -Math.expm1(distribution.law().logSurvival(standardised(time)));
    }

    /** Returns the failure rate at an age above 0. */
    public double hazard(double time) {
        return distribution.law().hazard(standardised(ArgumentChecks.positive(time, "A time"))) / sigma / time;
    }

    /** Returns the mean life, which is infinite for a loglogistic with a sigma of 1 or more. */
    public double mean() {
        return switch (distribution) {
            case WEIBULL, EXPONENTIAL -> Math.exp(mu + LogGamma.value(1 + sigma));
            case LOGNORMAL -> Math.exp(mu + sigma * sigma / 2);
            case LOGLOGISTIC ->
                sigma < 1 ? Math.exp(mu) * Math.PI * sigma / Math.sin(Math.PI * sigma) : Double.POSITIVE_INFINITY;
        };
    }

    private double standardised(double time) {
        return (Math.log(time == 0 ? 0 : ArgumentChecks.positive(time, "A time")) - mu) / sigma;
    }
}
