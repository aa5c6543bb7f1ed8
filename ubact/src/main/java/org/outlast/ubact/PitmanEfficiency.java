package org.outlast.ubact;

import org.outlast.core.InvalidInputException;

/**
 * How well the test detects a slight departure from a constant failure rate, in large complete samples, for the paper's
 * two families of alternatives. The paper's (4.4) takes an absolute value. Here the sign is kept: a negative efficacy
 * means that ageing lowers the statistic.
 */
public enum PitmanEfficiency {
    /** Against the failure rate 1 + θ t of {@link LifeLaw#linearFailureRate}. */
    LINEAR_FAILURE_RATE(-3.0 / 4, -11.0 / 8),
    /** Against the failure rate 1 + θ (1 - exp(-t)) of {@link LifeLaw#makeham}. */
    MAKEHAM(-25.0 / 144, -35.0 / 72);

    /** The limits of n times the statistic's variance under the exponential law, from its influence function. */
    private static final double VARIANCE = 989.0 / 1728;

    private static final double VARIANCE_WITH_FIXED_DECAY = 26.0 / 27;

    private final double slope;
    private final double slopeWithFixedDecay;

    PitmanEfficiency(double slope, double slopeWithFixedDecay) {
        this.slope = slope;
        this.slopeWithFixedDecay = slopeWithFixedDecay;
    }

    /** Returns the statistic's derivative in θ at 0, with the decay estimated. */
    public double slope() {
        return slope;
    }

    /** Returns the slope over the statistic's asymptotic standard deviation, with its sign. */
    public double efficacy() {
        return slope / Math.sqrt(VARIANCE);
    }

    /**
     * Returns the signed efficacy with the decay held at 1. It is larger only because θ also shortens the mean life, which
     * the test then takes as known.
     */
    public double efficacyWithFixedDecay() {
        return slopeWithFixedDecay / Math.sqrt(VARIANCE_WITH_FIXED_DECAY);
    }

    /**
     * Returns the efficiency relative to another test, the paper's (4.1): the signed efficacy over that test's. The other
     * test needs its square times as many units for the same power.
     */
    public double relativeTo(double otherEfficacy) {
        if (otherEfficacy == 0 || !Double.isFinite(otherEfficacy)) {
            throw new InvalidInputException(
                    "The other efficacy must be finite and not 0, unlike " + otherEfficacy + ".");
        }
        return efficacy() / otherEfficacy;
    }
}
