package org.outlast.life.plugin;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.chart.Chart;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.life.Distribution;
import org.outlast.life.GroupTests;
import org.outlast.life.LifeData;
import org.outlast.life.LifeFitter;
import org.outlast.life.LongestLived;

/** Fits each group and mode in turn, and puts the report of {@code life-fit} together. It serves one run. */
final class FitReport {
    private static final int MOST_IN_SUMMARY = 4;

    private final Dataset data;
    private final Options options;
    private final double level;
    private final LifeFitter fitter;
    private final EstimateWording words;
    private final List<Double> percents;
    private final Map<String, LifeData> groups;
    private final FitTables tables;
    private final Table.Builder ageing;
    private final long masked;

    private final List<FittedUnits> wholes = new ArrayList<>();
    private final List<FittedUnits> drawnModes = new ArrayList<>();
    private final List<String> sentences = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();
    private List<Object> lastWholeRow = List.of();
    private int fitted;

    FitReport(Dataset data, Options options, double level) {
        this.data = data;
        this.options = options;
        this.level = level;
        fitter = FitOptions.fitter(options);
        words = new EstimateWording(data.timeUnit(), fitter.confidence());
        percents = options.get(FitOptions.PERCENTS).stream().distinct().sorted().toList();
        groups = LifeData.byGroup(data);
        double longest = groups.values().stream()
                .mapToDouble(LifeData::longestTime)
                .max()
                .orElse(0);
        tables = new FitTables(words, percents, LifeTables.times(options, longest));
        ageing = AgeingAnswer.table(words);
        masked = data.causes().isEmpty()
                ? 0
                : IntStream.range(0, data.rows())
                        .filter(row -> Double.isFinite(data.right(row))
                                && !data.causes(row).isCertain())
                        .mapToLong(data::count)
                        .sum();
    }

    Report build(RunContext context) {
        groups.forEach((group, units) -> {
            context.progress("Fitting", wholes.size(), groups.size());
            FittedUnits whole = fit(group, Optional.empty(), units);
            wholes.add(whole);
            lastWholeRow = tables.add(whole);
            List<FittedUnits> modes = new ArrayList<>();
            for (String cause : data.causes()) {
                context.checkCancelled();
                modes.add(fit(group, Optional.of(cause), units.forMode(cause)));
            }
            modes.forEach(tables::add);
            addWhole(whole, modes);
            if (!modes.isEmpty()) {
                addModes(whole, modes);
            }
        });
        boolean compared = data.shapes().contains(DataShape.INTERVALS) && groups.size() > 1 && data.failures() > 0;
        if (fitted == 0 && !compared && wholes.stream().allMatch(whole -> whole.bound.isEmpty())) {
            throw new NotApplicableException(whyNone(wholes));
        }
        Optional<GroupTests> tests = groups.size() > 1 ? GroupTests.of(groups.values(), common()) : Optional.empty();
        if (compared) {
            addLongestLived(tests);
        }
        Report.Builder report = Report.builder(summary(tests));
        addValues(report, tests);
        tables.build().forEach(report::table);
        if (!options.isGiven(FitOptions.SHAPE)) {
            report.table(ageing.build());
        }
        tests.ifPresent(found -> report.table(FitTables.of(found, common().distribution())));
        charts().forEach(report::chart);
        notices.forEach(report::notice);
        findings.forEach(report::finding);
        return report.build();
    }

    private static String whyNone(List<FittedUnits> wholes) {
        return wholes.stream().map(FittedUnits::reason).distinct().count() == 1
                ? (wholes.size() > 1 ? "In each group: " : "") + wholes.get(0).reason()
                : String.join(
                        " ",
                        wholes.stream()
                                .limit(MOST_IN_SUMMARY)
                                .map(whole -> whole.named(whole.reason()))
                                .toList());
    }

    private FittedUnits fit(String group, Optional<String> mode, LifeData units) {
        return new FittedUnits(group, groups.size() == 1, mode, units, fitter, FitOptions.wantsBest(options));
    }

    /** Returns the fitter for comparing groups: of the distribution that all were fitted with, or else the Weibull. */
    private LifeFitter common() {
        List<Distribution> used = wholes.stream()
                .filter(FittedUnits::hasFit)
                .map(FittedUnits::distribution)
                .distinct()
                .toList();
        return used.size() == 1 ? fitter.withDistribution(used.get(0)) : fitter;
    }

    private void addWhole(FittedUnits whole, List<FittedUnits> modes) {
        boolean shapeKnown = options.isGiven(FitOptions.SHAPE);
        Optional<AgeingAnswer> answer = shapeKnown ? Optional.empty() : AgeingAnswer.of(whole, level, words);
        Optional<Notice> hidden = answer.flatMap(found -> found.hiddenTrends(modes));
        RecordingCaveats recording = new RecordingCaveats(whole.name(), whole.data, words);
        recording.zeroTimes().ifPresent(notices::add);
        Set<Notice> onLife = new LinkedHashSet<>();
        if (whole.hasFit()) {
            FitCaveats caveats = new FitCaveats(whole, words);
            onLife.addAll(caveats.about(List.of(10.0)));
            hidden.ifPresent(onLife::add);
            // Modes that age apart explain a poor fit, and say more.
            (hidden.isPresent() ? caveats.betterFit() : caveats.misfit()).ifPresent(onLife::add);
            answer.map(found -> recording.rounding(found.test()))
                    .orElseGet(recording::rounding)
                    .ifPresent(onLife::add);
            notices.addAll(onLife);
            caveats.about(percents.stream().filter(p -> p != 10).toList()).stream()
                    .filter(notice -> !onLife.contains(notice))
                    .forEach(this::addOnTables);
            noteFewFailures(whole);
        }
        boolean drawn = whole.hasFit() && ++fitted <= FitCharts.MOST_DRAWN;
        Finding life = FitFindings.life(whole, words);
        addFinding(life, onLife, drawn);
        if (answer.isPresent()) {
            answer.get().addTo(ageing);
            addFinding(answer.get().finding(), hidden.stream().toList(), drawn);
        } else if (!shapeKnown) {
            findings.add(AgeingAnswer.without(whole));
        }
        sentences.add(whole.named(
                life.sentence() + answer.map(found -> " " + found.meaning()).orElse("")));
    }

    private void addFinding(Finding finding, Collection<Notice> warnings, boolean drawn) {
        Finding complete = drawn ? finding.withChart(FitCharts.PROBABILITY_PLOT) : finding;
        for (Notice warning : warnings) {
            complete = complete.withWarning(warning);
        }
        findings.add(complete);
    }

    private void noteFewFailures(FittedUnits whole) {
        if (whole.data.failures() < FitCaveats.FEW_FAILURES
                && whole.fitter.knownShape().isEmpty()) {
            notices.add(Notice.note(
                    "small-sample",
                    "With under " + FitCaveats.FEW_FAILURES + " failures to a fit, the limits run a little short"
                            + (groups.size() > 1 ? ", and the table tests gives p-values that are too small." : ".")));
        }
    }

    /** Adds a caveat on lives that only the tables give. It is a warning if the user asked for those lives. */
    private void addOnTables(Notice caveat) {
        notices.add(options.isGiven(FitOptions.PERCENTS) ? caveat : Notice.note(caveat.code(), caveat.message()));
    }

    private void addModes(FittedUnits whole, List<FittedUnits> modes) {
        List<FittedUnits> withFit = modes.stream().filter(FittedUnits::hasFit).toList();
        ModeCaveats.of(withFit, percents, words).forEach(this::addOnTables);
        notices.addAll(ModeCaveats.ofReading(data, masked));
        if (drawnModes.size() < FitCharts.MOST_DRAWN) {
            drawnModes.addAll(withFit);
        }
        if (groups.size() == 1 && masked == 0) {
            FitFindings.nextMode(whole, modes, words)
                    .ifPresent(finding -> findings.add(finding.withChart(FitCharts.MODES_PLOT)));
        }
    }

    private void addLongestLived(Optional<GroupTests> tests) {
        LongestLived result = LongestLived.of(groups, common().withConfidence(1 - level));
        Finding finding = FitFindings.longestLived(
                result, groups.size(), common().distribution(), level, new EstimateWording(words.unit(), 1 - level));
        double oneShape =
                tests.flatMap(GroupTests::oneShape).map(test -> test.pValue()).orElse(1.0);
        if (oneShape <= level) {
            finding = finding.withWarning(
                    Notice.warning(
                            "shapes-differ",
                            "The groups' shapes differ (" + Phrases.pValue(oneShape)
                                    + "), so which lasts longer may depend on the age. Compare their lives and reliabilities."));
        }
        findings.add(fitted > 0 ? finding.withChart(FitCharts.PROBABILITY_PLOT) : finding);
    }

    private String summary(Optional<GroupTests> tests) {
        List<String> parts = new ArrayList<>(sentences.subList(0, Math.min(MOST_IN_SUMMARY, sentences.size())));
        if (sentences.size() > MOST_IN_SUMMARY) {
            parts.add("The tables give " + Phrases.count(sentences.size() - MOST_IN_SUMMARY, "more group") + ".");
        }
        Optional<Finding> winner = findings.stream()
                .filter(finding -> finding.question().id().equals("longest-lived"))
                .findFirst();
        if (winner.isPresent()) {
            parts.add(winner.get().question().text() + " " + winner.get().sentence());
        } else if (tests.isPresent()) {
            parts.add("The test of one distribution for the groups gives "
                    + Phrases.pValue(tests.get().oneDistribution().pValue()) + ".");
        }
        return String.join(" ", parts);
    }

    private void addValues(Report.Builder report, Optional<GroupTests> tests) {
        if (groups.size() == 1) {
            for (int i = 0; i < lastWholeRow.size(); i++) {
                report.value(tables.fitFields.get(i), lastWholeRow.get(i));
            }
        }
        tests.ifPresent(found -> {
            found.oneShape()
                    .ifPresent(
                            test -> report.value(Field.pValue("p_one_shape", "p-value of one shape"), test.pValue()));
            report.value(
                    Field.pValue("p_one_distribution", "p-value of one distribution"),
                    found.oneDistribution().pValue());
            report.value(Field.computation(), Computation.APPROXIMATE);
        });
    }

    private List<Chart> charts() {
        FitCharts charts = new FitCharts(words);
        List<Chart> all = new ArrayList<>();
        if (fitted > 0) {
            all.addAll(charts.ofGroups(
                    wholes.stream()
                            .filter(FittedUnits::hasFit)
                            .limit(FitCharts.MOST_DRAWN)
                            .toList(),
                    fitted));
        }
        if (!drawnModes.isEmpty()) {
            all.add(charts.ofModes(drawnModes));
        }
        return all;
    }
}
