package org.outlast.classical;

import org.outlast.core.data.Sample;

/** The order of the failures up to Y's r-th, reduced to what the five statistics need. One pass over the steps. */
final class FailureOrder {
    /** Where X failures stand among Y failures of the same time. */
    enum TieRule {
        X_AFTER,
        X_BEFORE
    }

    private final LifeTestPlan plan;
    private long preceding;
    private long inversions;
    private long longestRun;
    private long run;
    private long yFailed;
    private long tied;

    /** Hears the failures of each time up to that of Y's r-th. No Y failure beyond the r-th is counted. */
    private interface FailureVisitor {
        void failures(long ofX, long ofY);
    }

    FailureOrder(Sample x, Sample y, LifeTestPlan plan, TieRule rule) {
        this.plan = plan;
        walk(x, y, plan.r(), (ofX, ofY) -> {
            tied += ofY > 0 ? ofX : 0;
            addX(rule == TieRule.X_BEFORE ? ofX : 0);
            yFailed += ofY;
            run = ofY > 0 ? 0 : run;
            addX(rule == TieRule.X_AFTER && yFailed < plan.r() ? ofX : 0);
        });
    }

    private void addX(long count) {
        preceding += count;
        inversions += count * yFailed;
        run += count;
        longestRun = Math.max(longestRun, run);
    }

    /** Returns the longest run of X failures that is left when the ties are ordered to make it as short as can be. */
    static long unavoidableRun(Sample x, Sample y, long r, long runInSomeOrder) {
        return IntegerBisection.first(0, runInSomeOrder - 1, length -> canKeepRunsTo(x, y, r, length));
    }

    /** Says whether some order of the ties keeps every run of X failures before Y's r-th to this length or less. */
    private static boolean canKeepRunsTo(Sample x, Sample y, long r, long length) {
        var state = new Object() {
            long run;
            long yFailed;
            boolean kept = true;
        };
        // Filling the earlier gaps first leaves the shortest run open for what follows.
        walk(x, y, r, (ofX, ofY) -> {
            state.yFailed += ofY;
            state.run = Math.max(0, state.run + ofX - ofY * length);
            state.kept = state.kept && (state.run <= length || state.yFailed == r);
        });
        return state.kept;
    }

    private static void walk(Sample x, Sample y, long r, FailureVisitor visitor) {
        int xStep = 0;
        long left = r;
        for (int yStep = 0; left > 0; yStep++) {
            double time = y.time(yStep);
            long earlier = 0;
            for (; xStep < x.steps() && x.time(xStep) < time; xStep++) {
                earlier += x.failures(xStep);
            }
            visitor.failures(earlier, 0);
            long ofY = Math.min(left, y.failures(yStep));
            visitor.failures(xStep < x.steps() && x.time(xStep) == time ? x.failures(xStep++) : 0, ofY);
            left -= ofY;
        }
    }

    long score(PrecedenceStatistic test) {
        if (test.isRankSum()) {
            return RankScore.of(plan, test).score(preceding, inversions);
        }
        return test == PrecedenceStatistic.MAXIMAL ? longestRun : preceding;
    }

    /** Returns the X failures that share a time with one of Y's first r. */
    long tied() {
        return tied;
    }
}
