package org.outlast.ubact;

import java.util.ArrayList;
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

    /** The most draws that all the results of one call keep. */
    private static final int MOST_KEPT = 10_000_000;

    private final OptionalDouble decay;
    private final Effort.Request request;
    private final long seed;

    Ubact(OptionalDouble decay, Effort.Request request, long seed) {
        this.decay = decay;
        this.request = request;
        this.seed = seed;
    }

    /**
     * Returns the test at level 0.05, with the decay estimated and a fixed seed. The null distribution is simulated
     * with 9,999 replicates. Where that would take more than a few seconds it is approximated, and for very many
     * samples it has fewer replicates; each result says which.
     */
    public static Ubact withDefaults() {
        return new Ubact(OptionalDouble.empty(), Effort.Request.DEFAULT, DEFAULT_SEED);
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
        return new Ubact(OptionalDouble.of(rate), request, seed);
    }

    /**
     * Returns a copy whose verdict has this level, in each direction.
     *
     * @throws InvalidInputException unless it is between 0 and 0.5
     */
    public Ubact withAlpha(double level) {
        return new Ubact(decay, request.withAlpha(level), seed);
    }

    /**
     * Returns a copy that makes this many draws for every sample, however long it takes.
     *
     * @throws InvalidInputException unless it is from 1 to ten million
     */
    public Ubact withReplicates(int count) {
        return new Ubact(decay, request.withReplicates(count), seed);
    }

    /**
     * Returns a copy that always simulates the null distribution (for at most 100,000 units), or always approximates
     * it.
     *
     * @throws InvalidInputException for {@link Computation#EXACT}
     */
    public Ubact withComputation(Computation computation) {
        return new Ubact(decay, request.withComputation(computation), seed);
    }

    /** Returns a copy whose draws start from this seed. */
    public Ubact withSeed(long newSeed) {
        return new Ubact(decay, request, newSeed);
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
     * Tests each sample by itself, in about the time allowed for one, and returns the results in the same order.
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
        context.inParallel(
                "Computing the statistic",
                all.size(),
                i -> observed[i] = ObservedStatistic.of(all.get(i), decay, all.size()));
        List<List<Integer>> jobs = List.copyOf(byNull.values());
        UbactResult[] results = new UbactResult[all.size()];
        forEach(jobs.size(), context, (inner, job) -> {
            NullDistribution draws = nullFor(all.get(jobs.get(job).get(0)), jobs.size(), inner);
            NullDistribution kept = draws.thinned(Math.max(Effort.DEFAULT_REPLICATES / 10, MOST_KEPT / jobs.size()));
            for (int i : jobs.get(job)) {
                results[i] = observed[i].judge(draws, kept, request.alpha());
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

    /** Draws a sample's null distribution, with an even share of the work allowed. */
    NullDistribution nullFor(Sample sample, int sharing, RunContext context) {
        long units = sample.units();
        if (sample.censored() == 0) {
            return nullFor(units, CensoringLaw.NONE, 0, sharing, context);
        }
        double span = ObservedStatistic.span(sample, decay);
        CensoringLaw censoring = ReverseKaplanMeier.of(sample, span);
        // A known decay may expect far more failures than were seen.
        Effort effort = request.choose(units, decay.isPresent() ? units - 0.5 : (double) sample.failures(), sharing);
        NullModel model = effort.computation() == Computation.SIMULATED
                ? NullModel.conditional(sample, span, censoring)
                : new GroupedNullModel(units, censoring);
        // Each pattern of censoring has its own stream, so that many groups do not share one Monte Carlo error.
        long pattern = 0;
        for (int step = 0; step < sample.steps(); step++) {
            pattern = 31 * pattern + 1021 * sample.censored(step) + sample.failures(step);
        }
        return NullDistribution.draw(model, decay.isPresent(), effort, VariateStream.branch(seed, pattern), context);
    }

    /** Draws the null distribution for a known law that censors this share of the units. */
    NullDistribution nullFor(long units, CensoringLaw censoring, double share, int sharing, RunContext context) {
        Effort effort = request.choose(units, units * (1 - share), sharing);
        NullModel model = effort.computation() == Computation.SIMULATED
                ? NullModel.independent(units, censoring)
                : new GroupedNullModel(units, censoring);
        return NullDistribution.draw(model, decay.isPresent(), effort, VariateStream.branch(seed, units), context);
    }
}
