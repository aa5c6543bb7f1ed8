package org.outlast.core.chart;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A horizontal bar from a lower to an upper value for each of several groups, modes or the like.
 *
 * @param key the stable key
 * @param title the title
 * @param caption how to read it, with what the bars and any points are; may be empty
 * @param axis the horizontal axis
 * @param intervals the bars, from the top down
 * @param markers labelled vertical lines
 */
public record IntervalChart(
        String key, String title, String caption, Axis axis, List<Interval> intervals, List<Marker> markers)
        implements Chart {
    /** Copies the lists, and checks that the markers are vertical. */
    public IntervalChart {
        intervals = List.copyOf(intervals);
        markers = List.copyOf(markers);
        if (!markers.stream().allMatch(Marker::vertical)) {
            throw new IllegalArgumentException("An interval chart takes only Marker.atX");
        }
    }

    /**
     * One bar.
     *
     * @param label whose it is
     * @param lower its left end
     * @param upper its right end
     * @param point an estimate to mark, if any
     */
    public record Interval(String label, double lower, double upper, OptionalDouble point) {
        /** Checks that the values are finite. */
        public Interval {
            Series.finite(List.of(lower, upper, point.orElse(0)));
        }

        /** Makes a bar without a point. */
        public Interval(String label, double lower, double upper) {
            this(label, lower, upper, OptionalDouble.empty());
        }
    }
}
