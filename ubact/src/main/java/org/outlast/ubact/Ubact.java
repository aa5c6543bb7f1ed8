package org.outlast.ubact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ObjIntConsumer;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Computation;

/**
 * The test of a constant failure rate against UBACT ageing ("used better than aged in convex tail ordering"), for
 * complete or right-censored lifetimes. Immutable and thread-safe.
 *
 * <pre>{@code
 * UbactResult result = Ubact.withDefaults().test(Sample.complete(hours));
 * if (result.verdict() == UbactResult.Verdict.AGEING) { ... }
 * }</pre>
 */
public final class Ubact {
    static final long DEFAULT_SEED = 1;

    /** From this many samples on, the threads take a sample each, and do not share one's draws. */
    private static final int MANY_SAMPLES = 16;

    /** Fewer distinct times than this are not worth starting a thread for. */
    private static final int MANY_TIMES = 2_000;

    /** The most draws that all the results of one call keep. */
    private static final int MOST_KEPT = 10_000_000;

    private static final int FEWEST_KEPT = 999;

    private final OptionalDouble decay;
    private final SimulationOptions options;
    private final long seed;

    private Ubact(OptionalDouble decay, SimulationOptions options, long seed) {
        this.decay = decay;
        this.options = options;
        this.seed = seed;
    }

    /**
     * Returns the test at level 0.05, with the decay estimated and a fixed seed. The null distribution is drawn
     * until the verdict is clear: at most 9,999 times for a complete sample and 1,999 times for a censored one. Beyond 300
     * units it is approximated. Each result says what was done.
     */
    public static Ubact withDefaults() {
        return new Ubact(OptionalDouble.empty(), SimulationOptions.DEFAULT, DEFAULT_SEED);
    }

    /**
     * Returns a copy that takes the decay, the failure rate of very old units, as known. The null hypothesis is then
     * the exponential law with this very rate.
     *
     * @throws InvalidInputException unless it is finite and above 0
     */
    public Ubact withDecay(double rate) {
        if (!(rate > 0 && rate < Double.POSITIVE_INFINITY)) {
            throw new InvalidInputException("The decay must be finite and above 0, not " + rate + ".");
        }
        return new Ubact(OptionalDouble.of(rate), options, seed);
    }

    /**
     * Returns a copy whose verdict has this level, in each direction.
     *
     * @throws InvalidInputException unless it is between 0 and 0.5
     */
    public Ubact withAlpha(double level) {
        return new Ubact(decay, options.withAlpha(level), seed);
    }

    /**
     * Returns a copy that makes this many draws for every sample, however long it takes.
     *
     * @throws InvalidInputException unless it is from 1 to ten million
     */
    public Ubact withReplicates(int count) {
        return new Ubact(decay, options.withReplicates(count), seed);
    }

    /**
     * Returns a copy that always simulates the null distribution (for at most 100,000 units), or always approximates
     * it.
     *
     * @throws InvalidInputException for {@link Computation#EXACT}
     */
    public Ubact withComputation(Computation computation) {
        return new Ubact(decay, options.withComputation(computation), seed);
    }

    /** Returns a copy whose draws start from this seed. */
    public Ubact withSeed(long newSeed) {
        return new Ubact(decay, options, newSeed);
    }

    /** Returns why a sample cannot be tested, as a sentence, or empty if it can. */
    public static Optional<String> whyNotApplicable(Sample sample) {
        if (sample.failures() == 0) {
            return Optional.of("No unit failed, and a test of ageing needs failures at two or more different times.");
        }
        int first = sample.stepAt(sample.timeOfFailure(1));
        if (sample.failures(first) < sample.failures()) {
            return Optional.empty();
        }
        return Optional.of((sample.failures() == 1 ? "Only one unit failed" : "All the failures are at one time")
                + ", and a test of ageing needs failures at two or more different times.");
    }

    /** Returns the {@link #statistic(Sample) statistic} of units that all failed, at times in any order. */
    public double statistic(double... failureTimes) {
        return statistic(Sample.complete(failureTimes));
    }

    /**
     * Returns the statistic alone. It is exact up to about 5,000 distinct failure times, and within 1e-6 beyond.
     *
     * @throws NotApplicableException if every time is 0
     */
    public double statistic(Sample sample) {
        if (WeightedTimes.largestTime(sample) == 0) {
            throw new NotApplicableException("Every time is 0, and the statistic divides by the mean life.");
        }
        return ObservedStatistic.statisticFor(sample, decay).reported(1).of(WeightedTimes.of(sample));
    }

    /**
     * Tests a sample on all cores.
     *
     * @throws NotApplicableException for the reason in {@link #whyNotApplicable}
     */
    public UbactResult test(Sample sample) {
        return test(sample, RunContext.create());
    }

    /**
     * Tests a sample on the context's threads. Their number does not change the result.
     *
     * @throws NotApplicableException for the reason in {@link #whyNotApplicable}
     */
    public UbactResult test(Sample sample, RunContext context) {
        return testEach(List.of(sample), context).get(0);
    }

    /**
     * Tests each sample by itself, and returns the results in the same order. Hundreds of samples get fewer draws each.
     *
     * @throws NotApplicableException if {@link #whyNotApplicable} has a reason for any of them
     */
    public List<UbactResult> testEach(List<Sample> samples, RunContext context) {
        List<Sample> all = List.copyOf(samples);
        // Complete samples of one size share a null distribution. A censored sample has its own.
        Map<Long, List<Integer>> byNull = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Sample sample = all.get(i);
            Optional<String> reason = whyNotApplicable(sample);
            if (reason.isPresent()) {
                throw new NotApplicableException(reason.get());
            }
            byNull.computeIfAbsent(sample.censored() == 0 ? sample.units() : -i, key -> new ArrayList<>())
                    .add(i);
        }
        ObservedStatistic[] observed = new ObservedStatistic[all.size()];
        long times = all.stream().mapToLong(Sample::steps).sum();
        RunContext threads = times < MANY_TIMES ? context.withThreads(1) : context;
        threads.inParallel(
                "Computing the statistic",
                all.size(),
                i -> observed[i] = ObservedStatistic.of(all.get(i), decay, all.size()));
        List<List<Integer>> jobs = List.copyOf(byNull.values());
        UbactResult[] results = new UbactResult[all.size()];
        forEach(jobs.size(), context, (inner, job) -> {
            Sample first = all.get(jobs.get(job).get(0));
            NullSimulation simulation = NullSimulation.of(first, decay, options.computationFor(first.units()), seed);
            int[] looks = options.looks(first.censored() > 0, jobs.size());
            int most = Math.max(FEWEST_KEPT, MOST_KEPT / jobs.size());
            Map<Integer, NullDistribution> kept = new HashMap<>();
            for (int i : jobs.get(job)) {
                NullDistribution draws =
                        simulation.drawUntil(soFar -> observed[i].isClear(soFar, options.alpha()), looks, inner);
                NullDistribution thinned = kept.computeIfAbsent(draws.replicates(), count -> draws.thinned(most));
                boolean early = draws.replicates() < looks[looks.length - 1];
                results[i] = observed[i].judge(draws, thinned, options.alpha(), early);
            }
        });
        return List.of(results);
    }

    private static void forEach(int jobs, RunContext context, ObjIntConsumer<RunContext> task) {
        if (jobs >= MANY_SAMPLES) {
            RunContext quiet = quiet(context);
            context.inParallel("Testing the groups", jobs, job -> task.accept(quiet, job));
            return;
        }
        for (int job = 0; job < jobs; job++) {
            task.accept(context, job);
        }
    }

    /** Returns a context for work inside a parallel task. */
    static RunContext quiet(RunContext context) {
        return context.withThreads(1).withListener((stage, fraction) -> {});
    }
}
