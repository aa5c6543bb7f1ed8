package org.outlast.ubact;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.outlast.core.RunContext;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Computation;

/**
 * One design's seeded sequence of draws under a constant failure rate, made as far as a verdict needs. The first so many
 * draws are the same whoever asks, on any number of threads, from the cache or not. For one thread.
 */
final class NullSimulation {
    /** Draws come in blocks with a random stream each. Every look but the last is at the end of a block. */
    private static final int BLOCK = 200;

    /** Fewer draws than this take less time than it is worth to start a thread for. */
    private static final int FEWEST_IN_PARALLEL = 5_000;

    /** At most 32 MB of draws. */
    private static final NullCache CACHE = new NullCache(4_000_000);

    private final NullModel model;
    private final boolean knownDecay;
    private final Computation computation;
    private final long seed;

    /** The number of units if none is censored, since only then do other samples have the same design; or else 0. */
    private final long completeUnits;

    private final List<NullDistribution> atLooks = new ArrayList<>();

    private NullSimulation(
            NullModel model, boolean knownDecay, Computation computation, long seed, long completeUnits) {
        this.model = model;
        this.knownDecay = knownDecay;
        this.computation = computation;
        this.seed = seed;
        this.completeUnits = completeUnits;
    }

    /** Returns the simulation for a number of units whose censoring law is known. */
    static NullSimulation of(long units, CensoringLaw censoring, boolean knownDecay, Computation how, long seed) {
        NullModel model = how == Computation.SIMULATED
                ? test -> test.finish(units, 0, 1, censoring, 0)
                : new GroupedNullModel(units, censoring);
        long completeUnits = censoring.equals(CensoringLaw.NONE) ? units : 0;
        return new NullSimulation(model, knownDecay, how, VariateStream.branch(seed, units), completeUnits);
    }

    /** Returns the simulation for a sample, with the censoring that it shows. */
    static NullSimulation of(Sample sample, OptionalDouble decay, Computation how, long seed) {
        if (sample.censored() == 0) {
            return of(sample.units(), CensoringLaw.NONE, decay.isPresent(), how, seed);
        }
        double span = ObservedStatistic.span(sample, decay);
        NullModel model = how == Computation.SIMULATED
                ? new ConditionalBootstrap(sample, span)
                : new GroupedNullModel(sample.units(), ReverseKaplanMeier.of(sample, span));
        // Each pattern of censoring has its own stream, so that many groups do not share one Monte Carlo error.
        long pattern = 0;
        for (int step = 0; step < sample.steps(); step++) {
            pattern = 31 * pattern + 1021 * sample.censored(step) + sample.failures(step);
        }
        return new NullSimulation(model, decay.isPresent(), how, VariateStream.branch(seed, pattern), 0);
    }

    /** Returns so many draws. It is for a simulation that has no other use. */
    NullDistribution draw(int replicates, RunContext context) {
        return drawUntil(draws -> true, new int[] {replicates}, context);
    }

    /** Returns the draws up to the first look at which they are enough, or the last. Every call has the same looks. */
    NullDistribution drawUntil(Predicate<NullDistribution> enough, int[] looks, RunContext context) {
        for (int look = 0; ; look++) {
            if (look == atLooks.size()) {
                atLooks.add(cachedOrDrawn(look == 0 ? null : atLooks.get(look - 1), looks[look], context));
            }
            if (look == looks.length - 1 || enough.test(atLooks.get(look))) {
                return atLooks.get(look);
            }
        }
    }

    private NullDistribution cachedOrDrawn(@Nullable NullDistribution earlier, int replicates, RunContext context) {
        if (completeUnits == 0) {
            return extend(earlier, replicates, context);
        }
        NullCache.Key key = new NullCache.Key(completeUnits, knownDecay, computation, seed, replicates);
        return CACHE.get(key, () -> extend(earlier, replicates, context));
    }

    private NullDistribution extend(@Nullable NullDistribution earlier, int replicates, RunContext context) {
        OptionalDouble decay = knownDecay ? OptionalDouble.of(1) : OptionalDouble.empty();
        double shift = model instanceof GroupedNullModel grouped ? grouped.shift(new UbactStatistic(decay)) : 0;
        int done = earlier == null ? 0 : earlier.replicates();
        double[] draws = new double[replicates - done];
        RunContext threads = draws.length < FEWEST_IN_PARALLEL ? context.withThreads(1) : context;
        threads.inParallel("Simulating a constant failure rate", (draws.length + BLOCK - 1) / BLOCK, block -> {
            SimulatedTest test = new SimulatedTest(new VariateStream(VariateStream.branch(seed, done / BLOCK + block)));
            DrawStatistic statistic = new DrawStatistic(decay);
            for (int i = block * BLOCK; i < Math.min(draws.length, (block + 1) * BLOCK); i++) {
                context.checkCancelled();
                draws[i] = statistic.of(drawOne(test)) + shift;
            }
        });
        return earlier == null ? NullDistribution.of(computation, draws) : earlier.with(draws);
    }

    private WeightedTimes drawOne(SimulatedTest test) {
        do { // the statistic divides by the squared mean, which must not vanish
            test.masses.clear();
            model.draw(test);
        } while (test.masses.times[test.masses.size - 1] < 1e-100);
        return test.masses;
    }
}
