package org.outlast.masked.plugin;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Phrases;
import org.outlast.masked.MaskedSelection;
import org.outlast.masked.Model;
import org.outlast.masked.RequiredReliability;
import org.outlast.masked.Selection;
import org.outlast.masked.Unreliability;

/** What was asked and what was found, for the parts of the report to draw on. */
record SelectionAnalysis(
        Dataset data,
        Options options,
        MaskedSelection rule,
        List<Selection> selections,
        Optional<RequiredReliability> required) {
    /** Returns the same question under the series model, which alone measures the reliability of a unit's component. */
    SelectionAnalysis inSeries(RunContext context) {
        if (isSeries() || comparesGroups()) {
            return this;
        }
        MaskedSelection series = rule.withModel(Model.SERIES);
        List<Double> times = selections.stream().map(Selection::time).toList();
        return new SelectionAnalysis(data, options, series, series.select(data, times, context), required);
    }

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

    Optional<Double> reliability(Selection selection) {
        return required.map(requirement -> requirement.at(selection.time()));
    }

    /** Returns the selection at the middle time, which the summary and the values give in full. */
    Selection headline() {
        return selections.get((selections.size() - 1) / 2);
    }

    /** Returns the upper limit that may be claimed for the choice, or for each of those that tie. */
    static double simultaneousUpper(Selection selection) {
        return selection.best().stream()
                .mapToDouble(Unreliability::simultaneousUpper)
                .max()
                .orElseThrow();
    }

    /** Returns the others whose limits overlap those of the choice. */
    static List<String> rivals(Selection selection) {
        Unreliability chosen = selection.best().get(0);
        return names(selection.populations().stream()
                .filter(one -> !one.equals(chosen)
                        && one.limits().lower() <= chosen.limits().upper())
                .toList());
    }

    /** Returns {@code component 1} or {@code components 1 and 3}. */
    String named(Collection<String> names) {
        return noun() + (names.size() > 1 ? "s " : " ") + Phrases.list(names);
    }

    static List<String> names(List<Unreliability> populations) {
        return populations.stream().map(Unreliability::population).toList();
    }

    String age(Selection selection) {
        return data.timeUnit().age(selection.time());
    }

    /** Returns {@code 4 and 5 hours}, or without a unit {@code times 4 and 5}. */
    String times(List<Selection> some) {
        String list =
                Phrases.list(some.stream().map(one -> Phrases.time(one.time())).toList());
        return data.timeUnit().isKnown() ? data.timeUnit().after(list) : (some.size() == 1 ? "time " : "times ") + list;
    }
}
