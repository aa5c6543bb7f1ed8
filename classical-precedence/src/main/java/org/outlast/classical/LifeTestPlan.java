package org.outlast.classical;

/**
 * The shape of a life test, which is all that the null distributions depend on.
 *
 * <p>Inside this package each statistic is a <em>score</em>: a whole number from 0 that is large when X fails sooner.
 *
 * @param nx the units of X, from 1 to a billion
 * @param ny the units of Y, from 1 to a billion
 * @param r the Y failure at which the test stops, from 1 to ny
 */
record LifeTestPlan(long nx, long ny, long r) {
    /** Says whether all of Y fail, which makes the three rank sums the ordinary one. */
    boolean isComplete() {
        return r == ny;
    }

    /** Returns the score when all of X fail before any Y. */
    long highestScore(PrecedenceStatistic test) {
        return test.isRankSum() ? RankScore.of(this, test).highest() : nx;
    }

    /** Returns the statistic, as published, that has this score. */
    double statistic(PrecedenceStatistic test, long score) {
        return test.isRankSum() ? RankScore.of(this, test).rankSum(score) : (double) score;
    }
}
