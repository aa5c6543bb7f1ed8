package org.outlast.npi.competingrisks;

import java.util.Arrays;
import org.outlast.core.RunContext;
import org.outlast.core.data.CauseSet;
import org.outlast.core.data.Dataset;

/**
 * A cursor over a dataset's distinct times, with each time's failures sorted by mode. A step costs its rows and their
 * listed candidates, whatever the number of modes: a failure that may be of any mode is counted once, not for each.
 */
final class RiskSetCursor {
    private final Dataset data;
    private final PooledModes modes;
    private final RunContext context;
    private final String stage;
    private final long[] sure;
    private final long[] listed;

    /** The modes that the current time's rows list. */
    private final int[] present;

    /** For each mode the last masked row that listed it, since pooled causes can list a mode twice in one row. */
    private final int[] lastListedBy;

    /** The time of the next row; infinite after the last. */
    private double nextTime;

    private int presentCount;
    private int row;

    private int nextProgress;
    private long atRisk;
    private long failures;
    private long censored;
    private long ofAnyMode;
    private long masked;

    RiskSetCursor(Dataset data, PooledModes modes, RunContext context, String stage) {
        this.data = data;
        this.modes = modes;
        this.context = context;
        this.stage = stage;
        int count = modes.list().size();
        sure = new long[count];
        listed = new long[count];
        present = new int[count];
        lastListedBy = new int[count];
        Arrays.fill(lastListedBy, -1);
        atRisk = data.units();
        nextTime = timeOf(0);
    }

    private double timeOf(int someRow) {
        return someRow < data.rows() ? data.time(someRow) : Double.POSITIVE_INFINITY;
    }

    /** Moves to the next time if there is one at or before this, and says whether it did. */
    boolean advanceUpTo(double limit) {
        double time = nextTime;
        if (time > limit || time == Double.POSITIVE_INFINITY) {
            return false;
        }
        if (row >= nextProgress) {
            context.progress(stage, row, data.rows());
            nextProgress = row + 65_536;
        }
        while (presentCount > 0) {
            int mode = present[--presentCount];
            sure[mode] = 0;
            listed[mode] = 0;
        }
        atRisk = running();
        failures = 0;
        censored = 0;
        ofAnyMode = 0;
        do {
            if (data.failed(row)) {
                addFailures(data.causes(row), data.count(row));
            } else {
                censored += data.count(row);
            }
            nextTime = timeOf(++row);
        } while (nextTime == time);
        return true;
    }

    private void addFailures(CauseSet causes, long count) {
        failures += count;
        if (causes.isCertain()) {
            addSure(modes.ofCause(causes.get(0)), count);
        } else if (!causes.isAny()) {
            addListed(causes, count);
        } else if (modes.competing() == 1 && sure.length == 1) {
            addSure(0, count);
        } else {
            ofAnyMode += count;
            masked += count;
        }
    }

    private void addSure(int mode, long count) {
        list(mode, count);
        sure[mode] += count;
    }

    private void addListed(CauseSet causes, long count) {
        int distinct = 0;
        for (int i = 0; i < causes.size(); i++) {
            int mode = modes.ofCause(causes.get(i));
            if (lastListedBy[mode] != row) {
                lastListedBy[mode] = row;
                list(mode, count);
                distinct++;
            }
        }
        if (distinct == 1) {
            sure[modes.ofCause(causes.get(0))] += count;
        } else {
            masked += count;
        }
    }

    private void list(int mode, long count) {
        if (listed[mode] == 0) {
            present[presentCount++] = mode;
        }
        listed[mode] += count;
    }

    double time() {
        return data.time(row - 1);
    }

    /** Returns the units running just before this time. */
    long atRisk() {
        return atRisk;
    }

    /** Returns the units whose time is above this one; before the first step, all. */
    long running() {
        return atRisk - failures - censored;
    }

    long failures() {
        return failures;
    }

    long censored() {
        return censored;
    }

    /** Returns this time's failures of which nothing is known, so that every mode is a candidate. */
    long ofAnyMode() {
        return ofAnyMode;
    }

    /** Returns how many modes this time's failures list. */
    int presentCount() {
        return presentCount;
    }

    /** Returns the i-th of the modes that this time's failures list. */
    int present(int i) {
        return present[i];
    }

    /** Returns this time's failures that are surely of a mode. */
    long sure(int mode) {
        return sure[mode];
    }

    /** Returns this time's failures that list a mode, alone or among others. */
    long listed(int mode) {
        return listed[mode];
    }

    /** Returns the failures so far whose mode is not known. */
    long maskedSoFar() {
        return masked;
    }
}
