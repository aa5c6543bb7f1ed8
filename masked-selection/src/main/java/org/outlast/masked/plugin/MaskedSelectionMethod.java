package org.outlast.masked.plugin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Report;
import org.outlast.masked.IntervalKind;
import org.outlast.masked.MaskedSelection;
import org.outlast.masked.Model;
import org.outlast.masked.RequiredReliability;

/** The method {@code masked-selection}. It is public for ServiceLoader alone. */
public final class MaskedSelectionMethod implements InferenceMethod {
    private static final Parameter<List<Double>> AT = Parameter.numbers(
                    "at", "The times at which to select. By default the quartiles of the failure times.")
            .withPlaceholder("T1,T2")
            .requiring(times -> !times.isEmpty() && times.stream().allMatch(time -> time >= 0), "zero or more");

    static final Parameter<Double> CONFIDENCE = Parameter.number("confidence", "The confidence of the limits.")
            .requiring(level -> level > 0 && level < 1, "between 0 and 1")
            .withDefault(0.95);

    static final Parameter<IntervalKind> INTERVAL = Parameter.choice(
                    "interval",
                    "The limits of the populations model. Only cautious holds when much is masked.",
                    IntervalKind.class)
            .withDefault(IntervalKind.WILSON);

    private static final Parameter<Double> RELIABILITY = Parameter.number(
                    "reliability",
                    "Also say which are shown to have more than this reliability, and whether the choice is.")
            .requiring(reliability -> reliability > 0 && reliability < 1, "between 0 and 1");

    private static final Parameter<List<String>> RELIABILITY_AT = Parameter.texts(
                    "reliability-at",
                    "In place of --at and --reliability: the times, each with the reliability required then.")
            .withPlaceholder("T1=R1,T2=R2");
    static final Parameter<Model> MODEL = Parameter.choice(
            "model",
            "Compare the failure times given their cause (populations), or each component's own lifetime (series). By"
                    + " default populations for complete data and series for censored.",
            Model.class);

    private static final Parameter<List<String>> COMPONENTS =
            Parameter.texts("components", "All the components, with any that never failed.");

    /** Makes the method. */
    public MaskedSelectionMethod() {}

    @Override
    public String id() {
        return "masked-selection";
    }

    @Override
    public int displayOrder() {
        return 50;
    }

    @Override
    public String question() {
        return "Which component or group is the most reliable at a given time, even if some causes are uncertain?";
    }

    @Override
    public List<String> sources() {
        return List.of("Gastaldi and Gupta, An asymptotic minimax type procedure for nonparametric selection of the "
                + "\"best\" population with partially classified data");
    }

    @Override
    public String example() {
        return "examples/data/appliance.csv --at 1000,2500 --reliability 0.8";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(AT, CONFIDENCE, INTERVAL, RELIABILITY, RELIABILITY_AT, MODEL, COMPONENTS);
    }

    @Override
    public Optional<String> whyNotApplicable(Dataset data, Options options) {
        if (data.failures() == 0 && !options.isGiven(AT) && !options.isGiven(RELIABILITY_AT)) {
            return Optional.of(
                    "No unit failed, so there are no failure times at which to compare. Name times with --at.");
        }
        if (options.isGiven(COMPONENTS) || data.causes().size() > 1) {
            return Optional.empty();
        }
        if (data.causes().size() == 1) {
            return Optional.of("It selects among two or more causes, and the data have only one: "
                    + data.causes().get(0) + ". Name any that never failed with --components.");
        }
        if (data.groups().size() > 1) {
            return Optional.empty();
        }
        return Optional.of("It selects among two or more causes or groups, and the data have "
                + (data.hasGroups() ? "only the group " + data.groups().get(0) : "neither")
                + ". If a column holds them, name it with --cause or --group.");
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        Optional<String> reason = whyNotApplicable(data, options);
        if (reason.isPresent()) {
            throw new NotApplicableException(reason.get());
        }
        MaskedSelection rule = MaskedSelection.withDefaults()
                .withConfidence(options.get(CONFIDENCE))
                .withInterval(options.get(INTERVAL))
                .withComponents(options.find(COMPONENTS).orElse(List.of()));
        rule = options.find(MODEL).map(rule::withModel).orElse(rule);
        Optional<RequiredReliability> required = required(data, options);
        List<Double> times = required.map(RequiredReliability::times).orElseGet(() -> times(data, options));
        return SelectionReport.of(
                new SelectionAnalysis(data, options, rule, rule.select(data, times, context), required), context);
    }

    private static List<Double> times(Dataset data, Options options) {
        return options.find(AT).orElseGet(() -> MaskedSelection.quartiles(data));
    }

    private static Optional<RequiredReliability> required(Dataset data, Options options) {
        Map<Double, Double> byTime = new HashMap<>();
        if (options.isGiven(RELIABILITY_AT) && (options.isGiven(AT) || options.isGiven(RELIABILITY))) {
            throw new InvalidInputException(
                    "--reliability-at gives both the times and the reliabilities. Leave out --at and --reliability.");
        }
        options.find(RELIABILITY).ifPresent(same -> times(data, options).forEach(time -> byTime.put(time, same)));
        Parameter<Double> number = Parameter.number(RELIABILITY_AT.name(), RELIABILITY_AT.description());
        for (String pair : options.find(RELIABILITY_AT).orElse(List.of())) {
            String[] parts = pair.split("=", -1);
            if (parts.length != 2) {
                throw new InvalidInputException(
                        "--reliability-at needs times with their reliabilities, as in 1000=0.9,2500=0.8, not \"" + pair
                                + "\".");
            }
            if (byTime.put(number.parse(List.of(parts[0])), number.parse(List.of(parts[1]))) != null) {
                throw new InvalidInputException("--reliability-at gives the time " + parts[0] + " twice.");
            }
        }
        return byTime.isEmpty() ? Optional.empty() : Optional.of(RequiredReliability.of(byTime));
    }
}
