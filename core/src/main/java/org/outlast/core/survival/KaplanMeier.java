package org.outlast.core.survival;

import org.outlast.core.data.Sample;

/** The Kaplan-Meier estimate of survival. Beyond the largest time it keeps its last value. */
public final class KaplanMeier {
    private final Sample sample;
    private final double[] survival;

    private KaplanMeier(Sample sample) {
        this.sample = sample;
        survival = new double[sample.steps()];
        // Between censorings the product telescopes: it is taken from the last censoring, not the last step.
        double base = 1;
        long baseAtRisk = sample.units();
        for (int step = 0; step < survival.length; step++) {
            survival[step] = base * ((double) (sample.atRisk(step) - sample.failures(step)) / baseAtRisk);
            if (sample.censored(step) > 0) {
                base = survival[step];
                baseAtRisk = sample.atRisk(step + 1);
            }
        }
    }

    /** Estimates a sample's survival, in one pass. */
    public static KaplanMeier of(Sample sample) {
        return new KaplanMeier(sample);
    }

    /** Returns the survival from this step's time until the next; step -1 is the span before the first. */
    public double after(int step) {
        return step < 0 ? 1 : survival[step];
    }

    /** Returns the estimated probability of surviving beyond a time. */
    public double at(double time) {
        return after(sample.stepAt(time));
    }
}
