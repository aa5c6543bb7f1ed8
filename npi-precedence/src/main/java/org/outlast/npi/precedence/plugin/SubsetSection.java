package org.outlast.npi.precedence.plugin;

import java.util.List;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.report.Field;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.core.survival.Bounds;
import org.outlast.npi.precedence.NpiSelection;
import org.outlast.npi.precedence.SubsetBounds;

/** A subset of the groups against the rest. */
record SubsetSection(List<String> groups, SubsetBounds result) {
    static SubsetSection of(PrecedenceRequest request, NpiSelection selection, List<String> typed, RunContext context) {
        Dataset data = request.data();
        List<String> groups = typed.stream()
                .mapToInt(data::groupIndex)
                .distinct()
                .sorted()
                .mapToObj(data.groups()::get)
                .toList();
        return new SubsetSection(groups, selection.subset(groups, context));
    }

    String summary() {
        String names = Phrases.list(groups);
        if (groups.size() == 1) {
            return "The probability that the next unit of " + names + " outlives the rest is "
                    + ReportVocabulary.between(result.allOutliveRest()) + ".";
        }
        return "The probability that the next units of " + names + " all outlive the rest is "
                + ReportVocabulary.between(result.allOutliveRest()) + ", and that the longest-lived is among them, "
                + ReportVocabulary.between(result.holdsLongest()) + ".";
    }

    void addTo(Report.Builder report) {
        add(report, "subset_all", "All of the subset outlive the rest", result.allOutliveRest());
        add(report, "subset_any", "The longest-lived is in the subset", result.holdsLongest());
    }

    private static void add(Report.Builder report, String key, String label, Bounds bounds) {
        report.value(Field.probability(key + "_lower", label + ", lower"), bounds.lower())
                .value(Field.probability(key + "_upper", label + ", upper"), bounds.upper());
    }
}
