package org.outlast.life.likelihood;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The law of the standardised log life z. Everything is in logs, so that neither tail underflows. */
public enum StandardLaw {
    /** The law of the log of an exponential life. */
    SMALLEST_EXTREME_VALUE,
    /** The standard normal law. */
    NORMAL,
    /** The standard logistic law. */
    LOGISTIC;

    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    /** A function's value and first two derivatives. One instance is written over for row after row. */
    static final class Slopes {
        double value;
        double first;
        double second;

        void set(double newValue, double newFirst, double newSecond) {
            value = newValue;
            first = newFirst;
            second = newSecond;
        }
    }

    /** Returns the z below which this fraction lies. */
    public double quantile(double fraction) {
        return switch (this) {
            case SMALLEST_EXTREME_VALUE -> Math.log(-Math.log1p(-fraction));
            case NORMAL -> -ROOT_TWO * InverseErfc.value(2 * fraction);
            case LOGISTIC -> Math.log(fraction) - Math.log1p(-fraction);
        };
    }

    /** Returns the log of the probability of exceeding z. */
    public double logSurvival(double z) {
        return switch (this) {
            case SMALLEST_EXTREME_VALUE -> -Math.exp(z);
            case NORMAL ->
                z > 0
                        ? Math.log(Erfcx.value(z / ROOT_TWO) / 2) - z * z / 2
                        : Math.log1p(-Erfc.value(-z / ROOT_TWO) / 2);
            case LOGISTIC -> -Math.max(z, 0) - Math.log1p(Math.exp(-Math.abs(z)));
        };
    }

    /** Returns the hazard at z. */
    public double hazard(double z) {
        Slopes slopes = new Slopes();
        logSurvival(z, slopes);
        return -slopes.first;
    }

    void logSurvival(double z, Slopes out) {
        if (this == SMALLEST_EXTREME_VALUE) {
            double value = -Math.exp(z);
            out.set(value, value, value);
        } else if (this == NORMAL) {
            double value = logSurvival(z);
            double hazard = z > 5
                    ? Math.sqrt(2 / Math.PI) / Erfcx.value(z / ROOT_TWO)
                    : Math.exp(-z * z / 2 - LOG_ROOT_TWO_PI - value);
            out.set(value, -hazard, -hazard * (hazard - z));
        } else {
            double odds = Math.exp(-Math.abs(z));
            double larger = 1 / (1 + odds);
            out.set(-Math.max(z, 0) - Math.log1p(odds), z > 0 ? -larger : -odds * larger, -odds * larger * larger);
        }
    }

    void logDensity(double z, Slopes out) {
        if (this == SMALLEST_EXTREME_VALUE) {
            double hazard = Math.exp(z);
            out.set(z - hazard, 1 - hazard, -hazard);
        } else if (this == NORMAL) {
            out.set(-z * z / 2 - LOG_ROOT_TWO_PI, -z, -1);
        } else {
            logSurvival(z, out);
            out.set(z + 2 * out.value, 1 + 2 * out.first, 2 * out.second);
        }
    }

    void logCumulative(double z, Slopes out) {
        if (this != SMALLEST_EXTREME_VALUE) {
            logSurvival(-z, out);
            out.first = -out.first;
            return;
        }
        double hazard = Math.exp(z);
        if (hazard < 1e-8) {
            out.set(z - hazard / 2, 1 - hazard / 2, -hazard / 2);
        } else if (hazard > 700) {
            out.set(0, 0, 0);
        } else {
            double grown = Math.expm1(hazard);
            double first = hazard / grown;
            out.set(-Math.log1p(1 / grown), first, first * (1 - hazard - first));
        }
    }
}
