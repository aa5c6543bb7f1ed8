package org.outlast.classical;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.outlast.classical.FailureOrder.TieRule;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Phrases;

/**
 * The five tests of equal lifetimes, against X failing sooner, in a life test stopped at Y's r-th failure. Immutable.
 *
 * <pre>{@code
 * PrecedenceResult result = PrecedenceTests.withDefaults().withR(6).test(x, y);
 * double p = result.outcome(PrecedenceStatistic.WILCOXON_MIN).pValue();
 * }</pre>
 *
 * <p>The precedence and maximal tests are exact at every size. The rank-sum tests are exact to at least 500 units a
 * group, and for far more when few fail; beyond that they are approximate, and each outcome says which.
 */
public final class PrecedenceTests {
    /**
     * The test that a verdict rests on, whatever the data: picking the best of five would raise the rate of false alarms.
     * When all of Y fail it is the ordinary rank-sum test.
     */
    public static final PrecedenceStatistic LEADING = PrecedenceStatistic.WILCOXON_EXPECTED;

    /** The tail for Y failing sooner is 1 minus another, so it is not given below this. */
    private static final double SMALLEST_COMPLEMENT = 5e-7;

    private static final long LARGEST = 0;

    private final long r;
    private final SignificanceLevel level;
    private final ComputeBudget budget;

    private PrecedenceTests(long r, SignificanceLevel level, ComputeBudget budget) {
        this.r = r;
        this.level = level;
        this.budget = budget;
    }

    /** Returns the tests at the level 0.05 and the {@link #largestR} of the data. */
    public static PrecedenceTests withDefaults() {
        return new PrecedenceTests(LARGEST, SignificanceLevel.DEFAULT, ComputeBudget.STANDARD);
    }

    /** Returns a copy that stops at this Y failure, counted from 1. */
    public PrecedenceTests withR(long newR) {
        if (newR < 1) {
            throw new InvalidInputException("r must be at least 1, not " + newR + ".");
        }
        return new PrecedenceTests(newR, level, budget);
    }

    /** Returns a copy with this level, which is at least 1e-12 and below 1. */
    public PrecedenceTests withAlpha(double alpha) {
        return new PrecedenceTests(r, new SignificanceLevel(alpha), budget);
    }

    /** Returns a copy that works up to a minute or so for exact results, and refuses where it would approximate. */
    public PrecedenceTests withExactOnly(boolean exactOnly) {
        return new PrecedenceTests(r, level, ComputeBudget.of(exactOnly));
    }

    /**
     * Returns the largest r for which no unit was censored before Y's r-th failure, or 0 if there is none. A unit
     * censored at the time of a failure outlived it.
     */
    public static long largestR(Sample x, Sample y) {
        double xCensored = firstCensoring(x);
        long failures = 0;
        for (int step = 0; step < y.steps() && y.time(step) <= xCensored; step++) {
            failures += y.failures(step);
            if (y.censored(step) > 0) {
                break;
            }
        }
        return failures;
    }

    private static double firstCensoring(Sample sample) {
        for (int step = 0; step < sample.steps(); step++) {
            if (sample.censored(step) > 0) {
                return sample.time(step);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Tests two samples in which every unit failed. */
    public PrecedenceResult test(double[] xFailureTimes, double[] yFailureTimes) {
        return test(Sample.complete(xFailureTimes), Sample.complete(yFailureTimes));
    }

    /**
     * Tests two samples.
     *
     * @throws NotApplicableException if r is above {@link #largestR}, or an exact result is demanded and out of reach
     */
    public PrecedenceResult test(Sample x, Sample y) {
        return test(x, y, RunContext.create());
    }

    /** As {@link #test(Sample, Sample)}, with progress and interruption through the context. */
    public PrecedenceResult test(Sample x, Sample y, RunContext context) {
        long largest = largestR(x, y);
        if (largest < Math.max(1, r)) {
            String failure = Phrases.ordinal(Math.max(1, r)) + " failure";
            throw new NotApplicableException(
                    y.failures() < Math.max(1, r)
                            ? "The tests stop at Y's " + failure + ", and Y has " + Phrases.count(y.failures()) + "."
                            : "A unit was censored before Y's " + failure + ", so the order of failures is unknown.");
        }
        return testAt(new LifeTestPlan(x.units(), y.units(), r == LARGEST ? largest : r), x, y, context);
    }

    private PrecedenceResult testAt(LifeTestPlan plan, Sample x, Sample y, RunContext context) {
        FailureOrder after = new FailureOrder(x, y, plan, TieRule.X_AFTER);
        FailureOrder before = after.tied() == 0 ? after : new FailureOrder(x, y, plan, TieRule.X_BEFORE);
        long runAsOne = after.score(PrecedenceStatistic.MAXIMAL);
        long run = after.tied() == 0 ? runAsOne : FailureOrder.unavoidableRun(x, y, plan.r(), runAsOne);
        ToLongFunction<PrecedenceStatistic> cautious =
                test -> test == PrecedenceStatistic.MAXIMAL ? run : after.score(test);
        RankScore leading = RankScore.of(plan, LEADING);
        long againstY = before.score(LEADING) + passedOver(plan, x, y) * leading.score(1, plan.r() - 1);
        List<NullTail> tails = new NullTails(plan, level, budget, context)
                .of(
                        List.of(PrecedenceStatistic.values()),
                        test -> test == LEADING && againstY < leading.highest()
                                ? new long[] {after.score(test), before.score(test), againstY + 1}
                                : new long[] {cautious.applyAsLong(test), before.score(test)});
        long criticalRun = tailOf(PrecedenceStatistic.MAXIMAL, tails).threshold();
        List<Double> leadingTails = tailOf(LEADING, tails).pValues();
        double ySooner =
                leadingTails.size() < 3 ? 1 : Math.max(SMALLEST_COMPLEMENT, level.reported(1 - leadingTails.get(2)));
        double evenScore = (double) (after.score(LEADING) + before.score(LEADING)) / 2;
        return new PrecedenceResult(
                plan.r(),
                y.timeOfFailure(plan.r()),
                after.score(PrecedenceStatistic.PRECEDENCE),
                outcomes(tails, cautious, 0),
                evenScore < leading.nullMean() * (1 - 1e-14),
                new PrecedenceResult.Ties(
                        after.tied(), outcomes(tails, before::score, 1), run < criticalRun && runAsOne >= criticalRun),
                PrecedenceResult.TwoSided.of(leadingTails.get(0), ySooner));
    }

    private static NullTail tailOf(PrecedenceStatistic test, List<NullTail> tails) {
        return tails.stream().filter(tail -> tail.test() == test).findAny().orElseThrow();
    }

    /**
     * Returns the failures of X between Y's last and the censoring that set r. Ending on a failure of Y makes Y look
     * worse than it is, so against that claim these count as before it.
     */
    private long passedOver(LifeTestPlan plan, Sample x, Sample y) {
        if (r != LARGEST || plan.isComplete()) {
            return 0;
        }
        int last = x.stepAt(Math.min(firstCensoring(x), firstCensoring(y)));
        long failures = 0;
        for (int step = x.stepAt(y.timeOfFailure(plan.r())) + 1; step <= last; step++) {
            failures += x.failures(step);
        }
        return failures;
    }

    private List<TestOutcome> outcomes(List<NullTail> tails, ToLongFunction<PrecedenceStatistic> scores, int which) {
        List<TestOutcome> outcomes = new ArrayList<>();
        for (NullTail tail : tails) {
            double p = tail.pValues().get(which);
            outcomes.add(new TestOutcome(
                    tail.test(),
                    tail.plan().statistic(tail.test(), scores.applyAsLong(tail.test())),
                    p,
                    level.admits(p),
                    tail.criticalValue(),
                    tail.size(),
                    tail.computation()));
        }
        return outcomes;
    }
}
