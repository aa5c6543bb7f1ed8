package org.outlast.ubact;

import org.outlast.core.data.Sample;

/** A way to draw a life test whose units have exponential lives of mean 1. Immutable. */
@FunctionalInterface
interface NullModel {
    /** Adds one test's estimate of the life distribution to {@code units.masses}. */
    void draw(SimulatedTest units);

    /** Returns the model in which every unit draws its censoring time from one law. */
    static NullModel independent(long count, CensoringLaw censoring) {
        return units -> units.finish(count, 0, 1, censoring, 0);
    }

    /**
     * Returns the conditional bootstrap: a censored unit keeps its censoring time, and a failed unit draws one from the
     * law beyond its own time. The span is the sample's largest time in mean lives.
     */
    static NullModel conditional(Sample sample, double span, CensoringLaw censoring) {
        double[] times = new double[sample.steps()];
        double[] hazardBefore = new double[sample.steps()];
        for (int step = 0; step < times.length; step++) {
            times[step] = ReverseKaplanMeier.scaledTime(sample, step, span);
            hazardBefore[step] = censoring.hazardAt(Math.nextDown(times[step]));
        }
        return units -> {
            for (int step = 0; step < times.length; step++) {
                for (long i = sample.failures(step); i > 0; i--) {
                    units.add(0, units.censoringTime(censoring, hazardBefore[step]));
                }
                for (long i = sample.censored(step); i > 0; i--) {
                    units.add(0, times[step]);
                }
            }
            units.weigh(1);
        };
    }
}
