package org.outlast.nonparametric;

import java.util.function.DoubleToLongFunction;
import org.jspecify.annotations.Nullable;

/** The steps of an estimated survival curve, in order of time, before any limits are drawn around them. */
final class CurveSteps {
    /** A step falls somewhere in (from, time], or at the time itself if the two are equal. */
    final double[] from;

    final double[] time;
    final double[] survival;

    /** The variance of the log of the survival; NaN where it is not known. */
    final double[] logVariance;

    /** The units at risk in a step; for intervals, those known to have run through it. */
    final long[] watched;

    /** The age from which the first unit was watched. */
    final double start;

    /** The last age that the data speak of. */
    final double end;

    /** The risk sets, unless the data have intervals. */
    final @Nullable RiskSets riskSets;

    /** For a time before any failure, how many units are known to have run from new until then; 0 with late entry. */
    final DoubleToLongFunction throughout;

    /** The most units watched at once after a step at which the curve falls to 0 and ends. */
    long watchedLater;

    CurveSteps(
            double[] from,
            double[] time,
            double start,
            double end,
            @Nullable RiskSets riskSets,
            DoubleToLongFunction throughout) {
        this.throughout = throughout;
        this.from = from;
        this.time = time;
        this.start = start;
        this.end = end;
        this.riskSets = riskSets;
        survival = new double[time.length];
        logVariance = new double[time.length];
        watched = new long[time.length];
    }
}
