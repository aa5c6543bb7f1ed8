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
record Analysis(Dataset data, Options options, MaskedSelection rule, List<Selection> selections) {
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
