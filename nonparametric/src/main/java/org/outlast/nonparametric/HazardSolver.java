package org.outlast.nonparametric;

import java.util.Objects;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.report.Phrases;

/**
 * Maximises an {@link IntervalLikelihood}. Two steps take turns, as in Wellner and Zhan's hybrid algorithm: one that
 * rescales each hazard, which suits exact times, and one of the iterative convex minorant, which suits long intervals
 * and sets hazards to exactly 0.
 *
 * <p>It stops on the conditions for a maximum, never on a small step: no hazard has a rising slope, and each that is
 * above 0 has none at all.
 */
final class HazardSolver {
    /** A slope under this share of an interval's survivors counts as none. */
    private static final double TOLERANCE = 1e-8;

    private static final int MOST_ROUNDS = 20_000;

    private final IntervalLikelihood likelihood;
    private final double[] survivors;
    private double[] hazards;
    private IntervalLikelihood.Slopes slopes;

    HazardSolver(IntervalLikelihood likelihood) {
        this.likelihood = likelihood;
        survivors = likelihood.survivors;
        hazards = likelihood.start();
        slopes = Objects.requireNonNull(likelihood.slopes(hazards));
    }

    double[] solve(RunContext context) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double violation = violation();
            if (violation <= TOLERANCE) {
                return hazards;
            }
            context.checkCancelled();
            moveToward(rescaled());
            moveToward(convexMinorant());
        }
        throw new NotApplicableException("Turnbull's estimate did not reach its maximum in "
                + Phrases.count(MOST_ROUNDS, "round") + ". Round the ends of the intervals, or use life-fit.");
    }

    private double violation() {
        double worst = 0;
        for (int j = 0; j < hazards.length; j++) {
            double slope = survivors[j] == 0 ? 0 : slopes.pull[j] / survivors[j] - 1;
            worst = Math.max(worst, hazards[j] > 0 ? Math.abs(slope) : slope);
        }
        return worst;
    }

    /** Multiplies the odds of failing in each interval by its pull over its survivors. */
    private double[] rescaled() {
        double[] target = new double[hazards.length];
        for (int j = 0; j < target.length; j++) {
            target[j] = hazards[j] == 0 ? 0 : Math.log1p(Math.expm1(hazards[j]) * slopes.pull[j] / survivors[j]);
        }
        return target;
    }

    /** Takes Newton's step in each cumulative hazard alone, and pools neighbours until they rise in order from 0. */
    private double[] convexMinorant() {
        int size = hazards.length;
        int[] starts = new int[size];
        double[] weights = new double[size];
        double[] sums = new double[size];
        int blocks = 0;
        double cumulative = 0;
        for (int j = 0; j < size; j++) {
            cumulative += hazards[j];
            starts[blocks] = j;
            weights[blocks] = Math.max(slopes.curvature[j + 1], 1e-6);
            sums[blocks] = weights[blocks] * cumulative + slope(slopes, j) - (j + 1 < size ? slope(slopes, j + 1) : 0);
            while (blocks > 0
                    && (survivors[starts[blocks]] == 0
                            || sums[blocks] / weights[blocks] <= sums[blocks - 1] / weights[blocks - 1])) {
                blocks--;
                sums[blocks] += sums[blocks + 1];
                weights[blocks] += weights[blocks + 1];
            }
            blocks++;
        }
        double[] target = new double[size];
        double level = 0;
        for (int block = 0; block < blocks; block++) {
            target[starts[block]] =
                    survivors[starts[block]] == 0 ? 0 : Math.max(0, sums[block] / weights[block] - level);
            level += target[starts[block]];
        }
        return target;
    }

    private double slope(IntervalLikelihood.Slopes at, int j) {
        return at.pull[j] - survivors[j];
    }

    /**
     * Goes all the way unless that is well past the maximum on the line. This is judged by slopes, since near the top
     * the gain in likelihood is lost in rounding.
     */
    private void moveToward(double[] target) {
        double rise = slopeToward(target, slopes);
        double share = 1;
        for (int attempt = 0; attempt < 60 && rise > 0; attempt++) {
            double[] trial = new double[target.length];
            for (int j = 0; j < trial.length; j++) {
                trial[j] = (1 - share) * hazards[j] + share * target[j];
            }
            IntervalLikelihood.Slopes there = likelihood.slopes(trial);
            double riseThere = there == null ? Double.NEGATIVE_INFINITY : slopeToward(target, there);
            if (there != null && riseThere >= -rise / 2) {
                hazards = trial;
                slopes = there;
                return;
            }
            share *= Math.max(0.3, rise / (rise - riseThere));
        }
    }

    private double slopeToward(double[] target, IntervalLikelihood.Slopes at) {
        double sum = 0;
        for (int j = 0; j < target.length; j++) {
            sum += (target[j] - hazards[j]) * slope(at, j);
        }
        return sum;
    }
}
