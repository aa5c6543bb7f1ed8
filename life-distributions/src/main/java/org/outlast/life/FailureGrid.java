package org.outlast.life;

import java.util.Optional;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;
import org.outlast.core.survival.TimeGrid;

/** Finds the grid that the exact failures among some rows were rounded to. */
final class FailureGrid {
    private FailureGrid() {}

    static Optional<TimeGrid> of(Dataset data, int[] rows) {
        if (rows.length == data.rows() && data.shapes().isEmpty()) {
            Optional<TimeGrid> grid = TimeGrid.of(data.pooled());
            if (grid.isPresent() || data.failures() > 0 && !failuresShareOneTime(data, rows)) {
                return grid;
            }
        }
        Dataset.Builder failures = Dataset.builder();
        boolean any = false;
        for (int row : rows) {
            if (data.left(row) == data.right(row)) {
                failures.add(data.left(row), Outcome.failed(), data.count(row));
                any = true;
            }
        }
        if (!any) {
            return Optional.empty();
        }
        Sample sample = failures.build().pooled();
        return sample.steps() == 1 && sample.units() > 1 ? ofOneTime(data, rows, sample.time(0)) : TimeGrid.of(sample);
    }

    private static boolean failuresShareOneTime(Dataset data, int[] rows) {
        double time = -1;
        for (int row : rows) {
            if (data.failed(row)) {
                if (time >= 0 && data.time(row) != time) {
                    return false;
                }
                time = data.time(row);
            }
        }
        return true;
    }

    /** Failures that all tie were rounded, but show no step. The other times may; if not, the step is their age. */
    private static Optional<TimeGrid> ofOneTime(Dataset data, int[] rows, double time) {
        double[] times = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            times[i] = data.left(rows[i]);
        }
        return TimeGrid.of(times).or(() -> TimeGrid.of(0, time));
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
