package org.outlast.nonparametric;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.outlast.core.data.Sample;

/** Two groups side by side at each time when either had a failure: how many were at risk, and how many failed. */
final class PairTable {
    final int steps;
    final double[] time;
    final int[] atRiskX;
    final int[] atRiskY;
    final int[] failedX;
    final int[] failedY;

    PairTable(RiskSets x, RiskSets y) {
        Sample left = x.exits();
        Sample right = y.exits();
        int most = (int) Math.min(left.failures() + right.failures(), (long) left.steps() + right.steps());
        time = new double[most];
        atRiskX = new int[most];
        atRiskY = new int[most];
        failedX = new int[most];
        failedY = new int[most];
        int step = 0;
        int i = 0;
        int j = 0;
        while (step < most && (i < left.steps() || j < right.steps())) {
            double nextX = i < left.steps() ? left.time(i) : Double.POSITIVE_INFINITY;
            double nextY = j < right.steps() ? right.time(j) : Double.POSITIVE_INFINITY;
            time[step] = Math.min(nextX, nextY);
            atRiskX[step] = (int) (left.atRisk(i) - x.yetToEnter(time[step]));
            atRiskY[step] = (int) (right.atRisk(j) - y.yetToEnter(time[step]));
            failedX[step] = nextX <= nextY ? (int) left.failures(i++) : 0;
            failedY[step] = nextY <= nextX ? (int) right.failures(j++) : 0;
            step += failed(step) > 0 ? 1 : 0;
        }
        steps = step;
    }

    int atRisk(int step) {
        return atRiskX[step] + atRiskY[step];
    }

    int failed(int step) {
        return failedX[step] + failedY[step];
    }

    /** Says whether both groups had units at risk, without which a step says nothing of their difference. */
    boolean isContested(int step) {
        return atRiskX[step] > 0 && atRiskY[step] > 0;
    }

    /** Returns X's failures less those expected if the groups were alike. */
    double excess(int step) {
        return ((double) failedX[step] * atRiskY[step] - (double) failedY[step] * atRiskX[step]) / atRisk(step);
    }

    /** Returns the hypergeometric variance of X's failures. */
    double variance(int step) {
        return varianceWeight(atRisk(step), failed(step)) * atRiskX[step] * atRiskY[step];
    }

    /** Returns what multiplies a b in the variance of a step with a + b at risk. */
    static double varianceWeight(double atRisk, double failed) {
        return atRisk > 1 ? failed * (atRisk - failed) / ((atRisk - 1) * atRisk * atRisk) : 0;
    }

    double excess() {
        return sum(this::excess);
    }

    double variance() {
        return sum(this::variance);
    }

    double sum(IntToDoubleFunction term) {
        double sum = 0;
        for (int step = 0; step < steps; step++) {
            sum += term.applyAsDouble(step);
        }
        return sum;
    }

    /** Returns both groups as one. */
    PooledSteps pooled() {
        int[] atRisk = new int[steps];
        int[] failed = new int[steps];
        Arrays.setAll(atRisk, this::atRisk);
        Arrays.setAll(failed, this::failed);
        return new PooledSteps(atRisk, failed);
    }
}
