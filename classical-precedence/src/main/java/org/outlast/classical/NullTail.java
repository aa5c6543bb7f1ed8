package org.outlast.classical;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.LongToDoubleFunction;
import org.outlast.core.report.Computation;

/**
 * What one test needs of its null distribution.
 *
 * @param plan the life test
 * @param test the statistic
 * @param threshold the lowest whole number whose tail is within the level; above the highest score if no score's is
 * @param size the tail there
 * @param pValues the tails at the scores that were asked for
 * @param computation how they were obtained
 */
record NullTail(
        LifeTestPlan plan,
        PrecedenceStatistic test,
        long threshold,
        double size,
        List<Double> pValues,
        Computation computation) {
    /** Finds them from a tail that is cheap to evaluate. */
    static NullTail of(
            LifeTestPlan plan,
            PrecedenceStatistic test,
            SignificanceLevel level,
            long[] observed,
            LongToDoubleFunction atLeast,
            Computation computation) {
        long highest = plan.highestScore(test);
        long threshold = IntegerBisection.first(1, highest, score -> level.admits(atLeast.applyAsDouble(score)));
        List<Double> pValues = new ArrayList<>();
        for (long score : observed) {
            pValues.add(score <= 0 ? 1 : level.reported(atLeast.applyAsDouble(score)));
        }
        double size = threshold > highest ? 0 : level.reported(atLeast.applyAsDouble(threshold));
        return new NullTail(plan, test, threshold, size, pValues, computation);
    }

    OptionalDouble criticalValue() {
        if (threshold > plan.highestScore(test)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                plan.statistic(test, test.isRankSum() ? RankScore.of(plan, test).possibleFrom(threshold) : threshold));
    }
}
