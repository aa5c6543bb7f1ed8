package org.outlast.classical;

import java.util.List;

/**
 * The five tests at one r.
 *
 * @param r the rank of the Y failure at which the test is taken to stop
 * @param stopTime the time of that failure
 * @param xFailures the X failures before it
 * @param outcomes the tests in the order of {@link PrecedenceStatistic}, with an X that is tied with a Y failure counted
 *     as after it
 * @param leansOtherWay whether X's expected rank sum, with ties split evenly, is above its mean for equal lifetimes, so
 *     that if anything Y failed sooner
 * @param ties what ties between the groups do to the outcomes
 */
public record PrecedenceResult(
        long r, double stopTime, long xFailures, List<TestOutcome> outcomes, boolean leansOtherWay, Ties ties) {
    /** Copies the list. */
    public PrecedenceResult {
        outcomes = List.copyOf(outcomes);
    }

    /** Returns one test's outcome. */
    public TestOutcome outcome(PrecedenceStatistic test) {
        return outcomes.get(outcomes.stream().map(TestOutcome::test).toList().indexOf(test));
    }

    /**
     * The effect of X failures that share a time with one of Y's first r. The precedence and rank-sum p-values of every
     * order of the ties lie between those of the two extreme orders. The maximal test's need not.
     *
     * @param xFailures how many X failures are tied
     * @param reversed the outcomes with each tied X counted as before the Y failures of its time
     * @param decideMaximal whether the maximal test rejects, but would not if tied failures were interleaved
     */
    public record Ties(long xFailures, List<TestOutcome> reversed, boolean decideMaximal) {
        /** Copies the list. */
        public Ties {
            reversed = List.copyOf(reversed);
        }
    }
}
