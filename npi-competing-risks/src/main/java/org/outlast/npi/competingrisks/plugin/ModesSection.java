package org.outlast.npi.competingrisks.plugin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.outlast.core.RunContext;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.IntervalChart;
import org.outlast.core.chart.IntervalChart.Interval;
import org.outlast.core.data.Dataset;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Question;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.Verdict;
import org.outlast.core.survival.Bounds;
import org.outlast.npi.competingrisks.Indication;
import org.outlast.npi.competingrisks.Mode;
import org.outlast.npi.competingrisks.ModeRisk;
import org.outlast.npi.competingrisks.NextFailure;
import org.outlast.npi.competingrisks.NpiCompetingRisks;
import org.outlast.npi.competingrisks.SurvivalPoint;

/** Which mode fails the next unit: the summary, the headline values, and the table and chart of the modes. */
final class ModesSection {
    private static final String TITLE = "Probability that each mode fails the next unit";
    private static final String INDEPENDENT = " The modes are assumed to be independent.";
    private static final String NO_TEST =
            " An indication is not a significance test: equally likely modes often give one too.";
    private static final int MOST_BARS = 24;
    private static final int PRIORITY = 100;

    /** A weak lead of less than this in both bounds is worded as about even. */
    private static final double SLIGHT = 0.03;

    private final Dataset data;
    private final int competing;
    private final NextFailure next;
    private final List<ModeRisk> ranked;
    private final Indication indication;

    ModesSection(Dataset data, NpiCompetingRisks risks, RunContext context) {
        this.data = data;
        competing = risks.modeCount();
        next = risks.nextFailure(context);
        ranked = next.ranked();
        indication = next.indication();
    }

    NextFailure next() {
        return next;
    }

    /** Returns the modes' names, likeliest first. */
    List<String> ranked() {
        return ranked.stream().map(risk -> risk.mode().name()).toList();
    }

    String summary(SurvivalPoint headline) {
        if (ranked.size() < 2) {
            String seen = data.causes().isEmpty()
                    ? "The data name no failure modes"
                    : "There is only one failure mode, " + ranked.get(0).mode().name();
            return (data.groups().size() > 1 ? "With the groups pooled, the" : "The")
                    + " probability that the next unit survives beyond "
                    + data.timeUnit().age(headline.time()) + " is "
                    + range(headline.bounds()) + ". " + seen + ", so there are none to compare."
                    + (competing > 1 ? " The " + Phrases.count(competing) + " modes are assumed independent." : "");
        }
        if (data.failures() == 0) {
            return "No unit has failed, so the data cannot say which mode will fail the next: each has a probability"
                    + " between 0% and 100%." + INDEPENDENT;
        }
        ModeRisk first = ranked.get(0);
        ModeRisk rival = rival();
        if (indication == Indication.NONE) {
            return "No mode stands out as the likeliest to fail the next unit. The probability is "
                    + range(first.bounds()) + " for " + described(first) + ", and " + range(rival.bounds()) + " for "
                    + described(rival) + "." + INDEPENDENT;
        }
        if (indication == Indication.WEAK) {
            return "There is only a weak indication that " + described(first)
                    + " is the likeliest to fail the next unit, with a probability " + range(first.bounds())
                    + ". Both bounds are the highest, but the range overlaps that of " + described(rival)
                    + ", which is " + range(rival.bounds()) + "." + NO_TEST + INDEPENDENT;
        }
        return "The next unit is likeliest to fail by " + described(first) + ", with a probability "
                + range(first.bounds()) + ". The indication is strong: no other mode's probability can be above "
                + Phrases.percent(rival.bounds().upper()) + ", the upper bound for " + described(rival) + "." + NO_TEST
                + INDEPENDENT;
    }

    /** Returns the reply to what fails next, unless the data have no modes to choose among. */
    Optional<Finding> finding(List<Notice> warnings) {
        if (ranked.size() < 2 || data.causes().size() < 2) {
            return Optional.empty();
        }
        Finding finding = Finding.of(Question.NEXT_MODE, Verdict.ESTIMATE, PRIORITY, reply())
                .withChart("modes");
        String first = ranked.get(0).mode().name();
        finding = indication == Indication.NONE
                ? finding.withHeadline("no likeliest mode")
                : finding.about(first)
                        .withHeadline("next to fail: " + (indication == Indication.WEAK ? "perhaps " : "")
                                + Phrases.label("mode", first));
        for (Notice warning : warnings) {
            finding = finding.withWarning(warning);
        }
        return Optional.of(finding);
    }

    private String reply() {
        if (data.failures() == 0) {
            return "No unit has failed, so any mode may come first.";
        }
        ModeRisk first = ranked.get(0);
        ModeRisk rival = rival();
        if (indication == Indication.WEAK
                && first.bounds().lower() - rival.bounds().lower() < SLIGHT
                && first.bounds().upper() - rival.bounds().upper() < SLIGHT) {
            return "It is about even between " + described(first) + " (" + range(first.bounds()) + ") and "
                    + described(rival) + " (" + range(rival.bounds()) + ").";
        }
        return switch (indication) {
            case NONE ->
                "No mode stands out: the chance is " + range(first.bounds()) + " for " + described(first) + ", and "
                        + range(rival.bounds()) + " for " + described(rival) + ".";
            case WEAK ->
                "The likeliest is " + described(first) + " (" + range(first.bounds()) + "), but " + described(rival)
                        + " (" + range(rival.bounds()) + ") is not ruled out.";
            case STRONG ->
                "The likeliest is " + described(first) + " (" + range(first.bounds()) + "), ahead of "
                        + described(rival)
                        + " (" + range(rival.bounds()) + "). That is an estimate from "
                        + Phrases.count(data.failures(), "failure")
                        + ", not a test.";
        };
    }

    /** Returns the mode with the highest upper bound among those that the first is least clearly ahead of. */
    private ModeRisk rival() {
        return ranked.stream()
                .skip(1)
                .filter(other -> Indication.of(ranked.get(0).bounds(), other.bounds()) == indication)
                .max(Comparator.comparingDouble(other -> other.bounds().upper()))
                .orElseThrow();
    }

    private static String described(ModeRisk risk) {
        Mode mode = risk.mode();
        if (mode.isUnseen()) {
            return "any one unseen mode";
        }
        if (mode.causes().size() > 1) {
            return "the pool \"" + mode.name() + "\" of "
                    + Phrases.count(mode.causes().size(), "mode");
        }
        if (mode.name().toLowerCase(Locale.ROOT).startsWith("mode")) {
            return mode.name();
        }
        // A name in lower case would read as part of the sentence.
        return "mode " + (Character.isLowerCase(mode.name().charAt(0)) ? '"' + mode.name() + '"' : mode.name());
    }

    private static String range(Bounds bounds) {
        return Phrases.between(bounds.lower(), bounds.upper());
    }

    void addTo(Report.Builder report) {
        report.value(Field.count("modes", "Modes"), ranked.isEmpty() ? 0 : competing);
        if (ranked.isEmpty()) {
            return;
        }
        addValues(report);
        report.table(table());
        if (ranked.size() > 1) {
            report.chart(chart());
        }
        addNotices(report);
    }

    private void addValues(Report.Builder report) {
        ModeRisk first = ranked.get(0);
        boolean leads = competing == 1 || indication != Indication.NONE;
        Cell none = Cell.undefined("No mode is the likeliest: none has both bounds above those of every other.");
        report.value(
                        Field.text("likeliest", "Likeliest mode"),
                        leads ? first.mode().name() : none)
                .value(
                        Field.probability("lower", "Its lower probability"),
                        leads ? first.bounds().lower() : none)
                .value(
                        Field.probability("upper", "Its upper probability"),
                        leads ? first.bounds().upper() : none)
                .value(
                        Field.text("indication", "Indication"),
                        competing == 1
                                ? Cell.none("one mode only")
                                : indication.name().toLowerCase(Locale.ROOT));
    }

    private Table table() {
        boolean masking = next.maskedFailures() > 0;
        List<Field> columns = new ArrayList<>(List.of(
                Field.text("mode", "Mode"),
                Field.count("failures", "Failures"),
                Field.probability("lower", "Lower"),
                Field.probability("upper", "Upper"),
                Field.probability("cumulative_incidence", "Cumulative incidence")));
        if (masking) {
            columns.add(Field.count("masked", "Masked"));
            columns.add(Field.probability("incidence_lower", "Incidence from"));
            columns.add(Field.probability("incidence_upper", "Incidence to"));
        }
        columns.add(Field.probability("imprecision", "Imprecision"));
        columns.add(Field.probability("bernoulli_lower", "Bernoulli lower"));
        columns.add(Field.probability("bernoulli_upper", "Bernoulli upper"));
        Table.Builder table = Table.builder("modes", TITLE, columns);
        List<Bounds> bernoulli = next.bernoulli();
        for (int mode = 0; mode < bernoulli.size(); mode++) {
            ModeRisk risk = next.risks().get(mode);
            Bounds incidence = risk.cumulativeIncidence();
            List<Object> row = new ArrayList<>(List.of(
                    risk.mode().name(),
                    risk.failures(),
                    risk.bounds().lower(),
                    risk.bounds().upper(),
                    risk.masked() == 0 ? incidence.lower() : SurvivalSection.MASKED));
            if (masking) {
                row.addAll(List.of(risk.masked(), incidence.lower(), incidence.upper()));
            }
            row.addAll(List.of(
                    risk.imprecision(),
                    bernoulli.get(mode).lower(),
                    bernoulli.get(mode).upper()));
            table.row(row.toArray());
        }
        return table.build();
    }

    private IntervalChart chart() {
        List<Interval> bars = ranked.stream()
                .limit(MOST_BARS)
                .map(risk -> new Interval(
                        Phrases.label("Mode", risk.mode().name()),
                        risk.bounds().lower(),
                        risk.bounds().upper(),
                        risk.masked() == 0
                                ? OptionalDouble.of(risk.cumulativeIncidence().lower())
                                : OptionalDouble.empty()))
                .toList();
        String caption = "Each bar runs from the lower to the upper probability."
                + (bars.stream().anyMatch(bar -> bar.point().isPresent())
                        ? " A point is the cumulative incidence up to the last time observed."
                        : "")
                + (ranked.size() > MOST_BARS
                        ? " These are the " + MOST_BARS + " likeliest modes of " + Phrases.count(ranked.size()) + "."
                        : "");
        return new IntervalChart("modes", TITLE, caption, Axis.fromZero("Probability"), bars, List.of());
    }

    private void addNotices(Report.Builder report) {
        for (ModeRisk risk : next.risks()) {
            Mode mode = risk.mode();
            if (mode.isUnseen()) {
                report.notice(Notice.note(
                        "unseen-modes",
                        "The row \"" + mode.name() + "\" stands for any one mode that was never seen ("
                                + Phrases.count(competing - ranked.size() + 1L) + " of the "
                                + Phrases.count(competing) + " that compete)."));
            } else if (!mode.causes().equals(List.of(mode.name()))) {
                report.notice(Notice.note(
                        "modes-pooled", "The mode \"" + mode.name() + "\" pools " + Phrases.list(mode.causes()) + "."));
            }
        }
        if (competing == 1) {
            report.notice(Notice.warning(
                    "one-mode",
                    "The probability of 1 assumes that no other mode exists. If others do, give their total number"
                            + " with --modes."));
        }
        if (next.maskedFailures() > 0) {
            report.notice(Notice.note(
                    "masked-failures",
                    "The mode is not known for " + Phrases.count(next.maskedFailures()) + " of "
                            + Phrases.count(data.failures(), "failure")
                            + ". The bounds allow for every candidate, which widens them."));
        }
    }
}
