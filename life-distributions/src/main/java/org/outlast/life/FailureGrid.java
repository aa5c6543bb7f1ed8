package org.outlast.life;

import java.util.Arrays;
import java.util.Optional;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;
import org.outlast.core.survival.TimeGrid;

/** Finds the grid that the exact failures among some rows were rounded to. */
final class FailureGrid {
    private FailureGrid() {}

    static Optional<TimeGrid> of(Dataset data, int[] rows) {
        Sample sample = rows.length == data.rows() && data.shapes().isEmpty() ? data.pooled() : exactOnes(data, rows);
        if (sample.failures() < 2) {
            return Optional.empty();
        }
        double first = sample.timeOfFailure(1);
        if (sample.failures(sample.stepAt(first)) < sample.failures()) {
            return TimeGrid.of(sample);
        }
        // Failures that all tie were rounded, but show no step. The other times may; if not, the step is their age.
        return TimeGrid.of(Arrays.stream(rows).mapToDouble(data::left).toArray())
                .or(() -> TimeGrid.of(0, first));
    }

    /** Returns a sample whose failures are the exact ones. */
    private static Sample exactOnes(Dataset data, int[] rows) {
        Dataset.Builder failures = Dataset.builder();
        for (int row : rows) {
            boolean exact = data.left(row) == data.right(row);
            failures.add(data.left(row), exact ? Outcome.failed() : Outcome.censored(), data.count(row));
        }
        return failures.build().pooled();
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
