package org.outlast.npi.precedence.plugin;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.IntervalChart;
import org.outlast.core.chart.IntervalChart.Interval;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Question;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.Verdict;
import org.outlast.core.survival.Bounds;

/** Which group gives the longest-lived next unit. */
final class GroupsSection {
    private static final int MOST_BARS = 24;
    private static final String CAUTION =
            " That is a statement about the next units. It is " + ReportVocabulary.NO_PROOF;
    private static final String TITLE = "Probability that a group's next unit outlives the next of every other";

    /** One bound counts as above another only by this share of it, which is well beyond the rounding of either. */
    private static final double MARGIN = 1e-10;

    private final PrecedenceRequest request;
    private final Map<String, Bounds> longest;
    private final List<String> ranked;

    /** The highest lower bound and the highest upper bound among the groups behind the first. */
    private final Bounds chasers;

    GroupsSection(PrecedenceRequest request, Map<String, Bounds> longest) {
        this.request = request;
        this.longest = longest;
        ranked = request.data().groups().stream()
                .sorted(Comparator.comparingDouble(
                        group -> -(bounds(group).lower() + bounds(group).upper())))
                .toList();
        chasers = ranked.stream()
                .skip(1)
                .map(this::bounds)
                .reduce((a, b) -> new Bounds(Math.max(a.lower(), b.lower()), Math.max(a.upper(), b.upper())))
                .orElseThrow();
    }

    /** Returns the groups by the middle of their bounds, highest first. */
    List<String> ranked() {
        return ranked;
    }

    private Bounds bounds(String group) {
        return Objects.requireNonNull(longest.get(group));
    }

    private static boolean above(double a, double b) {
        return a > b * (1 + MARGIN);
    }

    private boolean isStrong() {
        return above(bounds(ranked.get(0)).lower(), chasers.upper());
    }

    private boolean hasLeader() {
        Bounds first = bounds(ranked.get(0));
        return above(first.lower(), chasers.lower()) && above(first.upper(), chasers.upper());
    }

    String summary() {
        String first = ranked.get(0);
        String count = Phrases.count(ranked.size());
        if (!hasLeader()) {
            return ReportVocabulary.opening(request, "none of the ") + count
                    + " groups stands out as the longest-lived. The"
                    + " probability that a group's next unit outlives the next unit of every other is "
                    + ReportVocabulary.between(bounds(first)) + " for " + first + ", and "
                    + ReportVocabulary.between(bounds(ranked.get(1)))
                    + " for " + ranked.get(1) + ".";
        }
        String rival = ranked.stream()
                .skip(1)
                .filter(group -> bounds(group).upper() == chasers.upper())
                .findFirst()
                .orElseThrow();
        String answer = first + " is the likeliest of the " + count
                + " groups to last longest: the probability that its next unit outlives the next unit of every other is "
                + ReportVocabulary.between(bounds(first)) + ". ";
        if (isStrong()) {
            return ReportVocabulary.opening(request, "group ") + answer
                    + "The indication is strong: no other group's probability can be above "
                    + Phrases.percent(chasers.upper()) + "." + CAUTION;
        }
        return ReportVocabulary.opening(request, "there is only a weak indication that group ") + answer
                + "Both of its bounds are the highest, but the range overlaps that of " + rival + ", which is "
                + ReportVocabulary.between(bounds(rival)) + "." + CAUTION;
    }

    Finding finding() {
        String first = ranked.get(0);
        String second = ranked.get(1);
        Finding finding = Finding.of(
                        Question.LONGEST_LIVED,
                        Verdict.ESTIMATE,
                        ReportVocabulary.PRIORITY,
                        "The chance of giving the longest-lived next unit is " + ReportVocabulary.between(bounds(first))
                                + " for " + Phrases.label("group", first) + ", and "
                                + ReportVocabulary.between(bounds(second)) + " for " + Phrases.label("group", second)
                                + ReportVocabulary.NOT_LIMITS)
                .withHeadline(hasLeader() ? first + " likeliest" : "none stands out")
                .withChart("groups")
                .withDissent(ReportVocabulary.DISSENT)
                .supplementing();
        return isStrong() ? finding.about(first) : finding;
    }

    /** Adds the headline figures, for a report without a pair. */
    void addValuesTo(Report.Builder report) {
        String first = ranked.get(0);
        boolean leads = hasLeader();
        Cell none = Cell.undefined("No group has both the highest lower bound and the highest upper bound.");
        report.value(Field.text("longest", "Likeliest to last longest"), leads ? first : none)
                .value(
                        Field.probability("longest_lower", "Lasts longest, lower"),
                        leads ? bounds(first).lower() : none)
                .value(
                        Field.probability("longest_upper", "Lasts longest, upper"),
                        leads ? bounds(first).upper() : none)
                .value(Field.text("indication", "Indication"), isStrong() ? "strong" : leads ? "weak" : "none");
    }

    void addTo(Report.Builder report) {
        Table.Builder table = Table.builder(
                "groups",
                TITLE,
                ReportVocabulary.GROUP,
                Field.count("units", "Units"),
                Field.count("failures", "Failures"),
                ReportVocabulary.LOWER,
                ReportVocabulary.UPPER);
        request.samples()
                .forEach((group, sample) -> table.row(
                        group,
                        sample.units(),
                        sample.failures(),
                        bounds(group).lower(),
                        bounds(group).upper()));
        List<Interval> bars = ranked.stream()
                .limit(MOST_BARS)
                .map(group -> new Interval(
                        Phrases.label("Group", group),
                        bounds(group).lower(),
                        bounds(group).upper()))
                .toList();
        String caption =
                "Each bar runs from the lower to the upper probability. A bar wholly to the right of another is"
                        + " a strong indication for its group's next unit, which is not a significance test."
                        + (bars.size() < ranked.size()
                                ? " These are the " + MOST_BARS + " likeliest of "
                                        + Phrases.count(ranked.size(), "group") + "."
                                : "");
        report.table(table.build())
                .chart(new IntervalChart("groups", TITLE, caption, Axis.fromZero("Probability"), bars, List.of()));
    }
}
