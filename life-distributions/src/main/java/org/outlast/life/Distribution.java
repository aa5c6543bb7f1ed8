package org.outlast.life;

import org.outlast.life.likelihood.StandardLaw;

/** A family of life distributions, in which log life is mu + sigma Z. */
public enum Distribution {
    /** Z is smallest extreme value. The scale is exp(mu) and the shape is 1 / sigma. */
    WEIBULL,
    /** Z is normal. */
    LOGNORMAL,
    /** Z is logistic. */
    LOGLOGISTIC,
    /** Weibull with shape 1: a constant failure rate. */
    EXPONENTIAL;

    StandardLaw law() {
        return switch (this) {
            case WEIBULL, EXPONENTIAL -> StandardLaw.SMALLEST_EXTREME_VALUE;
            case LOGNORMAL -> StandardLaw.NORMAL;
            case LOGLOGISTIC -> StandardLaw.LOGISTIC;
        };
    }
}
