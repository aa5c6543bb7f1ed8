package org.outlast.life;

import java.util.Arrays;
import java.util.Optional;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;
import org.outlast.core.survival.TimeGrid;

/** Finds the grid that the exact failures among some rows were rounded to. */
final class FailureGrid {
    /** A grid of all failures is a grid of the earliest, where rounding also matters most. */
    private static final int MOST_ROWS = 10_000;

    private FailureGrid() {}

    static Optional<TimeGrid> of(Dataset data, int[] rows) {
        Dataset.Builder failures = Dataset.builder();
        int taken = 0;
        for (int i = 0; i < rows.length && taken < MOST_ROWS; i++) {
            if (data.left(rows[i]) == data.right(rows[i])) {
                failures.add(data.left(rows[i]), Outcome.failed(), data.count(rows[i]));
                taken++;
            }
        }
        if (taken == 0) {
            return Optional.empty();
        }
        Sample sample = failures.build().pooled();
        if (sample.steps() > 1 || sample.units() == 1) {
            return TimeGrid.of(sample);
        }
        // Failures that all tie were rounded, but show no step. The other times may; if not, the step is their age.
        return TimeGrid.of(Arrays.stream(rows).mapToDouble(data::left).toArray())
                .or(() -> TimeGrid.of(0, sample.time(0)));
    }

    /** Returns the smallest time above 0, or 1 if there is none. */
    static double firstPositiveTime(Dataset data, int[] rows) {
        double first = Double.POSITIVE_INFINITY;
        for (int row : rows) {
            double time = data.left(row) > 0 ? data.left(row) : data.right(row);
            first = time > 0 && time < first ? time : first;
        }
        return first < Double.POSITIVE_INFINITY ? first : 1;
    }
}
