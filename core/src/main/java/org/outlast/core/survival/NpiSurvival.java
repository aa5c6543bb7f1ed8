package org.outlast.core.survival;

import org.outlast.core.data.Sample;

/**
 * The lower and upper probability that one more unit survives a time, under Coolen and Yan's assumption rc-A(n).
 *
 * <p>With m units at risk just before a failure, the upper survival is the product of m/(m+1) over the failures so
 * far. The lower is the upper times m/(m+1) for the m units still running. Between censorings the product telescopes,
 * and it is computed that way, so rounding grows with the censoring times alone.
 */
public final class NpiSurvival {
    private final Sample sample;
    private final double[] masses;

    /** The step of the first failure, before which the upper survival is exactly 1. */
    private final int firstFailure;

    private NpiSurvival(Sample sample) {
        this.sample = sample;
        masses = new double[sample.steps()];
        double mass = 1.0 / (sample.units() + 1);
        for (int step = 0; step < masses.length; step++) {
            masses[step] = mass;
            mass = massAfterCensoring(mass, sample.atRisk(step) - sample.failures(step), sample.censored(step));
        }
        firstFailure = sample.failures() == 0 ? sample.steps() : sample.stepAt(sample.timeOfFailure(1));
    }

    /** Applies rc-A(n) to a sample, in one pass. */
    public static NpiSurvival of(Sample sample) {
        return new NpiSurvival(sample);
    }

    /**
     * The one step of rc-A(n), for code that walks rows itself. The mass of each coming failure's interval starts at
     * 1/(n+1), and only censoring changes it.
     *
     * @param mass the mass before the censoring
     * @param atRisk the units running before it
     * @param censored how many of them are censored
     */
    public static double massAfterCensoring(double mass, long atRisk, long censored) {
        return censored == 0 ? mass : mass * (atRisk + 1) / (atRisk - censored + 1);
    }

    /** Returns the sample. */
    public Sample sample() {
        return sample;
    }

    /** Returns the upper survival from this step's time until the next; step -1 is the span before the first. */
    public double upperAfter(int step) {
        return step < firstFailure ? 1 : masses[step] * (sample.atRisk(step) - sample.failures(step) + 1);
    }

    /** Returns the lower survival from this step's time until the next; step -1 is the span before the first. */
    public double lowerAfter(int step) {
        long running = sample.atRisk(step + 1);
        return upperAfter(step) * running / (running + 1);
    }

    /** Returns the bounds on surviving beyond a time. At time 0, before any failure, both are 1. */
    public Bounds at(double time) {
        int step = sample.stepAt(time);
        if (time <= 0 && step < firstFailure) {
            return new Bounds(1, 1);
        }
        return new Bounds(lowerAfter(step), upperAfter(step));
    }
}
