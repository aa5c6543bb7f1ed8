package org.outlast.classical;

import java.util.ArrayList;
import java.util.List;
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
        int xStep = 0;
        while (xStep < x.steps() && x.censored(xStep) == 0) {
            xStep++;
        }
        double xCensored = xStep < x.steps() ? x.time(xStep) : Double.POSITIVE_INFINITY;
        long failures = 0;
        for (int step = 0; step < y.steps() && y.time(step) <= xCensored; step++) {
            failures += y.failures(step);
            if (y.censored(step) > 0) {
                break;
            }
        }
        return failures;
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
        LifeTestPlan plan = new LifeTestPlan(x.units(), y.units(), r == LARGEST ? largest : r);
        FailureOrder after = new FailureOrder(x, y, plan, TieRule.X_AFTER);
        FailureOrder before = after.tied() == 0 ? after : new FailureOrder(x, y, plan, TieRule.X_BEFORE);
        List<NullTail> tails = new NullTails(plan, level, budget, context)
                .of(List.of(PrecedenceStatistic.values()), test -> new long[] {after.score(test), before.score(test)});

        NullTail maximal = tails.get(1);
        boolean tiesDecideMaximal = after.tied() > 0
                && after.score(maximal.test()) >= maximal.threshold()
                && FailureOrder.canKeepRunsTo(x, y, plan.r(), maximal.threshold() - 1);
        PrecedenceStatistic expected = PrecedenceStatistic.WILCOXON_EXPECTED;
        double evenScore = (double) (after.score(expected) + before.score(expected)) / 2;
        return new PrecedenceResult(
                plan.r(),
                y.timeOfFailure(plan.r()),
                after.score(PrecedenceStatistic.PRECEDENCE),
                outcomes(tails, after, 0),
                evenScore < RankScore.of(plan, expected).nullMean() * (1 - 1e-14),
                new PrecedenceResult.Ties(after.tied(), outcomes(tails, before, 1), tiesDecideMaximal));
    }

    private List<TestOutcome> outcomes(List<NullTail> tails, FailureOrder order, int which) {
        List<TestOutcome> outcomes = new ArrayList<>();
        for (NullTail tail : tails) {
            double p = tail.pValues().get(which);
            outcomes.add(new TestOutcome(
                    tail.test(),
                    tail.plan().statistic(tail.test(), order.score(tail.test())),
                    p,
                    level.admits(p),
                    tail.criticalValue(),
                    tail.size(),
                    tail.computation()));
        }
        return outcomes;
    }
}
