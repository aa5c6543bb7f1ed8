package org.outlast.masked.plugin;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.outlast.core.data.Dataset;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Question;
import org.outlast.core.report.Verdict;
import org.outlast.masked.Selection;
import org.outlast.masked.Unreliability;

/** The choice at the middle time, as a reply to the engineer's question. */
final class SelectionFinding {
    private static final int PRIORITY = 100;
    private static final int MOST_NAMED = 3;

    /** The warnings after which the limits of the populations model cannot be trusted. */
    private static final Set<String> DOUBTS = Set.of("heavy-masking", "zero-width", "no-sure-observation");

    private SelectionFinding() {}

    /** Takes the analysis of components that the finding rests on, and the key of its chart. */
    static Finding of(SelectionAnalysis analysis, String chart, List<Notice> notices) {
        Finding finding = verdict(analysis, analysis.headline()).withChart(chart);
        for (Notice notice : analysis.isSeries() ? List.<Notice>of() : notices) {
            finding = DOUBTS.contains(notice.code()) ? finding.withWarning(notice) : finding;
        }
        return finding.atLevel(1 - analysis.options().get(MaskedSelectionMethod.CONFIDENCE));
    }

    private static Finding verdict(SelectionAnalysis analysis, Selection headline) {
        List<Unreliability> best = headline.best();
        String age = analysis.age(headline);
        double most = SelectionAnalysis.simultaneousUpper(headline);
        if (most == 1) {
            return notShown("Not shown. The data say too little at " + age
                    + ": even the safest choice may be sure to fail by then.");
        }
        String pooled = analysis.data().groups().size() > 1 ? ", groups pooled" : "";
        String risk = "at most " + Phrases.percent(most) + (analysis.isSeries() ? " fail" : " of its failures come")
                + " by then (" + analysis.confidence() + " confidence" + pooled + ")";
        if (best.size() > 1) {
            return notShown("Not shown. At " + age + " components " + Phrases.list(SelectionAnalysis.names(best))
                    + " tie as the safest choice: of each, " + risk + ".");
        }
        String name = best.get(0).population();
        String label = label(name);
        List<String> rivals = SelectionAnalysis.rivals(headline);
        if (rivals.isEmpty()) {
            return Finding.of(
                            Question.MOST_RELIABLE,
                            Verdict.SHOWN,
                            PRIORITY,
                            "At " + age + " it is " + label + ": " + risk + ", and every other does clearly worse."
                                    + later(analysis, name)
                                            .orElse(" That holds at this age; the order may differ at others."))
                    .about(name)
                    .withHeadline("most reliable at " + age + ": " + name);
        }
        return notShown("Not shown. At " + age + " the safest choice is " + label + ": " + risk + ", but "
                        + (rivals.size() > MOST_NAMED
                                ? Phrases.count(rivals.size(), "other")
                                : Phrases.list(rivals.stream()
                                        .map(SelectionFinding::label)
                                        .toList()))
                        + " may be as good." + later(analysis, name).orElse(""))
                .about(name);
    }

    /** Returns a sentence if another has the lower estimate by the last failure. */
    private static Optional<String> later(SelectionAnalysis analysis, String chosen) {
        Dataset data = analysis.data();
        int row = data.rows() - 1;
        while (row > 0 && !data.failed(row)) {
            row--;
        }
        if (data.time(row) <= analysis.headline().time()) {
            return Optional.empty();
        }
        Selection last = analysis.rule().select(data, data.time(row));
        double own = last.populations().stream()
                .filter(one -> one.population().equals(chosen))
                .mapToDouble(Unreliability::estimate)
                .sum();
        // The last failure of a test run to the end puts its component's estimate at 1, however few failed before.
        return last.populations().stream()
                .filter(one -> one.estimate() < own && own < 1)
                .min(Comparator.comparingDouble(Unreliability::estimate))
                .map(one -> " By " + analysis.age(last) + " " + label(one.population()) + " seems to do better.");
    }

    /** A number, or a name in lower case, would read as part of the sentence. */
    private static String label(String name) {
        return Character.isLowerCase(name.charAt(0)) ? '"' + name + '"' : Phrases.label("component", name);
    }

    private static Finding notShown(String sentence) {
        return Finding.of(Question.MOST_RELIABLE, Verdict.NOT_SHOWN, PRIORITY, sentence)
                .withHeadline("most reliable not shown");
    }
}
