package org.outlast.masked;

import java.util.Arrays;
import org.outlast.core.data.Dataset;
import org.outlast.core.survival.Bounds;
import org.outlast.masked.Unreliability.Support;

/**
 * Two Kaplan-Meier estimates for each component: with none, and with all, of the masked failures that may be its own.
 *
 * <p>A step touches only the components that its rows name. Failures of unknown cause would touch all, so their factor
 * 1 - u/n is kept once; a component with d more at that time adds 1 - d/(n - u), and the product is its 1 - (u + d)/n.
 * Greenwood's sum splits in the same way. Components share one risk set, and groups have one each.
 */
final class SeriesSweep implements UnreliabilitySweep, PopulationIndex.FailureVisitor {
    /** A Kaplan-Meier estimate in the form that its limits need. */
    private static final class KaplanMeierSums {
        /** Minus the logarithm of survival: infinite once that is 0. */
        double hazard;

        double greenwood;

        void add(long failures, long atRisk) {
            hazard -= Math.log1p(-(double) failures / atRisk);
            greenwood += failures / ((double) atRisk * (atRisk - failures));
        }
    }

    private final Dataset data;
    private final PopulationIndex populations;
    private final ConfidenceLimits limits;
    private final ConfidenceLimits simultaneous;
    private final FailureCounts soFar;
    private final KaplanMeierSums[] least;
    private final KaplanMeierSums[] most;
    private final KaplanMeierSums unknown = new KaplanMeierSums();

    /** For each population, the units whose sure failure emptied the risk set. That step is left out of its least. */
    private final long[] lastToFail;

    /** For each risk set: its units after the last step, the time of that step, and its units just before it. */
    private final long[] running;

    private final double[] lastTime;
    private final long[] runningBefore;

    /** The step being read: the populations that it names, and their sure and possible failures in it. */
    private final int[] touched;

    private final long[] sureNow;
    private final long[] possibleNow;
    private int touchedCount;
    private long unknownNow;

    SeriesSweep(Dataset data, PopulationIndex populations, ConfidenceLimits limits, ConfidenceLimits simultaneous) {
        this.data = data;
        this.populations = populations;
        this.limits = limits;
        this.simultaneous = simultaneous;
        int count = populations.names().size();
        soFar = new FailureCounts(count);
        least = new KaplanMeierSums[count];
        most = new KaplanMeierSums[count];
        Arrays.setAll(least, population -> new KaplanMeierSums());
        Arrays.setAll(most, population -> new KaplanMeierSums());
        lastToFail = new long[count];
        touched = new int[count];
        sureNow = new long[count];
        possibleNow = new long[count];
        running = new long[populations.areGroups() ? count : 1];
        runningBefore = new long[running.length];
        lastTime = new double[running.length];
        Arrays.fill(lastTime, -1);
        for (int row = 0; row < data.rows(); row++) {
            running[riskSetOfRow(row)] += data.count(row);
        }
    }

    private int riskSetOfRow(int row) {
        return populations.areGroups() ? populations.groupOf(row) : 0;
    }

    private int riskSetOf(int population) {
        return populations.areGroups() ? population : 0;
    }

    @Override
    public void sure(int population, long count) {
        soFar.sure(population, count);
        sureNow[population] += count;
        touch(population, count);
    }

    @Override
    public void masked(int population, long count) {
        soFar.masked(population, count);
        touch(population, count);
    }

    @Override
    public void unknown(long count) {
        soFar.unknown(count);
        unknownNow += count;
    }

    private void touch(int population, long count) {
        if (possibleNow[population] == 0) {
            touched[touchedCount++] = population;
        }
        possibleNow[population] += count;
    }

    @Override
    public void step(int from, int to) {
        populations.visitFailures(from, to, this);
        if (unknownNow > 0) {
            unknown.add(unknownNow, running[0]);
        }
        while (touchedCount > 0) {
            int population = touched[--touchedCount];
            long atRisk = running[riskSetOf(population)];
            if (sureNow[population] == atRisk) {
                lastToFail[population] = atRisk;
            } else if (sureNow[population] > 0) {
                least[population].add(sureNow[population], atRisk);
            }
            most[population].add(possibleNow[population], atRisk - unknownNow);
            sureNow[population] = 0;
            possibleNow[population] = 0;
        }
        unknownNow = 0;
        double time = data.time(from);
        for (int row = from; row < to; row++) {
            int set = riskSetOfRow(row);
            if (lastTime[set] != time) {
                lastTime[set] = time;
                runningBefore[set] = running[set];
            }
            running[set] -= data.count(row);
        }
    }

    @Override
    public Unreliability at(int population, double time) {
        String name = populations.names().get(population);
        int set = riskSetOf(population);
        long atRisk = lastTime[set] == time ? runningBefore[set] : running[set];
        if (atRisk == 0 && lastTime[set] < 0) {
            return new Unreliability(name, 0, 0, new Bounds(0, 1), new Bounds(0, 1), Support.NO_SURE_OBSERVATION);
        }
        double inf = -Math.expm1(-least[population].hazard);
        double lower = limits.logLog(least[population].hazard, least[population].greenwood)
                .lower();
        if (lastToFail[population] > 0) {
            // At 0 the estimate has no variance. The limit just before still holds, as does that of the last units
            // alone.
            inf = 1;
            lower = Math.max(lower, limits.exactLower(lastToFail[population], lastToFail[population]));
        }
        double hazard = most[population].hazard + unknown.hazard;
        double greenwood = most[population].greenwood + unknown.greenwood;
        double upper = upperLimit(limits, hazard, greenwood, atRisk);
        // Greenwood's limit stands still while units leave. A claim may not do better than one without any failure.
        double forAll =
                Math.max(upperLimit(simultaneous, hazard, greenwood, atRisk), upperLimit(simultaneous, 0, 0, atRisk));
        return new Unreliability(
                name,
                soFar.sureOf(population),
                soFar.maskedOf(population),
                new Bounds(inf, Math.max(inf, -Math.expm1(-hazard))),
                new Bounds(lower, upper),
                support(atRisk, upper),
                forAll);
    }

    private static double upperLimit(ConfidenceLimits level, double hazard, double greenwood, long atRisk) {
        if (atRisk == 0) {
            return 1;
        }
        // Without a failure, only the units followed up to this time are known to have survived it.
        return hazard == 0
                ? level.exactUpper(0, atRisk)
                : level.logLog(hazard, greenwood).upper();
    }

    private Support support(long atRisk, double upper) {
        if (atRisk == 0) {
            return Support.BEYOND_DATA;
        }
        return upper < limits.exactUpper(0, atRisk) ? Support.FEW_AT_RISK : Support.OBSERVED;
    }
}
