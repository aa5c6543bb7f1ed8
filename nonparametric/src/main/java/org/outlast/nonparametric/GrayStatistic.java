package org.outlast.nonparametric;

import java.util.Arrays;

/**
 * Gray's statistic for one mode. Each failure moves the scores at once, and again through the estimates that later
 * steps use. The covariance is the sum of the squares of those influences, so a first pass finds the scores and the
 * total of the later effects, and a second takes from that total what has gone by. Ties are corrected for as in
 * {@code cuminc} of R's cmprsk.
 */
final class GrayStatistic {
    private final IncidenceSteps rows;
    private final int mode;
    private final int groups;
    private final double[] scores;
    private final double[][] covariance;

    /** The effect on score i, over the steps still to come, of a change in group k's incidence: {@code [k][i]}. */
    private final double[][] later;

    private final double[] atRisk;
    private final double[] own;
    private final double[] competing;
    private final double[] survival;
    private final double[] incidence;

    /** Each group's units that would still be watched had none failed: those at risk over the survival. */
    private final double[] watched;

    private final double[] influence;
    private double pooledIncidence;

    GrayStatistic(IncidenceSteps rows, int mode) {
        this.rows = rows;
        this.mode = mode;
        groups = rows.sizes.length;
        scores = new double[groups];
        covariance = new double[groups - 1][groups - 1];
        later = new double[groups][groups];
        atRisk = new double[groups];
        own = new double[groups];
        competing = new double[groups];
        survival = new double[groups];
        incidence = new double[groups];
        watched = new double[groups];
        influence = new double[groups];
    }

    /** Returns the statistic, or NaN if its covariance is singular. */
    double value() {
        pass(true);
        pass(false);
        Cholesky factor = new Cholesky(covariance);
        return factor.rank() == groups - 1 ? factor.inverseForm(scores) : Double.NaN;
    }

    private void pass(boolean first) {
        Arrays.setAll(atRisk, g -> rows.sizes[g]);
        Arrays.fill(survival, 1);
        Arrays.fill(incidence, 0);
        pooledIncidence = 0;
        int start = 0;
        double failed = 0;
        for (int row = 0; row < rows.count.length; row++) {
            if (rows.mode[row] == mode) {
                own[rows.group[row]] += rows.count[row];
                failed += rows.count[row];
            } else if (rows.mode[row] != IncidenceSteps.CENSORED) {
                competing[rows.group[row]] += rows.count[row];
            }
            if (rows.endsStep[row]) {
                if (failed > 0) {
                    modeFails(failed, first);
                }
                moveOn(first);
                for (; start <= row; start++) {
                    atRisk[rows.group[start]] -= rows.count[start];
                }
                failed = 0;
            }
        }
    }

    private void modeFails(double failed, boolean first) {
        double allWatched = 0;
        double allFree = 0;
        for (int g = 0; g < groups; g++) {
            watched[g] = atRisk[g] > 0 ? atRisk[g] / survival[g] : 0;
            allWatched += watched[g];
            allFree += watched[g] * (1 - incidence[g]);
        }
        double rise = failed / allWatched;
        double hazard = rise / (1 - pooledIncidence);
        pooledIncidence += rise;
        for (int k = 0; k < groups; k++) {
            if (atRisk[k] == 0) {
                continue;
            }
            double after = survivalAfter(k);
            double carried = after > 0 ? 1 - (1 - pooledIncidence) / after : 1;
            for (int i = 0; i < groups - 1; i++) {
                double direct = watched[i] * ((i == k ? 1 : 0) - watched[k] / allWatched);
                later[k][i] += direct == 0 ? 0 : (first ? hazard : -hazard) * direct;
                influence[i] = direct + carried * later[k][i];
            }
            if (first) {
                scores[k] += own[k] - failed * watched[k] * (1 - incidence[k]) / allFree;
            } else {
                addSquare(influence, tieFactor(failed, allWatched * survival[k]) * rise / watched[k]);
            }
        }
    }

    /** Takes in the competing failures of a step, and brings the estimates past it. */
    private void moveOn(boolean first) {
        for (int k = 0; k < groups; k++) {
            if (own[k] + competing[k] == 0) {
                continue;
            }
            double after = survivalAfter(k);
            if (!first && competing[k] > 0 && after > 0) {
                double carried = (1 - pooledIncidence) * survival[k] / (after * atRisk[k]);
                addSquare(later[k], carried * carried * competing[k] * tieFactor(competing[k], atRisk[k]));
            }
            incidence[k] += survival[k] * own[k] / atRisk[k];
            survival[k] = after;
            own[k] = 0;
            competing[k] = 0;
        }
    }

    private double survivalAfter(int g) {
        return survival[g] * (atRisk[g] - own[g] - competing[g]) / atRisk[g];
    }

    private static double tieFactor(double failed, double among) {
        return failed > 1 ? (among - failed) / (among - 1) : 1;
    }

    private void addSquare(double[] vector, double weight) {
        for (int i = 0; i < groups - 1; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] += weight * vector[i] * vector[j];
            }
        }
    }
}
