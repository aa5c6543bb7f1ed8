package org.outlast.nonparametric;

/** All groups as one, at each time of failure: how many were at risk, and how many failed. */
final class PooledSteps {
    final int[] atRisk;
    final int[] failed;

    PooledSteps(int[] atRisk, int[] failed) {
        this.atRisk = atRisk;
        this.failed = failed;
    }

    int steps() {
        return failed.length;
    }

    /** Returns Nelson and Aalen's step of the cumulative hazard. */
    double hazard(int step) {
        return (double) failed[step] / atRisk[step];
    }

    double varianceWeight(int step) {
        return PairTable.varianceWeight(atRisk[step], failed[step]);
    }

    /** Returns the number of units at risk just after the last failure. */
    int survivors() {
        return atRisk[steps() - 1] - failed[steps() - 1];
    }
}
