package org.outlast.classical;

import java.util.List;

/**
 * The five tests at one r.
 *
 * @param r the rank of the Y failure at which the test is taken to stop
 * @param stopTime the time of that failure
 * @param xFailures the X failures before it
 * @param outcomes the tests in the order of {@link PrecedenceStatistic}, with an X that is tied with a Y failure counted
 *     as after it; for the maximal test, in the order that makes its run shortest
 * @param leansOtherWay whether X's expected rank sum, with ties split evenly, is above its mean for equal lifetimes, so
 *     that if anything Y failed sooner
 * @param ties what ties between the groups do to the outcomes
 * @param twoSided the {@link PrecedenceTests#LEADING} test when either group may be the one that fails sooner
 */
public record PrecedenceResult(
        long r,
        double stopTime,
        long xFailures,
        List<TestOutcome> outcomes,
        boolean leansOtherWay,
        Ties ties,
        TwoSided twoSided) {
    /** Copies the list. */
    public PrecedenceResult {
        outcomes = List.copyOf(outcomes);
    }

    /** Takes the one-sided outcomes alone. The two-sided test then has only their evidence, that X fails sooner. */
    public PrecedenceResult(
            long r, double stopTime, long xFailures, List<TestOutcome> outcomes, boolean leansOtherWay, Ties ties) {
        this(
                r,
                stopTime,
                xFailures,
                outcomes,
                leansOtherWay,
                ties,
                TwoSided.of(
                        outcomes.stream()
                                .filter(one -> one.test() == PrecedenceTests.LEADING)
                                .mapToDouble(TestOutcome::pValue)
                                .findAny()
                                .orElse(1),
                        1));
    }

    /** Returns one test's outcome. */
    public TestOutcome outcome(PrecedenceStatistic test) {
        for (TestOutcome outcome : outcomes) {
            if (outcome.test() == test) {
                return outcome;
            }
        }
        throw new IllegalArgumentException("There is no outcome of the " + test + " test");
    }

    /**
     * A test of equal lifetimes that spends half of its level on each direction. Ties count against either claim.
     *
     * @param pValue twice the smaller of the two one-sided p-values, and at most 1; where Y fails sooner, one below 1e-6
     *     is given as that
     * @param xSooner whether the smaller is that of X failing sooner
     */
    public record TwoSided(double pValue, boolean xSooner) {
        static TwoSided of(double ofXSooner, double ofYSooner) {
            return new TwoSided(Math.min(1, 2 * Math.min(ofXSooner, ofYSooner)), ofXSooner <= ofYSooner);
        }
    }

    /**
     * The effect of X failures that share a time with one of Y's first r. The precedence and rank-sum p-values of every
     * order of the ties lie between those of the two extreme orders. The maximal test's need not, so its
     * outcome takes the order least favourable to it.
     *
     * @param xFailures how many X failures are tied
     * @param reversed the outcomes with each tied X counted as before the Y failures of its time
     * @param decideMaximal whether the maximal test does not reject, but would if tied failures of X counted as one run
     */
    public record Ties(long xFailures, List<TestOutcome> reversed, boolean decideMaximal) {
        /** Copies the list. */
        public Ties {
            reversed = List.copyOf(reversed);
        }
    }
}
