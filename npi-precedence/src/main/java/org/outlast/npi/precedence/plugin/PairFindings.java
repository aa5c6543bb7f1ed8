package org.outlast.npi.precedence.plugin;

import org.outlast.core.report.Finding;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Question;
import org.outlast.core.report.Verdict;
import org.outlast.npi.precedence.Precedence;

/** What a pair's bounds add to the answers. They have no error rate, so they are estimates and never advise stopping. */
record PairFindings(String x, String y, Precedence result) {
    Finding longestLived() {
        boolean yLeads = result.bounds().lower() + result.bounds().upper() >= 1;
        String longer = yLeads ? y : x;
        String chance = ReportVocabulary.between(
                yLeads ? result.bounds() : result.bounds().complement());
        Finding finding = Finding.of(
                        Question.LONGEST_LIVED,
                        Verdict.ESTIMATE,
                        ReportVocabulary.PRIORITY,
                        "The chance that the next unit of " + Phrases.label("group", longer) + " outlasts the next of "
                                + Phrases.label("group", yLeads ? x : y) + " is " + chance
                                + ReportVocabulary.NOT_LIMITS)
                .withHeadline("next " + longer + " outlasts: " + chance)
                .withChart("groups")
                .withDissent(ReportVocabulary.DISSENT)
                .supplementing();
        return result.decidedAt().isPresent() ? finding.about(longer) : finding;
    }

    Finding mayStop() {
        String prospect;
        if (result.decidedAt().isPresent()) {
            prospect =
                    "are on one side of 50%, and running on cannot reverse that. It is no proof that the groups differ.";
        } else {
            prospect = "include 50%. "
                    + result.outlook()
                            .map(outlook -> outlook.canDecide()
                                    ? "Running on could move them past it."
                                    : "Running on cannot move them past it.")
                            .orElse(
                                    "Units were censored at different times, so how far running on could move them is not known.");
        }
        return Finding.of(
                        Question.MAY_STOP,
                        Verdict.ESTIMATE,
                        Finding.NEVER_LEADS,
                        "The bounds for the next pair of units " + prospect)
                .withChart("path");
    }
}
