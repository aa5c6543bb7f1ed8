package org.example.weibull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.example.weibull.WeibullFit.Estimate;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Sample;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Question;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.Verdict;

/** The plugin: it declares the option and turns each group's fit into a report. */
public final class WeibullMethod implements InferenceMethod {
    private static final int FEW_FAILURES = 20;
    private static final int MOST_IN_SUMMARY = 3;
    private static final Parameter<Double> CONFIDENCE = Parameter.number(
                    "confidence", "The level of the two-sided confidence limits.")
            .requiring(level -> level > 0 && level < 1, "between 0 and 1")
            .withDefault(0.95);

    @Override
    public String id() {
        return "weibull";
    }

    @Override
    public String question() {
        return "Which Weibull law fits each group, and by what age have 10% failed?";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CONFIDENCE);
    }

    @Override
    public int requiredSpiLevel() {
        return 2; // for findings and units
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        double confidence = options.get(CONFIDENCE);
        Map<String, Sample> samples = data.samples();
        Map<String, WeibullFit> fits = new LinkedHashMap<>();
        List<String> reasons = new ArrayList<>();
        List<Field> columns = new ArrayList<>(List.of(Field.text("group", "Group"), Field.count("failures", "Failed")));
        columns.addAll(withLimits("shape", "Shape"));
        columns.addAll(withLimits("scale", data.timeUnit().label("Scale")));
        columns.addAll(withLimits("b10", data.timeUnit().label("B10 life")));
        Table.Builder table = Table.builder(
                "fits", "Weibull fits, with " + Phrases.percent(confidence) + " confidence limits", columns);
        samples.forEach((group, sample) -> {
            List<Object> row = new ArrayList<>(List.of(group, sample.failures()));
            Optional<String> reason =
                    WeibullFit.whyNone(sample).map(why -> name(data, group) + " has no Weibull fit: " + why + ".");
            if (reason.isPresent()) {
                reasons.add(reason.get());
                row.addAll(Collections.nCopies(columns.size() - row.size(), Cell.undefined(reason.get())));
            } else {
                WeibullFit fit = new WeibullFit(sample, context);
                fits.put(group, fit);
                Stream.of(fit.shape(confidence), fit.scale(confidence), fit.life(0.1, confidence))
                        .forEach(estimate -> row.addAll(cells(estimate)));
            }
            table.row(row.toArray());
        });
        if (fits.isEmpty()) {
            throw new NotApplicableException(reasons.get(0) + (reasons.size() > 1 ? " Nor has any other group." : ""));
        }
        Report.Builder report = Report.builder(summary(data, fits, confidence))
                .table(table.build())
                .chart(ProbabilityPlot.of(samples, fits, data.timeUnit()));
        fits.forEach(
                (group, fit) -> life(group, fit, confidence, data.timeUnit()).ifPresent(report::finding));
        List<String> small = samples.entrySet().stream()
                .filter(group ->
                        fits.containsKey(group.getKey()) && group.getValue().failures() < FEW_FAILURES)
                .map(Map.Entry::getKey)
                .toList();
        if (!small.isEmpty()) {
            report.notice(Notice.warning(
                    "few-failures",
                    "With under " + FEW_FAILURES + " failures" + (data.hasGroups() ? " in " + Phrases.list(small) : "")
                            + ", the shape tends to be too large and these large-sample limits too narrow."));
        }
        if (data.causes().size() > 1) {
            report.notice(Notice.note(
                    "causes-pooled", "The fit is for failure from any cause. Each cause may have a shape of its own."));
        }
        return report.build();
    }

    /** Its priority is low, so that under {@code run} it stands beside Outlast's own answer and does not replace it. */
    private static Optional<Finding> life(String group, WeibullFit fit, double confidence, UnitOfTime unit) {
        Estimate b10 = fit.life(0.1, confidence);
        if (cells(b10).stream().anyMatch(Cell::isUndefined)) {
            return Optional.empty();
        }
        String sentence = "10% fail by " + unit.number(b10.value()) + " (" + Phrases.percent(confidence) + ": "
                + Phrases.number(b10.lower()) + " to " + Phrases.number(b10.upper()) + "), if lives are Weibull.";
        return Optional.of(Finding.of(Question.LIFE, Verdict.ESTIMATE, 20, sentence)
                .forGroup(group)
                .withHeadline("B10 " + unit.number(b10.value()))
                .withChart("probability_plot"));
    }

    private static List<Field> withLimits(String key, String label) {
        return List.of(
                Field.number(key, label), Field.number(key + "_lower", "from"), Field.number(key + "_upper", "to"));
    }

    private static List<Cell> cells(Estimate estimate) {
        return Stream.of(estimate.value(), estimate.lower(), estimate.upper())
                .map(value -> Cell.finiteOr(
                        value > 0 ? value : Double.NaN,
                        "An estimate or limit is too large or too small to be held as a number."))
                .toList();
    }

    private static String name(Dataset data, String group) {
        return data.hasGroups() ? "Group " + group : "The sample";
    }

    private static String summary(Dataset data, Map<String, WeibullFit> fits, double confidence) {
        StringBuilder words = new StringBuilder();
        fits.entrySet().stream().limit(MOST_IN_SUMMARY).forEach(group -> {
            Estimate shape = group.getValue().shape(confidence);
            Cell life = cells(group.getValue().life(0.1, confidence)).get(0);
            String verdict = shape.lower() > 1
                    ? "shows wear-out"
                    : shape.upper() < 1 ? "shows early failures" : "shows no clear change of failure rate with age";
            words.append(name(data, group.getKey()) + " " + verdict + " (shape " + Phrases.number(shape.value()) + ")"
                    + (life.isUndefined()
                            ? ". "
                            : ", and 10% fail by " + data.timeUnit().number(life.number()) + ". "));
        });
        return words
                + (fits.size() < data.groups().size() || fits.size() > MOST_IN_SUMMARY
                        ? "The table has the other groups. "
                        : "")
                + "This assumes Weibull lifetimes.";
    }
}
