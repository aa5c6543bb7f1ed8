package org.outlast.masked.plugin;

import java.util.List;
import java.util.Optional;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Phrases;
import org.outlast.masked.MaskedSelection;
import org.outlast.masked.Model;
import org.outlast.masked.Selection;
import org.outlast.masked.Unreliability;

/** What was asked and what was found, for the parts of the report to draw on. */
record SelectionAnalysis(Dataset data, Options options, MaskedSelection rule, List<Selection> selections) {
    /** Among this many equal populations, some upper 95% limit is too low up to 22% of the time. */
    private static final int MANY_CONTENDERS = 10;

    /** A confidence that keeps that chance under this already allows for the choice. */
    private static final double TOLERATED_RISK = 0.1;

    boolean isSeries() {
        return rule.modelFor(data) == Model.SERIES;
    }

    boolean comparesGroups() {
        return data.causes().isEmpty() && data.hasGroups();
    }

    String noun() {
        return comparesGroups() ? "group" : "component";
    }

    String confidence() {
        return Phrases.percent(options.get(MaskedSelectionMethod.CONFIDENCE));
    }

    Optional<Double> reliability() {
        return options.find(MaskedSelectionMethod.RELIABILITY);
    }

    /** Returns the selection at the middle time, which the summary and the values give in full. */
    Selection headline() {
        return selections.get((selections.size() - 1) / 2);
    }

    /** Says whether so many could have been chosen that the least upper limit may owe its place to luck. */
    boolean isBestOfMany(Selection selection) {
        double upper = selection.best().get(0).limits().upper();
        long contenders = selection.populations().stream()
                .filter(one -> one.limits().lower() <= upper && one.limits().upper() < 1)
                .count();
        double tail = (1 - options.get(MaskedSelectionMethod.CONFIDENCE)) / 2;
        return contenders >= MANY_CONTENDERS && contenders * tail > TOLERATED_RISK;
    }

    static List<String> names(List<Unreliability> populations) {
        return populations.stream().map(Unreliability::population).toList();
    }

    /** Returns {@code time 4} or {@code times 4 and 5}. */
    static String times(List<Selection> some) {
        return (some.size() == 1 ? "time " : "times ")
                + Phrases.list(
                        some.stream().map(one -> Phrases.time(one.time())).toList());
    }
}
