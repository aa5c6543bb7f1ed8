package org.outlast.ubact;

import org.outlast.core.InvalidInputException;

/** How a planned test censors its units, given by the share that it censors if the failure rate is constant. */
public final class Censoring {
    private static final Censoring NONE = new Censoring(0, CensoringLaw.NONE);

    final double share;
    final CensoringLaw law;

    private Censoring(double share, CensoringLaw law) {
        this.share = share;
        this.law = law;
    }

    /** Returns a test in which every unit runs until it fails. */
    public static Censoring none() {
        return NONE;
    }

    /**
     * Returns censoring at exponential times, as when units are lost at random.
     *
     * @throws InvalidInputException unless the share is from 0.001 to 0.999
     */
    public static Censoring exponential(double share) {
        double rate = checked(share) / (1 - share);
        return new Censoring(share, new CensoringLaw(time -> rate * time, hazard -> hazard / rate));
    }

    /**
     * Returns censoring at times spread evenly from 0, as when units enter service at a steady pace.
     *
     * @throws InvalidInputException unless the share is from 0.001 to 0.999
     */
    public static Censoring uniform(double share) {
        double end = uniformEnd(checked(share));
        return new Censoring(
                share,
                new CensoringLaw(time -> -Math.log1p(-Math.min(1, time / end)), hazard -> -end * Math.expm1(-hazard)));
    }

    /**
     * Returns a test that stops at a fixed time: type I censoring.
     *
     * @throws InvalidInputException unless the share is from 0.001 to 0.999
     */
    public static Censoring fixedTime(double share) {
        double end = -Math.log(checked(share));
        return new Censoring(share, new CensoringLaw(time -> time < end ? 0 : Double.POSITIVE_INFINITY, hazard -> end));
    }

    /** Solves (1 - exp(-end)) / end = share. The left side falls from 1, and is under 1 / end. */
    private static double uniformEnd(double share) {
        double low = 0;
        double high = 1 / share;
        for (int i = 0; i < 64; i++) {
            double middle = (low + high) / 2;
            if (-Math.expm1(-middle) / middle > share) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private static double checked(double share) {
        if (!(share >= 0.001 && share <= 0.999)) {
            throw new InvalidInputException("The share censored must be from 0.001 to 0.999, not " + share + ".");
        }
        return share;
    }
}
