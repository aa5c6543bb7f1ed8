package org.outlast.classical;

import java.util.Arrays;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;

/**
 * The states through which a life test can pass, when X's hazard is a fixed multiple of Y's. A state is the number of X
 * failures so far, and its <em>row</em> the number of Y failures. With a of X and b of Y running, the next failure is an
 * X with chance ha / (ha + b). States with a chance under 1e-16 are left out, so each row is a narrow band.
 */
final class FailureLattice {
    static final String STAGE = "Power";

    private static final double UNREACHED = 1e-16;
    private static final long MOST_STATES = 50_000_000;
    private static final int MOST_IN_LINE = 2_000_000;

    private final LifeTestPlan plan;
    private final double hazardRatio;
    private final int[] first;
    private final int[] last;

    /** The chance that the test stops in each state of the last row. */
    private final double[] stops;

    FailureLattice(LifeTestPlan plan, double hazardRatio, RunContext context) {
        this.plan = plan;
        this.hazardRatio = hazardRatio;
        checkSize(plan.r() <= MOST_IN_LINE);
        first = new int[rows()];
        last = new int[rows()];
        double[] entering = new double[64];
        entering[0] = 1;
        int from = 0;
        int lastEntered = 0;
        long states = 0;
        for (int row = 0; row < rows(); row++) {
            context.checkCancelled();
            while (from < lastEntered && entering[from] < UNREACHED) {
                from++;
            }
            int x = from;
            for (double along = 0; x <= lastEntered || along >= UNREACHED; x++) {
                if (x == entering.length) {
                    checkSize(x < MOST_IN_LINE);
                    entering = Arrays.copyOf(entering, 2 * x);
                }
                double visit = along + entering[x];
                along = visit * xNext(x, row);
                entering[x] = visit * yNext(x, row);
            }
            lastEntered = x - 1;
            first[row] = from;
            last[row] = lastEntered;
            states += x - from;
            checkSize(states <= MOST_STATES);
        }
        stops = Arrays.copyOfRange(entering, from, lastEntered + 1);
    }

    static double checkedRatio(double hazardRatio) {
        if (!(hazardRatio >= 1e-6 && hazardRatio <= 1e6)) {
            throw new InvalidInputException("The hazard ratio must be from 1e-6 to 1e6, not " + hazardRatio + ".");
        }
        return hazardRatio;
    }

    private static void checkSize(boolean fits) {
        if (!fits) {
            throw new InvalidInputException("This test would see too many failures for its power to be computed. The"
                    + " limit is about 40,000 with equal groups. Choose a smaller r or fewer units.");
        }
    }

    LifeTestPlan plan() {
        return plan;
    }

    int rows() {
        return (int) plan.r();
    }

    /** Returns a row's first state. It never falls from one row to the next. */
    int first(int row) {
        return first[row];
    }

    /** Returns a row's last state. It never falls from one row to the next. */
    int last(int row) {
        return last[row];
    }

    /** Returns one more than the last state of any row. */
    int width() {
        return last[rows() - 1] + 1;
    }

    double xNext(int xFailed, int row) {
        double xHazard = hazardRatio * (double) (plan.nx() - xFailed);
        return xHazard / (xHazard + (double) (plan.ny() - row));
    }

    double yNext(int xFailed, int row) {
        double yHazard = (double) (plan.ny() - row);
        return yHazard / (hazardRatio * (double) (plan.nx() - xFailed) + yHazard);
    }

    /** Returns the mean number of X failures before the stop. */
    double meanPreceding() {
        double mean = 0;
        for (int i = 0; i < stops.length; i++) {
            mean += stops[i] * (first[rows() - 1] + i);
        }
        return mean;
    }

    /** Returns the chance of at least this many X failures before the stop. */
    double precedingAtLeast(long count) {
        double chance = 0;
        for (long i = Math.max(0, count - first[rows() - 1]); i < stops.length; i++) {
            chance += stops[(int) i];
        }
        return chance;
    }

    /** Returns the chance of at least this many X failures in a row before the stop. */
    double runAtLeast(long length, RunContext context) {
        if (length <= 0 || length >= width()) {
            return length <= 0 ? 1 : 0;
        }
        int run = (int) length;
        // These hold only the paths without such a run so far.
        double[] entering = new double[width()];
        double[] leaving = new double[width()];
        entering[0] = 1;
        double chance = 0;
        for (int row = 0; row < rows(); row++) {
            context.progress(STAGE, row, rows());
            double along = 0;
            double chanceOfRun = 1;
            for (int x = first[row]; x <= last[row]; x++) {
                double visit = along + entering[x];
                if (x - run >= first[row]) {
                    double completed = entering[x - run] * chanceOfRun;
                    chance += completed;
                    visit -= completed;
                    chanceOfRun /= xNext(x - run, row);
                }
                double xNext = xNext(x, row);
                // It only falls along a row, so once it is negligible it stays so.
                chanceOfRun = chanceOfRun < 1e-200 ? 0 : chanceOfRun * xNext;
                along = visit * xNext;
                leaving[x] = visit * yNext(x, row);
            }
            double[] swap = entering;
            entering = leaving;
            leaving = swap;
        }
        return chance;
    }
}
