package org.outlast.classical.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.outlast.classical.PrecedenceResult;
import org.outlast.classical.PrecedenceStatistic;
import org.outlast.classical.PrecedenceTests;
import org.outlast.classical.TestOutcome;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;

/** What a reader of the five tests should know. */
final class TestsNotices {
    /** Reports show a statistic to 12 digits. */
    private static final double SHOWN_IN_FULL = 1e11;

    private final TestsReport report;
    private final ComparedGroups groups;
    private final PrecedenceResult result;
    private final List<Notice> notices = new ArrayList<>();

    TestsNotices(TestsReport report) {
        this.report = report;
        groups = report.groups();
        result = report.result();
    }

    List<Notice> all() {
        stopping();
        ties();
        choices();
        numbers();
        return notices;
    }

    private void stopping() {
        OptionalDouble censoring = groups.firstCensoring();
        if (censoring.isPresent() && censoring.getAsDouble() != groups.y().timeOfFailure(groups.largestR())) {
            notices.add(Notice.note(
                    "stopped-at-time",
                    "Units were first taken off test at " + groups.unit().age(censoring.getAsDouble())
                            + ", a time at which " + groups.yName() + " had no failure. These p-values treat r = "
                            + Phrases.count(result.r()) + " as fixed beforehand."));
        }
        long later = failuresAfter(groups.x()) + failuresAfter(groups.y());
        // Once all of one group have failed, the order of the rest is known.
        boolean orderOpen = result.r() < groups.y().units()
                && result.xFailures() < groups.x().units();
        if (!report.rGiven() && later > 0 && orderOpen) {
            notices.add(Notice.warning(
                    "failures-unused",
                    "These tests end at " + groups.yFailure(result.r()) + ", its last before a unit was censored, and"
                            + " leave out " + Phrases.count(later, "later failure") + " of the "
                            + Phrases.count(groups.x().failures() + groups.y().failures())
                            + " seen. npi-precedence uses them all."));
        }
    }

    private long failuresAfter(Sample sample) {
        long failures = 0;
        for (int step = sample.stepAt(result.stopTime()) + 1; step < sample.steps(); step++) {
            failures += sample.failures(step);
        }
        return failures;
    }

    private void ties() {
        PrecedenceResult.Ties ties = result.ties();
        if (ties.xFailures() == 0) {
            return;
        }
        String rule = "A failure of " + groups.xName() + " at the time of one of " + groups.yName()
                + "'s counts as after it, and so is left out if that one is the r-th; the maximal test takes the order that makes its run shortest. This affects "
                + Phrases.count(ties.xFailures(), "failure") + ". The table ties_reversed has the opposite order";
        List<PrecedenceStatistic> changed = ReportVocabulary.TESTS.stream()
                .filter(test -> result.outcome(test).rejects()
                        != TestsReport.rejecting(ties.reversed()).contains(test))
                .toList();
        notices.add(
                changed.isEmpty()
                        ? Notice.note("ties", rule + ", with the same verdicts.")
                        : Notice.warning(
                                "ties",
                                rule + ", which changes the verdict of " + ReportVocabulary.names(changed) + "."));
        if (ties.decideMaximal()) {
            notices.add(Notice.note(
                    "ties-make-runs",
                    "The maximal test would reject if tied failures of " + groups.xName()
                            + " counted as one run, as it would for" + " identical groups. Interleaved with "
                            + groups.yName() + "'s, they do not make it reject."));
        }
    }

    private void choices() {
        int rejections = TestsReport.rejecting(result.outcomes()).size();
        if (rejections > 0 && rejections + report.unable().size() < ReportVocabulary.TESTS.size()) {
            notices.add(
                    Notice.note(
                            "tests-disagree",
                            "The five tests disagree, and the verdict rests on " + PrecedenceTests.LEADING
                                    + " whatever the data. Each"
                                    + " p-value holds for a test chosen beforehand; picking the smallest overstates the evidence. precedence-design shows which test is the most powerful for a plan."));
        }
        if (result.leansOtherWay()) {
            notices.add(Notice.note(
                    "other-direction",
                    "The five tests are one-sided and cannot show that " + groups.yName()
                            + " fails sooner. For that, run with " + groups.swapped()
                            + ", and halve --alpha if the data chose the direction."));
        }
        List<PrecedenceStatistic> masked = ReportVocabulary.TESTS.stream()
                .filter(test -> !result.outcome(test).rejects()
                        && report.path().stream()
                                .anyMatch(at -> at.outcome(test).rejects()))
                .toList();
        if (!masked.isEmpty()) {
            notices.add(
                    Notice.note(
                            "masking",
                            "At a smaller r, " + ReportVocabulary.names(masked)
                                    + " would have rejected. Later failures can mask an early"
                                    + " difference, but a p-value holds only for an r chosen beforehand: identical groups often reject at some r."));
        }
        if (report.path().isEmpty() && result.r() > 1) {
            notices.add(Notice.note(
                    "each-r-omitted",
                    "With over " + ClassicalPrecedenceMethod.EACH_R_BY_DEFAULT
                            + " units, the tests at each smaller r are given only with --each-r."));
        }
    }

    private void numbers() {
        List<TestOutcome> all = Stream.concat(
                        Stream.concat(result.outcomes().stream(), result.ties().reversed().stream()),
                        report.path().stream().flatMap(at -> at.outcomes().stream()))
                .toList();
        if (all.stream().anyMatch(outcome -> outcome.computation() != Computation.EXACT)) {
            notices.add(Notice.note(
                    "approximate",
                    "The rank-sum results marked approximate were too large to compute exactly. Such a p-value is within"
                            + " 0.05% of the true one down to 0.0001, and within 1% down to 1e-20. --exact works"
                            + " harder, and refuses if it must."));
        }
        if (all.stream().anyMatch(outcome -> outcome.pValue() <= TestOutcome.SMALLEST_P_VALUE)) {
            notices.add(Notice.note(
                    "p-underflow", "A p-value given as 1e-300 is a bound: the true value is smaller, but above 0."));
        }
        if (result.outcome(PrecedenceStatistic.WILCOXON_MAX).statistic() >= SHOWN_IN_FULL) {
            notices.add(Notice.note(
                    "rank-sums-rounded",
                    "The rank sums are too long to show in full, so one may look equal to its critical value when it is"
                            + " not. The p-values and verdicts come from the unrounded sums."));
        }
    }
}
