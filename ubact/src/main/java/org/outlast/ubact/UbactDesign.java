package org.outlast.ubact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Phrases;
import org.outlast.ubact.UbactResult.Verdict;

/** Critical values and power for planning a {@link Ubact} test with the decay estimated. Immutable and thread-safe. */
public final class UbactDesign {
    /** The most units for which power is simulated. */
    public static final int MAX_POWER_UNITS = 10_000;

    private static final int BLOCK = 20;
    private static final int MOST_TRIALS = 1_000_000;
    private static final int DRAWS_FOR_MEAN = 20_000;

    /**
     * How the simulated life tests ended.
     *
     * @param ageing the share that found ageing
     * @param antiAgeing the share that found the opposite
     * @param inconclusive the share in which the test could not tell, or did not apply
     * @param trials how many were simulated; a share's standard error is at most 0.5 / sqrt(trials)
     */
    public record Power(double ageing, double antiAgeing, double inconclusive, int trials) {}

    private final Censoring censoring;
    private final SimulationOptions options;
    private final OptionalInt trials;
    private final long seed;

    private UbactDesign(Censoring censoring, SimulationOptions options, OptionalInt trials, long seed) {
        this.censoring = censoring;
        this.options = options;
        this.trials = trials;
        this.seed = seed;
    }

    /** Returns the plan of a test at level 0.05 without censoring, with a fixed seed. */
    public static UbactDesign withDefaults() {
        return new UbactDesign(Censoring.none(), SimulationOptions.DEFAULT, OptionalInt.empty(), Ubact.DEFAULT_SEED);
    }

    /** Returns a copy with this censoring. It is the same, in mean lives, under every life law. */
    public UbactDesign withCensoring(Censoring newCensoring) {
        return new UbactDesign(newCensoring, options, trials, seed);
    }

    /**
     * Returns a copy whose power is for this level.
     *
     * @throws InvalidInputException unless it is between 0 and 0.5
     */
    public UbactDesign withAlpha(double level) {
        return new UbactDesign(censoring, options.withAlpha(level), trials, seed);
    }

    /**
     * Returns a copy whose null distributions have this many draws, and not 9,999.
     *
     * @throws InvalidInputException unless it is from 1 to ten million
     */
    public UbactDesign withReplicates(int count) {
        return new UbactDesign(censoring, options.withReplicates(count), trials, seed);
    }

    /**
     * Returns a copy that simulates this many life tests for each power. The default is 2,000, or as few as 100 for
     * large or censored samples.
     *
     * @throws InvalidInputException unless it is from 1 to a million
     */
    public UbactDesign withTrials(int count) {
        if (count < 1 || count > MOST_TRIALS) {
            throw new InvalidInputException("The number of trials must be from 1 to a million, not " + count + ".");
        }
        return new UbactDesign(censoring, options, OptionalInt.of(count), seed);
    }

    /** Returns a copy whose draws start from this seed. */
    public UbactDesign withSeed(long newSeed) {
        return new UbactDesign(censoring, options, trials, newSeed);
    }

    /** Returns the size of the efficacy of {@link PitmanEfficiency#LINEAR_FAILURE_RATE}. */
    public static double linearFailureRateEfficacy() {
        return Math.abs(PitmanEfficiency.LINEAR_FAILURE_RATE.efficacy());
    }

    /** Returns the size of the efficacy of {@link PitmanEfficiency#MAKEHAM}. */
    public static double makehamEfficacy() {
        return Math.abs(PitmanEfficiency.MAKEHAM.efficacy());
    }

    /**
     * Returns the statistic's null distribution. At level α, ageing is found below its α quantile, and the opposite
     * above its 1 - α quantile.
     *
     * @throws InvalidInputException unless there are from 2 to a billion units
     */
    public NullDistribution nullDistribution(long units, RunContext context) {
        checkUnits(units, Dataset.MAX_UNITS);
        return NullSimulation.of(units, censoring.law, false, options.computationFor(units), seed)
                .draw(options.replicates().orElse(SimulationOptions.DEFAULT_REPLICATES), context);
    }

    /**
     * Returns the power against each life law, from simulated life tests that get {@link Ubact}'s own verdicts. A
     * censored one is compared with its own null distribution, of 5 / α draws.
     *
     * @throws InvalidInputException unless there are from 2 to {@link #MAX_POWER_UNITS} units
     */
    public List<Power> power(long units, List<LifeLaw> laws, RunContext context) {
        checkUnits(units, MAX_POWER_UNITS);
        NullDistribution complete = withCensoring(Censoring.none()).nullDistribution(units, context);
        double most = censoring.share > 0 ? 300 : 2000;
        int count =
                trials.orElse(100 * (int) Math.max(units > 1000 ? 1 : 2, Math.min(most, 2e7 / units / units) / 100));
        RunContext quiet = Ubact.quiet(context);
        List<Power> powers = new ArrayList<>();
        for (LifeLaw law : laws) {
            double mean = DoubleStream.generate(law.lives(new VariateStream(seed)))
                    .limit(censoring.share > 0 ? DRAWS_FOR_MEAN : 1)
                    .average()
                    .orElseThrow();
            Verdict[] verdicts = new Verdict[count];
            context.inParallel("Simulating tests of " + units + " units", (count + BLOCK - 1) / BLOCK, block -> {
                VariateStream variates =
                        new VariateStream(VariateStream.branch(VariateStream.branch(seed, -units), block));
                DoubleSupplier lives = law.lives(variates);
                for (int i = block * BLOCK; i < Math.min(count, (block + 1) * BLOCK); i++) {
                    verdicts[i] = verdict(sample((int) units, lives, mean, variates), complete, variates, quiet);
                }
            });
            powers.add(new Power(
                    share(verdicts, Verdict.AGEING),
                    share(verdicts, Verdict.ANTI_AGEING),
                    share(verdicts, Verdict.INCONCLUSIVE),
                    count));
        }
        return List.copyOf(powers);
    }

    private Sample sample(int units, DoubleSupplier lives, double mean, VariateStream variates) {
        double[] times = new double[units];
        boolean[] failed = new boolean[units];
        for (int i = 0; i < units; i++) {
            double life = lives.getAsDouble();
            double limit = censoring.share > 0 ? mean * censoring.law.timeAt(variates.exponential()) : life;
            times[i] = Math.min(life, limit);
            failed[i] = life <= limit;
        }
        return Sample.of(times, failed);
    }

    private Verdict verdict(Sample sample, NullDistribution complete, VariateStream variates, RunContext context) {
        if (Ubact.whyNotApplicable(sample).isPresent()) {
            return Verdict.INCONCLUSIVE;
        }
        OptionalDouble estimated = OptionalDouble.empty();
        NullDistribution draws = complete;
        if (sample.censored() > 0) {
            int replicates = (int) Math.min(complete.replicates(), Math.ceil(5 / options.alpha()) - 1);
            draws = NullSimulation.of(
                            sample, estimated, options.computationFor(sample.units()), variates.uniform.nextLong())
                    .draw(replicates, context);
        }
        // A trial is never reported, so its statistic is binned wherever that is quicker.
        return ObservedStatistic.of(sample, estimated, Integer.MAX_VALUE)
                .judge(draws, draws, options.alpha(), false)
                .verdict();
    }

    private static double share(Verdict[] verdicts, Verdict wanted) {
        return (double) Arrays.stream(verdicts).filter(wanted::equals).count() / verdicts.length;
    }

    private static void checkUnits(long units, long most) {
        if (units < 2 || units > most) {
            throw new InvalidInputException(
                    "The number of units must be from 2 to " + Phrases.count(most) + ", not " + units + ".");
        }
    }
}
