package org.outlast.core.chart;

import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * One curve, band or set of points of an {@link XyChart}. Immutable.
 *
 * <p>Its <em>name</em> says what it is, such as "Kaplan-Meier". Its <em>subject</em> says whose it is, such as a group.
 * Series of one subject share a colour, and when a chart would be crowded a writer gives each subject a panel. A series
 * without a subject belongs to the whole chart.
 */
public final class Series {
    /** How a series is drawn. Later releases may add shapes. */
    public enum Shape {
        /** Points joined by straight lines. */
        LINE,
        /** A line that keeps each y until the next x. */
        STEPS,
        /** Points alone. */
        POINTS,
        /** Bars from zero, centred on evenly spaced x, as in a histogram. */
        BARS,
        /** The area between two lines. */
        BAND,
        /** The area between two step lines. */
        STEP_BAND,
        /** Small ticks on a curve, as for censored units. */
        MARKS
    }

    private final Shape shape;
    private final String name;
    private final String subject;
    private final List<Double> x;
    private final List<Double> y;
    private final List<Double> upper;

    private Series(Shape shape, String name, String subject, List<Double> x, List<Double> y, List<Double> upper) {
        this.shape = shape;
        this.name = name;
        this.subject = subject;
        this.x = x;
        this.y = y;
        this.upper = upper;
    }

    private static Series of(Shape shape, String name, double[] x, double[] y, double[] upper) {
        boolean band = shape == Shape.BAND || shape == Shape.STEP_BAND;
        if (y.length != x.length || (band && upper.length != x.length)) {
            throw new IllegalArgumentException("The arrays of series \"" + name + "\" differ in length");
        }
        return new Series(shape, name, "", finite(x), finite(y), finite(upper));
    }

    /** Returns a {@link Shape#LINE} series. */
    public static Series line(String name, double[] x, double[] y) {
        return of(Shape.LINE, name, x, y, new double[0]);
    }

    /** Returns a {@link Shape#STEPS} series. It ends at the last x. */
    public static Series steps(String name, double[] x, double[] y) {
        return of(Shape.STEPS, name, x, y, new double[0]);
    }

    /** Returns a {@link Shape#POINTS} series. */
    public static Series points(String name, double[] x, double[] y) {
        return of(Shape.POINTS, name, x, y, new double[0]);
    }

    /** Returns a {@link Shape#MARKS} series. */
    public static Series marks(String name, double[] x, double[] y) {
        return of(Shape.MARKS, name, x, y, new double[0]);
    }

    /** Returns a {@link Shape#BARS} series. */
    public static Series bars(String name, double[] x, double[] y) {
        return of(Shape.BARS, name, x, y, new double[0]);
    }

    /** Returns a {@link Shape#BAND} series. */
    public static Series band(String name, double[] x, double[] lower, double[] upper) {
        return of(Shape.BAND, name, x, lower, upper);
    }

    /** Returns a {@link Shape#STEP_BAND} series. It ends at the last x. */
    public static Series stepBand(String name, double[] x, double[] lower, double[] upper) {
        return of(Shape.STEP_BAND, name, x, lower, upper);
    }

    /** Returns a copy that belongs to this group, mode or other subject. */
    public Series about(String newSubject) {
        return new Series(shape, name, newSubject, x, y, upper);
    }

    /** Returns how it is drawn. */
    public Shape shape() {
        return shape;
    }

    /** Returns what it is. */
    public String name() {
        return name;
    }

    /** Returns whose it is; empty if it belongs to the whole chart. */
    public String subject() {
        return subject;
    }

    /** Returns the horizontal values. */
    public List<Double> x() {
        return x;
    }

    /** Returns the vertical values; for a band, its lower edge. */
    public List<Double> y() {
        return y;
    }

    /** Returns a band's upper edge; empty for other shapes. */
    public List<Double> upper() {
        return upper;
    }

    private static List<Double> finite(double[] values) {
        for (double value : values) {
            checkFinite(value);
        }
        return Collections.unmodifiableList(new UnboxedList(values.clone()));
    }

    static List<Double> finite(List<Double> values) {
        values.forEach(Series::checkFinite);
        return List.copyOf(values);
    }

    private static void checkFinite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A chart cannot show " + value);
        }
    }

    private List<Object> parts() {
        return List.of(shape, name, subject, x, y, upper);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return parts().toString();
    }

    /** The charts of thousands of strata must fit in memory together. */
    private static final class UnboxedList extends AbstractList<Double> implements RandomAccess {
        private final double[] values;

        UnboxedList(double[] values) {
            this.values = values;
        }

        @Override
        public Double get(int index) {
            return values[index];
        }

        @Override
        public int size() {
            return values.length;
        }
    }
}
