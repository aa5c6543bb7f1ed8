package org.outlast.nonparametric.plugin;

import java.math.BigDecimal;
import java.math.MathContext;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Question;
import org.outlast.core.report.Verdict;
import org.outlast.nonparametric.HazardRatio;
import org.outlast.nonparametric.LogRankResult;
import org.outlast.nonparametric.PValue;

/** What the log-rank test says to the question of which group lasts longer. */
final class LongestLivedFinding {
    private final LogRankResult result;
    private final double alpha;
    private final double confidence;
    private final String leader;

    LongestLivedFinding(LogRankResult result, double alpha, double confidence) {
        this.result = result;
        this.alpha = alpha;
        this.confidence = confidence;
        leader = name(result.leader());
    }

    /** Returns a group's name as it can stand in a sentence among numbers. */
    static String name(String group) {
        return Phrases.label("group", group);
    }

    static String capital(String group) {
        return Phrases.label("Group", group);
    }

    Finding build() {
        boolean two = result.groups().size() == 2;
        boolean shown = result.leaderShown();
        String claim = capital(result.leader()) + (two ? " lasts longer" : " lasts longest");
        Finding finding = Finding.of(
                        Question.LONGEST_LIVED,
                        shown ? Verdict.SHOWN : Verdict.NOT_SHOWN,
                        100,
                        two ? ofTwo(claim) : ofMany(claim))
                .withHeadline(shown ? claim : result.differ() ? "groups differ, no clear best" : "difference not shown")
                .atLevel(alpha)
                .withChart(CurveChart.KEY);
        return shown ? finding.about(result.leader()) : finding;
    }

    private String ofTwo(String claim) {
        LogRankResult.Pair pair = result.closest().orElseThrow();
        String p = " (" + p(result.p().value(), result.p()) + "). ";
        return result.leaderShown()
                ? claim + p + rate(pair) + caveat(pair, true)
                : "Not shown" + p + rate(pair) + caveat(pair, false);
    }

    private String ofMany(String claim) {
        String opening = "No one group is shown to outlast all the others"
                + (result.differ() ? ", though they differ (" : ", or even to differ (")
                + p(result.p().value(), result.p()) + "). ";
        if (result.closest().isEmpty()) {
            return opening + "Some cannot be compared: no failure came while both were at risk.";
        }
        LogRankResult.Pair pair = result.closest().get();
        if (result.leaderShown()) {
            return claim + ": it beats each of the other "
                    + Phrases.count(result.groups().size() - 1) + ", "
                    + name(pair.y()) + " least clearly (" + p(pair.adjustedP(), pair.p()) + "). " + rate(pair)
                    + caveat(pair, true);
        }
        if (pair.excess() > 0) {
            return opening + "The pairs put them in no one order.";
        }
        HazardRatio ratio = pair.hazardRatio();
        return opening + capital(result.leader()) + " did best, and fails " + times(ratio.lower()) + " to "
                + times(ratio.upper()) + " times as fast as " + name(pair.y()) + " (" + Phrases.percent(confidence)
                + " range"
                + (ratio.upper() < 1 ? ", for that pair alone)." : ").");
    }

    /** A simulation cannot tell very small p-values apart, so they are given as a bound. */
    private String p(double value, PValue source) {
        return source.computation() == Computation.SIMULATED && value < 0.001 && alpha >= 0.001
                ? "p < 0.001"
                : Phrases.pValue(value);
    }

    /** Says how fast the leader's units fail beside its rival's, with the range that the data allow. */
    private String rate(LogRankResult.Pair pair) {
        HazardRatio ratio = pair.hazardRatio();
        String level = Phrases.percent(confidence);
        String rival = name(pair.y());
        if (ratio.estimate() == 0) {
            return "No unit of " + leader + " failed while both ran; its failure rate may be up to "
                    + times(ratio.upper()) + " times that of " + rival + " (" + level + " limit).";
        }
        if (Double.isInfinite(ratio.estimate())) {
            return "No unit of " + rival + " failed while both ran; the failure rate of " + leader + " is at least "
                    + times(ratio.lower()) + " times as high (" + level + " limit).";
        }
        String estimate = times(ratio.estimate());
        String range = times(ratio.lower()) + " to " + times(ratio.upper());
        return result.leaderShown()
                ? "Its failure rate is " + estimate + " times that of " + rival + " (" + level + ": " + range + ")."
                : "The data still allow " + leader + " to fail " + range + " times as fast as " + rival + " (" + level
                        + " range; best estimate " + estimate + ").";
    }

    /** Explains a range that seems to say otherwise than the verdict. */
    private String caveat(LogRankResult.Pair pair, boolean shown) {
        boolean excludesOne =
                pair.hazardRatio().upper() < 1 || pair.hazardRatio().lower() > 1;
        if (excludesOne == shown) {
            return "";
        }
        if (Math.abs(alpha + confidence - 1) > 1e-9) {
            return " The verdict is at the " + Phrases.percent(alpha) + " level, unlike that range.";
        }
        return " It is a close call: that range " + (shown ? "holds" : "leaves out")
                + " 1, but is less exact than the p-value.";
    }

    /** Returns a ratio to two digits, or to as many as tell it from 1. */
    private static String times(double ratio) {
        if (!Double.isFinite(ratio)) {
            return "any number of";
        }
        int digits = ratio >= 1 && ratio < 2 ? 3 : 2;
        BigDecimal exact = BigDecimal.valueOf(ratio);
        while (digits < 5 && Math.abs(exact.round(new MathContext(digits)).doubleValue() - 1) < 0.005) {
            digits++;
        }
        return Phrases.time(exact.round(new MathContext(digits)).doubleValue());
    }
}
