package org.outlast.nonparametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Observation;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;
import org.outlast.core.survival.Bounds;

/**
 * One group's exact or right-censored lifetimes, with any late entries. A unit is at risk for entry &lt; t &lt;= time.
 *
 * @param exits the ages at which units failed or were censored
 * @param entries the ages at which units entered late; null if none did
 */
record RiskSets(Sample exits, @Nullable Sample entries) {
    static RiskSets of(Sample sample) {
        return new RiskSets(sample, null);
    }

    /** Returns the risk sets of each group, in the order of the groups. The data must have no intervals. */
    static List<RiskSets> byGroup(Dataset data) {
        if (data.shapes().isEmpty()) {
            return data.samples().values().stream().map(RiskSets::of).toList();
        }
        List<Outcome> censored =
                data.groups().stream().map(Outcome.censored()::inGroup).toList();
        List<Outcome> failed =
                data.groups().stream().map(Outcome.failed()::inGroup).toList();
        Dataset.Builder exits = Dataset.builder();
        Dataset.Builder entries = Dataset.builder();
        for (int row = 0; row < data.rows(); row++) {
            List<Outcome> outcomes = data.observation(row) == Observation.EXACT ? failed : censored;
            exits.add(data.left(row), outcomes.get(data.group(row)), data.count(row));
            if (data.entry(row) > 0) {
                entries.add(data.entry(row), censored.get(data.group(row)), data.count(row));
            }
        }
        Map<String, Sample> late = entries.build().samples();
        return exits.build().samples().entrySet().stream()
                .map(group -> new RiskSets(group.getValue(), late.get(group.getKey())))
                .toList();
    }

    /** Returns the number at risk just before a time. */
    long atRisk(double time) {
        return fromTime(exits, time) - yetToEnter(time);
    }

    /** Returns the number of units that enter at or after a time, and so are not at risk at it. */
    long yetToEnter(double time) {
        return entries == null ? 0 : fromTime(entries, time);
    }

    /** Returns the age from which the first unit was watched. */
    double firstEntry() {
        return entries == null || entries.units() < exits.units() ? 0 : entries.time(0);
    }

    /** Returns the spans of age, in order, in which at least one unit was at risk. */
    List<Bounds> watched() {
        List<Bounds> spans = new ArrayList<>();
        double from = firstEntry();
        for (int step = 0; entries != null && step < entries.steps(); step++) {
            double entry = entries.time(step);
            int lastExit = exits.stepAt(entry);
            if (entry > from && lastExit >= 0 && exits.time(lastExit) < entry && atRisk(entry) == 0) {
                spans.add(new Bounds(from, exits.time(lastExit)));
                from = entry;
            }
        }
        spans.add(new Bounds(from, lastTime()));
        return spans;
    }

    double lastTime() {
        return exits.time(exits.steps() - 1);
    }

    /** Returns the distinct times of failure, ascending. */
    double[] failureTimes() {
        double[] times = new double[exits.steps()];
        int count = 0;
        for (int step = 0; step < times.length; step++) {
            if (exits.failures(step) > 0) {
                times[count++] = exits.time(step);
            }
        }
        return Arrays.copyOf(times, count);
    }

    private static long fromTime(Sample sample, double time) {
        return sample.atRisk(sample.stepAt(Math.nextDown(time)) + 1);
    }
}
