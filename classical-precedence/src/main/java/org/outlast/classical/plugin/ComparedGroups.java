package org.outlast.classical.plugin;

import java.util.OptionalDouble;
import org.outlast.classical.PrecedenceTests;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Sample;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.GroupPair;
import org.outlast.core.report.Phrases;

/**
 * The two groups under test, and what their censoring allows.
 *
 * @param xName the group that may fail sooner
 * @param yName the group whose failure stops the test
 * @param x the first one's lifetimes
 * @param y the second one's
 * @param largestR the last Y failure before any unit was censored
 * @param unit the unit of the times
 */
record ComparedGroups(String xName, String yName, Sample x, Sample y, long largestR, UnitOfTime unit) {
    static ComparedGroups of(Dataset data, GroupPair pair) {
        Sample x = data.sample(pair.x());
        Sample y = data.sample(pair.y());
        return new ComparedGroups(pair.x(), pair.y(), x, y, PrecedenceTests.largestR(x, y), data.timeUnit());
    }

    /** Returns words such as "B's 6th failure". */
    String yFailure(long rank) {
        return yName + "'s " + Phrases.ordinal(rank) + " failure";
    }

    /** Returns the options that test the other direction. */
    String swapped() {
        return "--x " + quoted(yName) + " --y " + quoted(xName);
    }

    private static String quoted(String name) {
        return name.matches("[\\p{L}\\p{N}_.+-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
    }

    OptionalDouble firstCensoring() {
        double first = Math.min(firstCensoring(x), firstCensoring(y));
        return Double.isFinite(first) ? OptionalDouble.of(first) : OptionalDouble.empty();
    }

    private static double firstCensoring(Sample sample) {
        for (int step = 0; step < sample.steps(); step++) {
            if (sample.censored(step) > 0) {
                return sample.time(step);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Returns why the tests cannot stop at an r above the largest. */
    String whyNotAt(long r) {
        String reason;
        if (y.failures() == 0) {
            reason = "These tests stop at a failure of " + yName + ", and it has none.";
        } else if (y.failures() < r) {
            reason = "These tests would stop at " + yFailure(r) + ", and it has only " + Phrases.count(y.failures())
                    + ".";
        } else {
            reason = "A unit was censored at " + unit.age(firstCensoring().orElseThrow()) + ", before "
                    + yFailure(r) + " at " + unit.age(y.timeOfFailure(r))
                    + ", so the order of failures up to then is unknown.";
        }
        return reason + (largestR > 0 ? " The largest --r for these data is " + largestR + "." : "")
                + " npi-precedence compares the groups under any censoring.";
    }
}
