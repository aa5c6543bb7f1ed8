package org.outlast.core.chart;

import java.util.List;

/**
 * An axis. A writer widens its range to take in the data.
 *
 * @param label what it measures
 * @param scale how values are spaced
 * @param includes values that the range must take in besides the data, such as 0 and 1
 */
public record Axis(String label, Scale scale, List<Double> includes) {
    /** How values are spaced. A writer leaves out values that a scale cannot show, and says so. Later releases may add scales. */
    public enum Scale {
        /** Evenly. */
        LINEAR,
        /** By the logarithm, for values above 0. */
        LOG,
        /** By log(-log(1 - p)), for probabilities between 0 and 1, as on Weibull paper. */
        WEIBULL,
        /** By the standard normal quantile, for probabilities between 0 and 1, as on lognormal paper. */
        NORMAL,
        /** By log(p / (1 - p)), for probabilities between 0 and 1, as on loglogistic paper. */
        LOGISTIC
    }

    /** Copies the list and checks that its values are finite. */
    public Axis {
        includes = Series.finite(includes);
    }

    /** Returns a linear axis that fits its data. */
    public static Axis linear(String label) {
        return new Axis(label, Scale.LINEAR, List.of());
    }

    /** Returns a linear axis that starts at 0, as for time. */
    public static Axis fromZero(String label) {
        return new Axis(label, Scale.LINEAR, List.of(0.0));
    }

    /** Returns a linear axis from 0 to 1. */
    public static Axis probability(String label) {
        return new Axis(label, Scale.LINEAR, List.of(0.0, 1.0));
    }

    /** Returns a logarithmic axis. */
    public static Axis log(String label) {
        return new Axis(label, Scale.LOG, List.of());
    }

    /** Returns the probability axis of a Weibull plot. */
    public static Axis weibull(String label) {
        return new Axis(label, Scale.WEIBULL, List.of());
    }

    /** Returns the probability axis of a normal or lognormal plot. */
    public static Axis normal(String label) {
        return new Axis(label, Scale.NORMAL, List.of());
    }

    /** Returns the probability axis of a logistic or loglogistic plot. */
    public static Axis logistic(String label) {
        return new Axis(label, Scale.LOGISTIC, List.of());
    }
}
