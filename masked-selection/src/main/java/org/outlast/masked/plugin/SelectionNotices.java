package org.outlast.masked.plugin;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.masked.IntervalKind;
import org.outlast.masked.Selection;
import org.outlast.masked.Unreliability;
import org.outlast.masked.Unreliability.Support;

/** The notices of an analysis: one of each kind, however many populations and times it concerns. */
final class SelectionNotices {
    /** Among this many equal populations, some upper 95% limit is too low up to 22% of the time. */
    private static final int MANY_CONTENDERS = 10;

    /** A confidence that keeps that chance under this already allows for the choice. */
    private static final double TOLERATED_RISK = 0.1;

    private final SelectionAnalysis analysis;
    private final List<Notice> notices = new ArrayList<>();

    private SelectionNotices(SelectionAnalysis analysis) {
        this.analysis = analysis;
    }

    static List<Notice> of(SelectionAnalysis analysis, SelectionAnalysis inSeries) {
        SelectionNotices all = new SelectionNotices(analysis);
        all.addReading();
        all.addReach();
        all.addBestOfMany();
        if (analysis.isSeries()) {
            all.addSeries();
        } else {
            all.addPopulations(inSeries);
        }
        all.add(
                selection -> {
                    List<Unreliability> best = selection.best();
                    return best.size() > 1 ? best : List.of();
                },
                (names, times) -> Notice.note(
                        "tie", "At " + times + " none is selected: the best limits are shared, among " + names + "."));
        return all.notices;
    }

    private void addReading() {
        if (!analysis.options().isGiven(MaskedSelectionMethod.MODEL)) {
            notices.add(Notice.note(
                    "model-chosen",
                    analysis.isSeries()
                            ? "Some units are censored, so the model is series: Kaplan-Meier with log-log limits."
                            : "The data are complete, so the model is populations."));
        }
        if (!analysis.comparesGroups() && analysis.data().groups().size() > 1) {
            notices.add(Notice.note(
                    "groups-pooled", "The causes are compared with all groups pooled. --by gives each group apart."));
        }
    }

    private void addReach() {
        addWhere(
                one -> one.support() == Support.NO_SURE_OBSERVATION,
                (names, times) -> Notice.warning(
                        "no-sure-observation",
                        "No observation surely belongs to " + names + ", so the limits there are 0 and 1."
                                + (analysis.comparesGroups()
                                        ? ""
                                        : " --model series credits a component for the time that it survived.")));
        addWhere(
                one -> one.support() == Support.BEYOND_DATA,
                (names, times) -> Notice.warning(
                        "beyond-data",
                        "The data on " + names + " end before " + times
                                + ". The estimates there keep their last value, " + "and the upper limits are 1."));
        add(
                selection -> selection.best().stream()
                        .filter(one -> one.limits().upper() == 1)
                        .toList(),
                (names, times) -> Notice.warning(
                        "uninformative",
                        "At " + times
                                + " every upper limit is 1, so a choice there rests on the lower limits alone and "
                                + "guards against nothing."));
    }

    private void addBestOfMany() {
        add(
                selection -> isBestOfMany(selection) ? selection.best() : List.of(),
                (names, times) -> Notice.note(
                        "best-of-many",
                        "At " + times + " many " + analysis.noun()
                                + "s are close, so the best may just have been lucky,"
                                + " and its own upper limit too low. The summary and any claim of reliability use the"
                                + " simultaneous limit, which allows for that."));
    }

    private boolean isBestOfMany(Selection selection) {
        double upper = selection.best().get(0).limits().upper();
        int contenders = where(
                        selection,
                        one -> one.limits().lower() <= upper && one.limits().upper() < 1)
                .size();
        double tail = (1 - analysis.options().get(MaskedSelectionMethod.CONFIDENCE)) / 2;
        return contenders >= MANY_CONTENDERS && contenders * tail > TOLERATED_RISK;
    }

    private void addSeries() {
        if (analysis.options().isGiven(MaskedSelectionMethod.INTERVAL)) {
            notices.add(Notice.warning(
                    "interval-ignored",
                    "--interval is for the populations model. The series model has its own limits."));
        }
        add(
                selection -> selection.best().stream()
                        .filter(one -> one.support() == Support.FEW_AT_RISK)
                        .toList(),
                (names, times) -> Notice.warning(
                        "few-at-risk",
                        "At " + times + " few units are still running, and the upper limit of " + names + " rests on "
                                + "earlier times. It is too low if failures of that kind come late; the simultaneous limit allows for that."));
        addWhere(
                one -> one.bounds().lower() == 1,
                (names, times) -> Notice.note(
                        "survival-zero",
                        "By " + times + " the last units at risk had failed, which puts the estimate for " + names
                                + " at 1. Go by the lower limit."));
        add(
                selection -> selection.best().get(0).bounds().upper() == 0
                        ? List.of()
                        : where(selection, one -> one.bounds().upper() == 0 && one.support() == Support.OBSERVED),
                (names, times) -> Notice.warning(
                        "unfailed-passed-over",
                        "At " + times + " the choice passes over " + names
                                + ", with no failure at all. A limit without "
                                + "failures rests on just the units still running, and so can be the wider; the data do "
                                + "not show the choice to be better."));
    }

    private void addPopulations(SelectionAnalysis inSeries) {
        IntervalKind kind = analysis.options().get(MaskedSelectionMethod.INTERVAL);
        addWhere(
                one -> kind == IntervalKind.WALD && one.limits().width() == 0,
                (names, times) -> Notice.warning(
                        "zero-width",
                        "At " + times + " the wald interval of " + names + " has no width, as the estimate is 0 or 1. "
                                + "That certainty is false: use --interval wilson or cautious."));
        addWhere(
                one -> one.bounds().width() > one.limits().width(),
                (names, times) -> Notice.warning(
                        "heavy-masking",
                        "At " + times + " so much is masked that the bounds of " + names + " are wider than the "
                                + "confidence interval, which then may not hold. Use --interval cautious."));
        if (!analysis.comparesGroups()) {
            addSeriesDisagreement(inSeries.selections());
        }
    }

    private void addSeriesDisagreement(List<Selection> series) {
        List<Selection> own = analysis.selections();
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            Selection other = series.get(i);
            if (!SelectionAnalysis.names(other.best())
                    .equals(SelectionAnalysis.names(own.get(i).best()))) {
                differences.add(
                        other.selected().map(name -> "component " + name).orElse("a tie") + " at "
                                + analysis.times(List.of(other)));
            }
        }
        if (!differences.isEmpty()) {
            notices.add(Notice.warning(
                    "series-differs",
                    "If these are components of one unit, --model series measures their own reliability, and it chooses "
                            + "differently from the populations model: " + Phrases.list(differences) + "."));
        }
    }

    private static List<Unreliability> where(Selection selection, Predicate<Unreliability> test) {
        return selection.populations().stream().filter(test).toList();
    }

    private void addWhere(Predicate<Unreliability> test, BiFunction<String, String, Notice> notice) {
        add(selection -> where(selection, test), notice);
    }

    /** Adds a notice, worded from the populations and the times concerned, if there are any. */
    private void add(Function<Selection, List<Unreliability>> concerned, BiFunction<String, String, Notice> notice) {
        Set<String> names = new LinkedHashSet<>();
        List<Selection> times = new ArrayList<>();
        for (Selection selection : analysis.selections()) {
            List<Unreliability> found = concerned.apply(selection);
            if (!found.isEmpty()) {
                names.addAll(SelectionAnalysis.names(found));
                times.add(selection);
            }
        }
        if (!times.isEmpty()) {
            notices.add(notice.apply(analysis.named(names), analysis.times(times)));
        }
    }
}
