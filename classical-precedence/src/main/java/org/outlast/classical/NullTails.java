package org.outlast.classical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.outlast.core.RunContext;
import org.outlast.core.report.Computation;

/**
 * Finds p-values and critical values, exactly where the budget allows.
 *
 * @param plan the life test
 * @param level the level of the tests
 * @param budget what exactness may cost
 * @param context where progress goes
 */
record NullTails(LifeTestPlan plan, SignificanceLevel level, ComputeBudget budget, RunContext context) {
    /** Returns the critical values of these tests, which are in the order of their enum. */
    List<NullTail> of(List<PrecedenceStatistic> tests) {
        return of(tests, test -> new long[0]);
    }

    /** Returns the critical values of these tests, which are in the order of their enum, and p-values at their scores. */
    List<NullTail> of(List<PrecedenceStatistic> tests, Function<PrecedenceStatistic, long[]> observed) {
        List<NullTail> tails = new ArrayList<>();
        List<PrecedenceStatistic> rankSums = new ArrayList<>();
        SmallPlanTails small = SmallPlanTails.covers(plan) ? new SmallPlanTails(plan) : null;
        for (PrecedenceStatistic test : tests) {
            context.checkCancelled();
            if (small == null && test.isRankSum() && plan.r() > 1) {
                rankSums.add(test);
            } else {
                tails.add(NullTail.of(
                        plan, test, level, observed.apply(test), cheapTail(test, small), Computation.EXACT));
            }
        }
        if (!rankSums.isEmpty()) {
            tails.addAll(ofRankSums(rankSums, rankSums.stream().map(observed).toList()));
        }
        return tails;
    }

    private LongToDoubleFunction cheapTail(PrecedenceStatistic test, @Nullable SmallPlanTails small) {
        if (test == PrecedenceStatistic.MAXIMAL) {
            return new LongestRun(plan)::atLeast;
        }
        if (small != null) {
            return score -> small.atLeast(test, score);
        }
        // At r = 1 a rank score is a multiple of the count of X failures.
        return score -> new PrecedingCount(plan)
                .atLeast(test.isRankSum() ? RankScore.of(plan, test).fewestPreceding(score) : score);
    }

    private List<NullTail> ofRankSums(List<PrecedenceStatistic> tests, List<long[]> observed) {
        List<RankScore> scores =
                tests.stream().map(test -> RankScore.of(plan, test)).toList();
        double smallest = level.alpha();
        for (int i = 0; i < tests.size(); i++) {
            for (long score : observed.get(i)) {
                smallest = Math.min(smallest, ExactRankTails.tailAtLeast(scores.get(i), score));
            }
        }
        ExactRankTails exact = new ExactRankTails(plan, smallest);
        boolean affordable = exact.isWithin(budget);
        ApproximateRankTails approximate = new ApproximateRankTails(plan);
        List<NullTail> guesses = new ArrayList<>();
        for (int i = 0; i < tests.size(); i++) {
            context.checkCancelled();
            RankScore score = scores.get(i);
            guesses.add(NullTail.of(
                    plan,
                    tests.get(i),
                    level,
                    observed.get(i),
                    threshold -> approximate.atLeast(score, threshold),
                    Computation.APPROXIMATE));
        }
        return affordable ? sweep(exact, scores, guesses, observed) : guesses;
    }

    /** Makes the guesses exact. They are so close that one sweep nearly always does. */
    private List<NullTail> sweep(
            ExactRankTails exact, List<RankScore> scores, List<NullTail> guesses, List<long[]> observed) {
        List<CriticalBracket> brackets = new ArrayList<>();
        for (int i = 0; i < scores.size(); i++) {
            brackets.add(new CriticalBracket(
                    level, scores.get(i).highest(), guesses.get(i).threshold()));
        }
        double[][] tails;
        do {
            long[][] thresholds = new long[scores.size()][];
            Arrays.setAll(thresholds, i -> brackets.get(i).candidatesAfter(observed.get(i)));
            tails = exact.atLeast(scores, thresholds, context);
            for (int i = 0; i < scores.size(); i++) {
                brackets.get(i).narrow(thresholds[i], tails[i]);
            }
        } while (!brackets.stream().allMatch(CriticalBracket::isClosed));
        List<NullTail> found = new ArrayList<>();
        for (int i = 0; i < scores.size(); i++) {
            List<Double> pValues = new ArrayList<>();
            for (int o = 0; o < observed.get(i).length; o++) {
                pValues.add(level.reported(tails[i][o]));
            }
            CriticalBracket bracket = brackets.get(i);
            found.add(new NullTail(
                    plan, guesses.get(i).test(), bracket.threshold(), bracket.size(), pValues, Computation.EXACT));
        }
        return found;
    }
}
