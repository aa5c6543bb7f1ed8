package org.outlast.ubact.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.ubact.Censoring;
import org.outlast.ubact.LifeLaw;
import org.outlast.ubact.NullDistribution;
import org.outlast.ubact.UbactDesign;

/** The {@code ubact-design} command: critical values and power, without data. */
public final class UbactDesignMethod implements InferenceMethod {
    private enum Scheme {
        NONE,
        EXPONENTIAL,
        UNIFORM,
        TYPE1
    }

    private static final Parameter<Long> N = Parameter.integer("n", "The number of units planned.")
            .requiring(n -> n >= 2 && n <= Dataset.MAX_UNITS, "from 2 to a billion")
            .withDefault(40L);
    private static final Parameter<List<Double>> SIZES = Parameter.numbers(
                    "sizes", "Other numbers of units for the tables and curves. By default from n / 4 to 2 n.")
            .requiring(sizes -> sizes.size() <= 100, "at most 100 numbers")
            .requiring(
                    sizes -> sizes.stream().allMatch(n -> n >= 2 && n <= Dataset.MAX_UNITS && n % 1 == 0),
                    "whole numbers from 2 to a billion");
    private static final Parameter<Scheme> CENSORING = Parameter.choice(
                    "censoring",
                    "The law of the censoring times: exponential for random losses, uniform for units that enter"
                            + " service at a steady pace, type1 for a test that stops at a fixed time.",
                    Scheme.class)
            .withDefault(Scheme.NONE);
    private static final Parameter<Double> SHARE = Parameter.number(
                    "censored-share",
                    "The share of the units that --censoring censors if the failure rate is constant. By default 0.25.")
            .requiring(share -> share >= 0.001 && share <= 0.999, "from 0.001 to 0.999");
    private static final Parameter<Double> WEIBULL = shape("weibull-shape", "Weibull", 1.5);
    private static final Parameter<Double> GAMMA = shape("gamma-shape", "gamma", 2);
    private static final Parameter<Double> LINEAR = rise("linear-slope", "1 + slope t");
    private static final Parameter<Double> MAKEHAM = rise("makeham-rise", "1 + rise (1 - exp(-t))");
    private static final Parameter<Long> REPLICATES = CommonDeclarations.replicates(
            "How many samples to draw for each critical value. By default 9,999, or 50 / alpha if that is more.");
    private static final Parameter<Long> TRIALS = Parameter.integer(
                    "trials",
                    "How many tests to simulate for each power. By default from 100 to 2,000, as time allows.")
            .requiring(count -> count >= 1 && count <= 1_000_000, "from 1 to 1,000,000");

    /** For {@link java.util.ServiceLoader}. */
    public UbactDesignMethod() {}

    private static Parameter<Double> shape(String name, String law, double usual) {
        return Parameter.number(name, "The shape of the " + law + " law to detect. Above 1 it ages.")
                .requiring(shape -> shape >= 0.2 && shape <= 100, "from 0.2 to 100")
                .withDefault(usual);
    }

    private static Parameter<Double> rise(String name, String rate) {
        return Parameter.number(name, "The ageing to detect when the failure rate is " + rate + ".")
                .requiring(rise -> rise >= 0 && rise <= 100, "from 0 to 100")
                .withDefault(1.0);
    }

    @Override
    public String id() {
        return "ubact-design";
    }

    @Override
    public String question() {
        return "How many units does a test of ageing need?";
    }

    @Override
    public List<String> sources() {
        return CommonDeclarations.SOURCES;
    }

    @Override
    public String example() {
        return "--n 40 --censoring exponential --censored-share 0.2";
    }

    @Override
    public boolean needsData() {
        return false;
    }

    @Override
    public int displayOrder() {
        return 80;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                N,
                SIZES,
                CommonDeclarations.ALPHA,
                CENSORING,
                SHARE,
                WEIBULL,
                GAMMA,
                LINEAR,
                MAKEHAM,
                REPLICATES,
                TRIALS,
                CommonDeclarations.SEED);
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        Scheme scheme = options.get(CENSORING);
        if (scheme == Scheme.NONE && options.isGiven(SHARE)) {
            throw new InvalidInputException(SHARE + " needs " + CENSORING + " exponential, uniform or type1.");
        }
        double share = options.find(SHARE).orElse(0.25);
        UbactDesign complete = design(options);
        UbactDesign design = complete.withCensoring(
                switch (scheme) {
                    case NONE -> Censoring.none();
                    case EXPONENTIAL -> Censoring.exponential(share);
                    case UNIFORM -> Censoring.uniform(share);
                    case TYPE1 -> Censoring.fixedTime(share);
                });
        List<DesignResults.Law> laws = laws(options);
        List<LifeLaw> lifeLaws = laws.stream().map(DesignResults.Law::law).toList();
        List<DesignResults.Size> sizes = new ArrayList<>();
        for (long n : sizes(options)) {
            NullDistribution draws = design.nullDistribution(n, context);
            sizes.add(new DesignResults.Size(
                    n,
                    draws,
                    scheme == Scheme.NONE ? draws : complete.nullDistribution(n, context),
                    n <= UbactDesign.MAX_POWER_UNITS ? design.power(n, lifeLaws, context) : List.of()));
        }
        String censored = Phrases.percent(share) + " censored ";
        String words = switch (scheme) {
            case NONE -> "";
            case EXPONENTIAL -> censored + "at exponential times";
            case UNIFORM -> censored + "at uniform times";
            case TYPE1 -> censored + "at a fixed time";
        };
        return DesignReport.of(
                new DesignResults(options.get(N), options.get(CommonDeclarations.ALPHA), words, laws, sizes));
    }

    private static UbactDesign design(Options options) {
        double alpha = options.get(CommonDeclarations.ALPHA);
        long replicates = options.find(REPLICATES).orElse((long) Math.min(999_999, Math.max(9_999, 50 / alpha - 1)));
        if (1.0 / (1 + replicates) > alpha) {
            throw new InvalidInputException("A level of " + Phrases.time(alpha) + " is beyond the reach of "
                    + Phrases.count(replicates, "replicate") + ". Raise " + REPLICATES + " or "
                    + CommonDeclarations.ALPHA + ".");
        }
        UbactDesign design = UbactDesign.withDefaults()
                .withAlpha(alpha)
                .withSeed(options.get(CommonDeclarations.SEED))
                .withReplicates((int) replicates);
        return options.find(TRIALS).map(Long::intValue).map(design::withTrials).orElse(design);
    }

    private static Set<Long> sizes(Options options) {
        long n = options.get(N);
        Set<Long> sizes = new TreeSet<>(List.of(n));
        options.find(SIZES)
                .map(given -> given.stream().mapToDouble(Double::doubleValue))
                .orElseGet(() -> DoubleStream.of(0.25, 0.5, 0.75, 1.5, 2).map(factor -> factor * n))
                .mapToLong(Math::round)
                .filter(size -> size >= 2 && size <= Dataset.MAX_UNITS)
                .forEach(sizes::add);
        return sizes;
    }

    private static List<DesignResults.Law> laws(Options options) {
        double weibull = options.get(WEIBULL);
        double gamma = options.get(GAMMA);
        double slope = options.get(LINEAR);
        double rise = options.get(MAKEHAM);
        return List.of(
                new DesignResults.Law(
                        "weibull", "Weibull " + Phrases.time(weibull), LifeLaw.weibull(weibull), weibull >= 1),
                new DesignResults.Law("gamma", "Gamma " + Phrases.time(gamma), LifeLaw.gamma(gamma), gamma >= 1),
                new DesignResults.Law(
                        "linear_failure_rate",
                        "Linear rate " + Phrases.time(slope),
                        LifeLaw.linearFailureRate(slope),
                        true),
                new DesignResults.Law("makeham", "Makeham " + Phrases.time(rise), LifeLaw.makeham(rise), true),
                new DesignResults.Law("exponential", "Constant rate", LifeLaw.exponential(), true));
    }
}
