package org.outlast.ubact.plugin;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Sample;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Report;
import org.outlast.ubact.Ubact;
import org.outlast.ubact.UbactResult;

/** The {@code ubact} command: tests each group for ageing. */
public final class UbactMethod implements InferenceMethod {
    private enum NullChoice {
        AUTO,
        SIMULATED,
        APPROXIMATE
    }

    private static final Parameter<Double> DECAY = Parameter.number(
                    "decay",
                    "The failure rate of very old units, per unit of time, if you know it. The test is then against"
                            + " this very rate. By default it is 1 / the mean life.")
            .requiring(rate -> rate > 0, "above 0")
            .withPlaceholder("RATE");
    private static final Parameter<Long> REPLICATES = CommonDeclarations.replicates(
            "How many samples to draw for each p-value. By default up to 9,999, stopping once the verdict is clear.");
    private static final Parameter<NullChoice> NULL = Parameter.choice(
                    "null-distribution",
                    "Whether to simulate every unit, or to approximate. With auto up to 300 units are simulated.",
                    NullChoice.class)
            .withDefault(NullChoice.AUTO);

    /** For {@link java.util.ServiceLoader}. */
    public UbactMethod() {}

    @Override
    public String id() {
        return "ubact";
    }

    @Override
    public String question() {
        return "Do the units age, or is their failure rate constant?";
    }

    @Override
    public List<String> sources() {
        return CommonDeclarations.SOURCES;
    }

    @Override
    public String example() {
        return "examples/data/liver-cancer.csv";
    }

    @Override
    public int displayOrder() {
        return 60;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CommonDeclarations.ALPHA, DECAY, REPLICATES, CommonDeclarations.SEED, NULL);
    }

    @Override
    public Optional<String> whyNotApplicable(Dataset data, Options options) {
        double[] firstFailure = new double[data.groups().size()];
        boolean[] seen = new boolean[firstFailure.length];
        for (int row = 0; row < data.rows(); row++) {
            int group = data.group(row);
            if (data.failed(row) && !seen[group]) {
                seen[group] = true;
                firstFailure[group] = data.time(row);
            } else if (data.failed(row) && data.time(row) > firstFailure[group]) {
                return Optional.empty();
            }
        }
        return seen.length == 1
                ? Ubact.whyNotApplicable(data.pooled())
                : Optional.of("No group has failures at two or more different times, which a test of ageing needs.");
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        Optional<String> reason = whyNotApplicable(data, options);
        if (reason.isPresent()) {
            throw new NotApplicableException(reason.get());
        }
        Map<String, Sample> samples = data.samples();
        List<Sample> testable =
                samples.values().stream().filter(UbactMethod::isTestable).toList();
        Iterator<UbactResult> results =
                test(options).testEach(testable, context).iterator();
        Map<String, TestedGroup> tested = new LinkedHashMap<>();
        samples.forEach((name, sample) -> {
            if (isTestable(sample)) {
                tested.put(name, new TestedGroup(name, sample, results.next()));
            }
        });
        return AgeingReport.of(
                new TestedGroups(
                        samples,
                        tested,
                        data.hasGroups(),
                        options.get(CommonDeclarations.ALPHA),
                        options.find(DECAY),
                        data.timeUnit()),
                options.isGiven(REPLICATES));
    }

    private static boolean isTestable(Sample sample) {
        return Ubact.whyNotApplicable(sample).isEmpty();
    }

    private static Ubact test(Options options) {
        Ubact test = Ubact.withDefaults()
                .withAlpha(options.get(CommonDeclarations.ALPHA))
                .withSeed(options.get(CommonDeclarations.SEED));
        test = options.find(DECAY).map(test::withDecay).orElse(test);
        test = options.find(REPLICATES)
                .map(Long::intValue)
                .map(test::withReplicates)
                .orElse(test);
        return switch (options.get(NULL)) {
            case AUTO -> test;
            case SIMULATED -> test.withComputation(Computation.SIMULATED);
            case APPROXIMATE -> test.withComputation(Computation.APPROXIMATE);
        };
    }
}
