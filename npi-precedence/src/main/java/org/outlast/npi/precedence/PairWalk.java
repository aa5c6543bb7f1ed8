package org.outlast.npi.precedence;

import org.apache.commons.numbers.core.DD;
import org.outlast.core.data.Sample;
import org.outlast.core.survival.Bounds;

/**
 * Walks two samples in order of time, and sums the probability that each group's next unit surely fails first.
 *
 * <p>A failure of X adds its interval's mass times Y's lower survival, which is Y's mass per failure times the units of
 * Y that outlive it. Without censoring this is Theorem 3.1 of the paper; the upper bound follows by conjugacy.
 *
 * <p>The sums are in double-double arithmetic, whose error stays under 1e-22 over 50 million steps. So a bound that is
 * exactly 1/2 rounds to 0.5, and rounding never makes a decision.
 */
final class PairWalk {
    private final Sample x;
    private final Sample y;
    private int stepX;
    private int stepY;
    private long failuresX;
    private long failuresY;
    private long tiedPairs;
    private double time;

    /** The product of the two groups' masses per failure. */
    private DD pairMass;

    private DD surelyXFirst = DD.ZERO;
    private DD surelyYFirst = DD.ZERO;

    PairWalk(Sample x, Sample y) {
        this(x, y, DD.of((x.units() + 1) * (y.units() + 1)).reciprocal());
    }

    private PairWalk(Sample x, Sample y, DD pairMass) {
        this.x = x;
        this.y = y;
        this.pairMass = pairMass;
    }

    PairWalk copy() {
        PairWalk copy = new PairWalk(x, y, pairMass);
        copy.stepX = stepX;
        copy.stepY = stepY;
        copy.failuresX = failuresX;
        copy.failuresY = failuresY;
        copy.tiedPairs = tiedPairs;
        copy.time = time;
        copy.surelyXFirst = surelyXFirst;
        copy.surelyYFirst = surelyYFirst;
        return copy;
    }

    /** Passes the next time of failure and returns true, or passes all that is left and returns false. */
    boolean toNextFailure() {
        long before = failuresX + failuresY;
        while (stepX < x.steps() || stepY < y.steps()) {
            passNextTime();
            if (failuresX + failuresY > before) {
                return true;
            }
        }
        return false;
    }

    private void passNextTime() {
        double nextX = stepX < x.steps() ? x.time(stepX) : Double.POSITIVE_INFINITY;
        double nextY = stepY < y.steps() ? y.time(stepY) : Double.POSITIVE_INFINITY;
        time = Math.min(nextX, nextY);
        long failedX = nextX == time ? x.failures(stepX) : 0;
        long failedY = nextY == time ? y.failures(stepY) : 0;
        long survivorsX = x.atRisk(stepX) - failedX;
        long survivorsY = y.atRisk(stepY) - failedY;
        surelyXFirst = plusPairs(surelyXFirst, failedX * survivorsY);
        surelyYFirst = plusPairs(surelyYFirst, failedY * survivorsX);
        failuresX += failedX;
        failuresY += failedY;
        tiedPairs += failedX * failedY;
        if (nextX == time) {
            censor(survivorsX, x.atRisk(++stepX));
        }
        if (nextY == time) {
            censor(survivorsY, y.atRisk(++stepY));
        }
    }

    private DD plusPairs(DD sum, long pairs) {
        return pairs == 0 ? sum : sum.add(pairMass.multiply(DD.of(pairs)));
    }

    /** The step of {@code NpiSurvival.massAfterCensoring}, in twice the precision. */
    private void censor(long before, long after) {
        if (after < before) {
            pairMass = pairMass.multiply(before + 1.0).divide(after + 1.0);
        }
    }

    /** Returns the last time passed. */
    double time() {
        return time;
    }

    long tiedPairs() {
        return tiedPairs;
    }

    boolean isDecided() {
        return surelyXFirst.doubleValue() > 0.5 || (surelyYFirst.doubleValue() >= 0.5 && oneMinus(surelyYFirst) < 0.5);
    }

    Bounds bounds() {
        return new Bounds(surelyXFirst.doubleValue(), oneMinus(surelyYFirst));
    }

    PathPoint point() {
        return new PathPoint(time, failuresX, failuresY, bounds());
    }

    /**
     * Returns the outlook of a finished walk whose last time censored these units. Each pair of them could still be put
     * in order, at the mass that a pair had before that censoring.
     */
    Outlook outlook(long runningX, long runningY) {
        DD open = pairMass.multiply(DD.of(runningX * runningY)).divide(DD.of((runningX + 1) * (runningY + 1)));
        return new Outlook(time, surelyXFirst.add(open).doubleValue(), oneMinus(surelyYFirst.add(open)));
    }

    private static double oneMinus(DD probability) {
        return DD.ONE.subtract(probability).doubleValue();
    }
}
