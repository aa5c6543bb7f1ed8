package org.outlast.classical.plugin;

import org.outlast.classical.PrecedenceResult;
import org.outlast.classical.PrecedenceTests;
import org.outlast.classical.TestOutcome;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Question;
import org.outlast.core.report.Verdict;

/** The verdict of {@code classical-precedence} in words. It rests on {@link PrecedenceTests#LEADING} alone. */
record TestsVerdict(ComparedGroups groups, double alpha, PrecedenceResult result) {
    private static final int PRIORITY = 30;

    private TestOutcome leading() {
        return result.outcome(PrecedenceTests.LEADING);
    }

    private String level() {
        return "at the " + ReportVocabulary.percentInFull(alpha) + " level";
    }

    private boolean showsEitherWay() {
        return result.twoSided().pValue() <= alpha * (1 + 1e-12);
    }

    /** Returns the one-sided verdict, the failures behind it, and the two-sided verdict. */
    String summary() {
        return oneSided() + " Before " + groups.yFailure(result.r()) + " (of "
                + Phrases.count(groups.y().units(), "unit")
                + ", at " + groups.unit().age(result.stopTime()) + "), " + Phrases.count(result.xFailures()) + " of "
                + groups.xName() + "'s " + Phrases.count(groups.x().units(), "unit") + " had failed. " + twoSided()
                + (tiesHideIt()
                        ? " The verdict may depend on the order of tied failures, which count against the claim."
                        : "");
    }

    private String oneSided() {
        String claim = groups.xName() + " fails sooner than " + groups.yName();
        if (leading().criticalValue().isEmpty()) {
            return "There are too few units to show that " + claim + ": no order of these failures could do so "
                    + level() + ". " + ReportVocabulary.smallestTest(alpha);
        }
        String test = " (" + PrecedenceTests.LEADING + " test, one-sided "
                + Phrases.pValue(leading().pValue()) + ").";
        return leading().rejects()
                ? "There is evidence that " + claim + " " + level() + test
                : "The data do not show that " + claim + " " + level() + test;
    }

    private String twoSided() {
        String p = "two-sided " + Phrases.pValue(result.twoSided().pValue());
        if (showsEitherWay()) {
            return result.twoSided().xSooner()
                    ? "The evidence holds even if the direction was not chosen beforehand (" + p + ")."
                    : "Tested in both directions, it is " + groups.yName() + " that fails sooner (" + p
                            + "); for the five tests of that, run with " + groups.swapped() + ".";
        }
        return leading().rejects()
                ? "Unless that direction was chosen beforehand, no difference is shown (" + p + ")."
                : "Nor is a difference shown in the other direction (" + p
                        + "), which is no proof that the lifetimes are equal.";
    }

    private boolean tiesHideIt() {
        return !leading().rejects()
                && TestsReport.rejecting(result.ties().reversed()).contains(PrecedenceTests.LEADING);
    }

    Finding finding() {
        String evidence = " (two-sided " + Phrases.pValue(result.twoSided().pValue()) + ")";
        String seen = "the order of failures up to " + groups.unit().age(result.stopTime());
        if (!showsEitherWay()) {
            return Finding.of(
                            Question.LONGEST_LIVED,
                            Verdict.NOT_SHOWN,
                            PRIORITY,
                            "Not shown. Chance could explain " + seen + evidence
                                    + ", and either group may still last longer.")
                    .withHeadline("not shown")
                    .atLevel(alpha);
        }
        String longer = result.twoSided().xSooner() ? groups.yName() : groups.xName();
        String sooner = result.twoSided().xSooner() ? groups.xName() : groups.yName();
        return Finding.of(
                        Question.LONGEST_LIVED,
                        Verdict.SHOWN,
                        PRIORITY,
                        Phrases.label("Group", longer) + " lasts longer than " + Phrases.label("group", sooner)
                                + ", by " + seen + evidence + ".")
                .about(longer)
                .withHeadline(longer + " lasts longer")
                .atLevel(alpha)
                .withDissent("The precedence test finds that " + Phrases.label("group", longer) + " lasts longer"
                        + evidence + ", but it gives the early failures more weight.");
    }
}
