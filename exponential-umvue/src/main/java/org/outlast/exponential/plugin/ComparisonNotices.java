package org.outlast.exponential.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.exponential.Comparison;
import org.outlast.exponential.ConstantRateCheck;
import org.outlast.exponential.IntervalKind;
import org.outlast.exponential.LifeTest;
import org.outlast.exponential.Plan;

/** The notices of a comparison. */
final class ComparisonNotices {
    /** With fewer failures than this in a group, the profile interval's coverage can be a few points off. */
    private static final int FEW_FAILURES = 5;

    /** The relative likelihood at one standard error from the maximum. */
    private static final double ONE_STANDARD_ERROR = Math.exp(-0.5);

    /** From this many standard deviations a group has its part in a rejection. */
    private static final double PLAIN_TREND = 1;

    private ComparisonNotices() {}

    static List<Notice> of(TestedGroup x, TestedGroup y, Comparison result, UnitOfTime unit) {
        List<Notice> notices = new ArrayList<>();
        notExponential(x, y, result).ifPresent(notices::add);
        inferredPlans(x, y, unit).ifPresent(notices::add);
        for (TestedGroup group : List.of(x, y)) {
            LifeTest test = group.test();
            if (!group.unitsStated() && test.plan().equals(Optional.of(Plan.TYPE1_REPLACE))) {
                notices.add(Notice.warning(
                        "units-inferred",
                        group.name() + " is taken to have had " + Phrases.count(test.units(), "unit") + " running at a "
                                + "time, the number censored at its end. If not, give --x-units or --y-units."));
            }
            if (test.failures() == 0 && result.mle().isPresent()) {
                notices.add(Notice.warning(
                        "no-failures",
                        "No unit of " + group.name()
                                + " failed, which puts the maximum of the likelihood at an extreme. "
                                + "Go by the interval."));
            }
        }
        if (result.tie()) {
            notices.add(Notice.warning(
                    "tie",
                    "Each test fixes its first failure, or its end, at the same time on test. The estimate gives this tie "
                            + "to " + x.name() + ", and with --x and --y swapped would give it to " + y.name() + "."));
        }
        if (result.mle().isEmpty()) {
            notices.add(
                    Notice.warning("no-failures", "No unit failed, so the estimate says nothing of the lifetimes."));
        } else {
            addAccuracy(result, notices);
        }
        return notices;
    }

    /** Returns the warning that the data reject constant failure rates, if they do. */
    static Optional<Notice> notExponential(TestedGroup x, TestedGroup y, Comparison result) {
        return result.constantRateCheck()
                .filter(ConstantRateCheck::rejects)
                .map(
                        check -> Notice.warning(
                                "not-exponential",
                                "The lifetimes are not exponential: the failure rate " + trends(x, y, check) + " ("
                                        + Phrases.pValue(check.pValue())
                                        + "). Do not rely on this comparison; use NPI (npi-precedence), which assumes no distribution."));
    }

    /** Names the group with the stronger trend, and the other if it has a plain one too. */
    private static String trends(TestedGroup x, TestedGroup y, ConstantRateCheck check) {
        double ofX = check.xScore().orElse(0);
        double ofY = check.yScore().orElse(0);
        if (Math.min(Math.abs(ofX), Math.abs(ofY)) < PLAIN_TREND) {
            return Math.abs(ofX) > Math.abs(ofY) ? trend(ofX, x) : trend(ofY, y);
        }
        return trend(ofX, x) + " and " + (ofX * ofY > 0 ? y.name() : trend(ofY, y));
    }

    private static String trend(double score, TestedGroup group) {
        return (score > 0 ? "rises" : "falls") + " over time in " + group.name();
    }

    /** Says whether the estimate would mislead as a headline: it is a bare 0 or 1, or lies far from the MLE. */
    static boolean isDoubtful(Comparison result) {
        if (result.estimate().isEmpty() || result.mle().isEmpty()) {
            return false;
        }
        double estimate = result.estimate().getAsDouble();
        boolean far = result.relativeLikelihood(estimate) < ONE_STANDARD_ERROR;
        return Math.abs(estimate - result.mle().getAsDouble()) > 1e-9 && (far || estimate == 0 || estimate == 1);
    }

    /** Says whether the bias matters: from half a point, or from a tenth of a small probability. */
    static boolean isBiased(Comparison result) {
        double mle = result.mle().orElseThrow();
        return Math.abs(result.bias().orElse(0)) >= Math.max(1e-6, Math.min(0.005, Math.min(mle, 1 - mle) / 10));
    }

    private static void addAccuracy(Comparison result, List<Notice> notices) {
        double mle = result.mle().orElseThrow();
        double bias = result.bias().orElse(0);
        if (isBiased(result)) {
            notices.add(Notice.warning(
                    "biased",
                    "A test that stops at a set time may end before its first failure, which biases the estimate. At the "
                            + "fitted rates it is too " + (bias > 0 ? "high" : "low") + " by "
                            + Phrases.number(Math.abs(bias)) + " on average."));
        }
        if (isDoubtful(result)) {
            notices.add(Notice.warning(
                    "estimates-disagree",
                    "The estimate, " + Phrases.percent(result.estimate().orElseThrow()) + ", is at odds with the "
                            + "likelihood, which peaks at " + Phrases.percent(mle)
                            + ". The estimate is the less steady of the two "
                            + "with few failures and under plan type1. Go by the interval."));
        }
        if (result.intervalKind() == IntervalKind.PROFILE_LIKELIHOOD
                && Math.min(result.x().failures(), result.y().failures()) < FEW_FAILURES) {
            notices.add(Notice.warning(
                    "few-failures",
                    "The interval is approximate, and with under " + FEW_FAILURES
                            + " failures in a group it may cover less often than stated."));
        }
    }

    private static Optional<Notice> inferredPlans(TestedGroup x, TestedGroup y, UnitOfTime unit) {
        List<TestedGroup> inferred = Stream.of(x, y)
                .filter(group -> !group.planStated() && group.test().plan().isPresent())
                .toList();
        if (inferred.isEmpty()) {
            return Optional.empty();
        }
        String plans = inferred.size() == 2 && describe(x, unit).equals(describe(y, unit))
                ? x.name() + " and " + y.name() + " as " + describe(x, unit)
                : inferred.stream()
                        .map(group -> group.name() + " as " + describe(group, unit))
                        .collect(Collectors.joining(", and "));
        return Optional.of(Notice.note(
                "plan-inferred",
                "The plan was inferred, taking " + plans + ". If the test was run otherwise, give --plan, or --x-plan "
                        + "and --y-plan."));
    }

    private static String describe(TestedGroup group, UnitOfTime unit) {
        LifeTest test = group.test();
        String end = test.stopTime().isPresent()
                ? "the set time " + unit.time(test.stopTime().getAsDouble())
                : "a set number of failures";
        return test.plan().orElseThrow() + " (run until " + end + ", without replacement)";
    }
}
