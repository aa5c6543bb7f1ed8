package org.outlast.nonparametric;

import org.outlast.core.data.Sample;

/** Kaplan and Meier's estimate, with Greenwood's variance. */
final class ProductLimitSteps {
    private ProductLimitSteps() {}

    static CurveSteps of(RiskSets sets) {
        double[] times = sets.failureTimes();
        CurveSteps steps = new CurveSteps(
                times,
                times,
                sets.firstEntry(),
                sets.lastTime(),
                sets,
                time -> sets.entries() == null ? sets.atRisk(time) : 0);
        Sample exits = sets.exits();
        double survival = 1;
        double variance = 0;
        int next = 0;
        for (int step = 0; step < exits.steps(); step++) {
            long failed = exits.failures(step);
            if (failed > 0) {
                long atRisk = exits.atRisk(step) - sets.yetToEnter(exits.time(step));
                survival *= (double) (atRisk - failed) / atRisk;
                variance += failed / ((double) atRisk * (atRisk - failed));
                steps.survival[next] = survival;
                steps.logVariance[next] = variance;
                steps.watched[next++] = atRisk;
            }
        }
        return steps;
    }
}
