package org.outlast.exponential.plugin;

import java.util.Optional;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Question;
import org.outlast.core.report.Verdict;
import org.outlast.core.survival.Bounds;
import org.outlast.exponential.Comparison;

/** What a comparison claims, as its summary and as its reply to "Which group lasts longer?". */
record ComparisonSummary(TestedGroup x, TestedGroup y, Comparison result, double confidence) {
    private static final int PRIORITY = 20;

    /** With fewer failures in both groups together, even a Weibull shape of 0.5 often passes for a constant rate. */
    private static final int ENOUGH_TO_CHECK = 20;

    String text() {
        if (result.mle().isEmpty()) {
            return "No unit of " + x.name() + " or " + y.name()
                    + " failed, so the data say nothing of which outlasts the "
                    + "other, even if lifetimes are exponential. The estimate below reflects only which test had more time "
                    + "on test: do not act on it.";
        }
        Bounds interval = result.interval();
        Optional<Notice> notExponential = ComparisonNotices.notExponential(x, y, result);
        String opening = notExponential
                        .map(warning ->
                                warning.message() + " If they were exponential (a constant failure rate), a unit of "
                                        + x.name() + " would outlast")
                        .orElse("If lifetimes are exponential (a constant failure rate), a unit of " + x.name()
                                + " outlasts")
                + " one of " + y.name() + " with ";
        String level = Phrases.percent(confidence) + " confidence interval";
        double mle = result.mle().getAsDouble();
        boolean doubtful = ComparisonNotices.isDoubtful(result);
        double shown = doubtful ? mle : result.estimate().orElse(mle);
        boolean noFailures = x.test().failures() == 0 || y.test().failures() == 0;
        String figure = noFailures
                ? "a probability of " + range(interval) + " (" + level + ")"
                : "an estimated probability of " + Phrases.percent(shown) + " (" + level + " " + range(interval) + ")";
        String reverse = ", and a unit of " + y.name() + (notExponential.isPresent() ? " would outlast" : " outlasts")
                + " one of " + x.name() + " with "
                + (noFailures ? range(interval.complement()) : Phrases.percent(1 - shown)) + ".";
        if (notExponential.isPresent()) {
            return opening + figure + reverse + (doubtful && !noFailures ? " " + basis(true) : "");
        }
        String basis = noFailures
                ? "No unit of " + (x.test().failures() == 0 ? x : y).name()
                        + " failed, so no single figure can be relied on."
                : basis(doubtful);
        return opening + figure + reverse + " " + verdict() + " " + basis;
    }

    Finding finding() {
        Optional<Notice> notExponential = ComparisonNotices.notExponential(x, y, result);
        Finding finding;
        if (notExponential.isPresent()) {
            finding = notShown("This comparison needs constant failure rates, and the data reject that.")
                    .withWarning(notExponential.get());
        } else if (!differs()) {
            Bounds allowed = new Bounds(
                    Math.min(0.5, result.interval().lower()),
                    Math.max(0.5, result.interval().upper()));
            finding = notShown(chance(x, y, allowed));
        } else {
            boolean xLonger = result.interval().lower() > 0.5;
            String longer = (xLonger ? x : y).name();
            String chance = xLonger
                    ? chance(x, y, result.interval())
                    : chance(y, x, result.interval().complement());
            finding = Finding.of(Question.LONGEST_LIVED, Verdict.SHOWN, PRIORITY, longer + " lasts longer. " + chance)
                    .about(longer)
                    .withHeadline(longer + " lasts longer")
                    .withDissent("The exponential comparison favours " + longer
                            + ", but only by assuming constant failure rates.");
            finding = uncheckedRate().map(finding::withWarning).orElse(finding);
        }
        return finding.atLevel(Math.min(1 - confidence, Math.nextDown(1.0))).withChart(LikelihoodChart.KEY);
    }

    /** Returns the warning for a claim that rests on an assumption which so few failures cannot test. */
    Optional<Notice> uncheckedRate() {
        long failures = x.test().failures() + y.test().failures();
        if (failures >= ENOUGH_TO_CHECK
                || !differs()
                || ComparisonNotices.notExponential(x, y, result).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(Notice.warning(
                "rate-unchecked",
                "The difference rests on constant failure rates, which " + Phrases.count(failures, "failure")
                        + " are too few to check. If the rates fall with age, identical groups often seem to differ."));
    }

    private static Finding notShown(String rest) {
        return Finding.of(Question.LONGEST_LIVED, Verdict.NOT_SHOWN, PRIORITY, "Not shown. " + rest)
                .withHeadline("no difference shown");
    }

    private String chance(TestedGroup first, TestedGroup second, Bounds bounds) {
        return "If failure rates are constant, a unit of " + first.name() + " outlasts one of " + second.name()
                + " with a chance of " + range(bounds) + " (" + Phrases.percent(confidence) + " confidence).";
    }

    private boolean excludesOneHalf() {
        return result.interval().lower() > 0.5 || result.interval().upper() < 0.5;
    }

    /** The interval alone would claim too often: it takes rounded times as exact, and can tell no failure from three. */
    private boolean differs() {
        return excludesOneHalf() && result.pValueOfEqualRates() <= 1 - confidence;
    }

    private String verdict() {
        if (differs()) {
            return "The interval excludes 50%, so " + (result.interval().lower() > 0.5 ? x : y).name()
                    + " tends to last longer.";
        }
        return excludesOneHalf()
                ? "The interval excludes 50%, but a test of equal rates that allows for few failures and rounded"
                        + " times gives "
                        + Phrases.pValue(result.pValueOfEqualRates()) + ": the data do not settle which lasts longer."
                : "The interval includes 50%, so the data do not settle which lasts longer.";
    }

    private static String range(Bounds bounds) {
        return Phrases.percent(bounds.lower()) + " to " + Phrases.percent(bounds.upper());
    }

    private String basis(boolean doubtful) {
        if (result.estimate().isEmpty()) {
            return "These are maximum-likelihood figures, as the censoring fits none of the four test plans.";
        }
        if (doubtful) {
            return "These are maximum-likelihood figures: Bartoszewicz's estimate, "
                    + Phrases.percent(result.estimate().getAsDouble()) + " that " + x.name()
                    + " outlasts, is not to be relied on here.";
        }
        if (result.isUmvue()) {
            return "The estimate is unbiased, with the least possible variance (UMVUE).";
        }
        return (ComparisonNotices.isBiased(result)
                        ? "A test that stops at a set time biases the estimate"
                        : "Stopping at a set time biases the estimate very little here")
                + "; maximum likelihood gives " + x.name() + " "
                + Phrases.percent(result.mle().orElseThrow()) + ".";
    }
}
