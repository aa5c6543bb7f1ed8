package org.outlast.formats.write;

import java.util.ArrayList;
import java.util.List;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Observation;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.io.Reading;
import org.outlast.core.report.Field;
import org.outlast.core.report.Table;

/** Counts the units of a group or stratum by how they were observed, as a row of a table about the input. */
final class UnitTally {
    private long exact;
    private long leftCensored;
    private long intervalCensored;
    private long running;
    private long late;
    private double shortest = Double.POSITIVE_INFINITY;
    private double longest;

    /** Says whether the input has intervals or late entry, and so needs the further columns. */
    static boolean isShaped(Reading reading) {
        return reading.strata().stream()
                .anyMatch(stratum -> !stratum.data().shapes().isEmpty());
    }

    static Table.Builder table(String key, String title, Field name, Reading reading) {
        UnitOfTime unit = reading.timeUnit();
        boolean shaped = isShaped(reading);
        List<Field> columns = new ArrayList<>(List.of(
                name,
                Field.count("units", "Units"),
                Field.count("failures", "Failed"),
                Field.count("censored", shaped ? "Right censored" : "Censored"),
                Field.time("min_time", unit.label(shaped ? "Youngest last seen" : "Shortest time")),
                Field.time("max_time", unit.label(shaped ? "Oldest last seen" : "Longest time"))));
        if (shaped) {
            columns.addAll(List.of(
                    Field.count("exact", "Exact"),
                    Field.count("left_censored", "Left censored"),
                    Field.count("interval_censored", "Interval censored"),
                    Field.count("late_entries", "Entered late")));
        }
        return Table.builder(key, title, columns);
    }

    void add(Dataset data, int row) {
        long count = data.count(row);
        Observation observation = data.observation(row);
        switch (observation) {
            case EXACT -> exact += count;
            case LEFT_CENSORED -> leftCensored += count;
            case INTERVAL_CENSORED -> intervalCensored += count;
            case RIGHT_CENSORED -> running += count;
        }
        late += data.entry(row) > 0 ? count : 0;
        double lastSeen = observation == Observation.RIGHT_CENSORED ? data.left(row) : data.right(row);
        shortest = Math.min(shortest, lastSeen);
        longest = Math.max(longest, lastSeen);
    }

    void addTo(Table.Builder table, String name, boolean shaped) {
        long failures = exact + leftCensored + intervalCensored;
        if (failures + running > 0) {
            List<Object> row = new ArrayList<>(List.of(name, failures + running, failures, running, shortest, longest));
            if (shaped) {
                row.addAll(List.of(exact, leftCensored, intervalCensored, late));
            }
            table.row(row.toArray());
        }
    }
}
