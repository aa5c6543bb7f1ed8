package org.outlast.core.data;

import java.util.Arrays;

/** A dataset's units, counted by how they were observed. */
record UnitCounts(long units, long failures, long leftCensored, long intervalCensored, long lateEntries) {
    static UnitCounts of(SortedRows rows, OutcomeKinds kinds) {
        long[] tags = rows.tags;
        long[] lefts = rows.lefts;
        long[] entries = rows.entries;
        long units = 0;
        long failures = 0;
        long leftCensored = 0;
        long intervalCensored = 0;
        long late = 0;
        // A table in place of a branch: whether the next row failed cannot be predicted.
        int[] failed = new int[kinds.failed.length];
        Arrays.setAll(failed, kind -> kinds.failed[kind] ? 1 : 0);
        for (int row = 0; row < rows.size; row++) {
            long count = PlainRows.count(tags[row]);
            units += count;
            failures += count * failed[PlainRows.kind(tags[row])];
            if (lefts.length > 0 && lefts[row] != rows.times[row]) {
                leftCensored += lefts[row] == 0 ? count : 0;
                intervalCensored += lefts[row] == 0 ? 0 : count;
            }
            late += entries.length > 0 && entries[row] != 0 ? count : 0;
        }
        return new UnitCounts(units, failures, leftCensored, intervalCensored, late);
    }

    long observed(Observation observation) {
        return switch (observation) {
            case EXACT -> failures - leftCensored - intervalCensored;
            case RIGHT_CENSORED -> units - failures;
            case LEFT_CENSORED -> leftCensored;
            case INTERVAL_CENSORED -> intervalCensored;
        };
    }
}
