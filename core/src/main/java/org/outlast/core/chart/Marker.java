package org.outlast.core.chart;

import java.util.List;

/**
 * A labelled line across a chart, such as a threshold or an observed value.
 *
 * @param vertical whether it stands at a value of the horizontal axis
 * @param value where it crosses its axis
 * @param label a few words
 */
public record Marker(boolean vertical, double value, String label) {
    /** Checks that the value is finite. */
    public Marker {
        Series.finite(List.of(value));
    }

    /** Returns a vertical line at this x. */
    public static Marker atX(double x, String label) {
        return new Marker(true, x, label);
    }

    /** Returns a horizontal line at this y. */
    public static Marker atY(double y, String label) {
        return new Marker(false, y, label);
    }
}
