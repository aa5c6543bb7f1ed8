package org.outlast.masked;

import org.outlast.core.data.Dataset;
import org.outlast.core.survival.Bounds;
import org.outlast.masked.Unreliability.Support;

/** Gastaldi and Gupta's bounds on the empirical distribution function (Lemma 1), and the limits around them. */
final class PopulationsSweep implements UnreliabilitySweep {
    private static final Bounds ANYTHING = new Bounds(0, 1);

    private final PopulationIndex populations;
    private final IntervalKind kind;
    private final ConfidenceLimits limits;
    private final ConfidenceLimits simultaneous;
    private final double lastTime;
    private final FailureCounts all;
    private final FailureCounts soFar;

    PopulationsSweep(
            Dataset data,
            PopulationIndex populations,
            IntervalKind kind,
            ConfidenceLimits limits,
            ConfidenceLimits simultaneous) {
        this.populations = populations;
        this.kind = kind;
        this.limits = limits;
        this.simultaneous = simultaneous;
        lastTime = data.time(data.rows() - 1);
        all = new FailureCounts(populations.names().size());
        soFar = new FailureCounts(populations.names().size());
        populations.visitFailures(0, data.rows(), all);
    }

    @Override
    public void step(int from, int to) {
        populations.visitFailures(from, to, soFar);
    }

    @Override
    public Unreliability at(int population, double time) {
        String name = populations.names().get(population);
        long sure = all.sureOf(population);
        long failed = soFar.sureOf(population);
        long before = soFar.maskedOf(population);
        long after = all.maskedOf(population) - before;
        if (sure == 0) {
            return new Unreliability(name, 0, before, ANYTHING, ANYTHING, Support.NO_SURE_OBSERVATION);
        }
        Bounds bounds = new Bounds((double) failed / (sure + after), (double) (failed + before) / (sure + before));
        double midpoint = (bounds.lower() + bounds.upper()) / 2;
        Bounds interval = switch (kind) {
            case WILSON -> limits.wilson(midpoint, sure);
            case WALD -> limits.wald(midpoint, sure);
            case CAUTIOUS ->
                new Bounds(limits.exactLower(failed, sure + after), limits.exactUpper(failed + before, sure + before));
        };
        // Wald's limit is far too low near 0, which is where a reliability is claimed. Nor may a claim rest on a limit
        // that some classification of the masked failures already passes.
        double forAll = kind == IntervalKind.CAUTIOUS
                ? simultaneous.exactUpper(failed + before, sure + before)
                : Math.max(simultaneous.wilson(midpoint, sure).upper(), bounds.upper());
        return new Unreliability(
                name,
                failed,
                before,
                bounds,
                interval,
                time > lastTime ? Support.BEYOND_DATA : Support.OBSERVED,
                Math.max(forAll, interval.upper()));
    }
}
