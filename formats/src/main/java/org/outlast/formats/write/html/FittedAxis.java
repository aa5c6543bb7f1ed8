package org.outlast.formats.write.html;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Axis.Scale;

/** An axis fitted to its data: it turns values into fractions of its length. Any finite values will do. */
final class FittedAxis {
    /** The share of the range left free beyond the data, at an end that the axis does not fix. */
    private static final double MARGIN = 0.03;

    /** A range narrower than this, relative to its ends, is drawn as one value, since no label could resolve it. */
    private static final double NARROWEST = 1e-9;

    private static final double SQRT_2 = Math.sqrt(2);

    private final Scale scale;
    private final boolean whole;

    /** The ends, after {@link #spaced}. */
    private final double start;

    private final double end;

    private FittedAxis(Scale scale, boolean whole, double start, double end) {
        this.scale = scale;
        this.whole = whole;
        this.start = start;
        this.end = end;
    }

    static FittedAxis fit(Axis axis, double[] values) {
        Scale scale = axis.scale();
        DoubleSummaryStatistics fixed = range(scale, axis.includes().stream().mapToDouble(Double::doubleValue));
        DoubleSummaryStatistics all = range(scale, DoubleStream.of(values));
        all.combine(fixed);
        if (all.getCount() == 0) {
            return new FittedAxis(scale, false, isPaper(scale) ? -3 : 0, 1);
        }
        double low = all.getMin();
        double high = all.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        if (scale != Scale.LINEAR && high - low < NARROWEST * Math.max(1, size)) {
            return new FittedAxis(scale, false, low - 1, high + 1);
        }
        if (size == 0) {
            return new FittedAxis(scale, false, 0, 1);
        }
        boolean whole = scale == Scale.LINEAR
                && high > 1
                && high - low >= 1
                && DoubleStream.of(values).allMatch(value -> value == Math.rint(value));
        if (high - low <= NARROWEST * size) {
            double half = Math.max(size / 2, Double.MIN_VALUE);
            return new FittedAxis(scale, false, finite(low - half), finite(high + half));
        }
        double margin = high * MARGIN - low * MARGIN;
        return new FittedAxis(
                scale,
                whole,
                low == fixed.getMin() || (low == 0 && scale == Scale.LINEAR) ? low : finite(low - margin),
                high == fixed.getMax() ? high : finite(high + margin));
    }

    private static DoubleSummaryStatistics range(Scale scale, DoubleStream values) {
        return values.filter(value -> shows(scale, value))
                .map(value -> spaced(scale, value))
                .summaryStatistics();
    }

    /** Says whether a scale is that of a probability plot, whose rulings are labelled in percent. */
    static boolean isPaper(Scale scale) {
        return scale != Scale.LINEAR && scale != Scale.LOG;
    }

    boolean isPaper() {
        return isPaper(scale);
    }

    /** Returns the places of the unlabelled rulings of logarithmic paper, if there are few enough decades to show them. */
    double[] minorRulings() {
        int first = (int) Math.floor(start / Math.log(10));
        int last = (int) Math.floor(end / Math.log(10));
        if (scale != Scale.LOG || last - first > 5 || end - start < Math.log(8)) {
            return new double[0];
        }
        return IntStream.range(0, 9 * (last - first + 1))
                .mapToDouble(i -> place((i % 9 + 1) * Math.pow(10, first + Math.floorDiv(i, 9))))
                .filter(place -> place > 0 && place < 1)
                .toArray();
    }

    private static double finite(double value) {
        return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
    }

    private static boolean shows(Scale scale, double value) {
        return switch (scale) {
            case LINEAR -> true;
            case LOG -> value > 0;
            case WEIBULL, NORMAL, LOGISTIC -> value > 0 && value < 1;
        };
    }

    private static double spaced(Scale scale, double value) {
        return switch (scale) {
            case LINEAR -> value;
            case LOG -> StrictMath.log(value);
            case WEIBULL -> StrictMath.log(-StrictMath.log1p(-value));
            case NORMAL -> -SQRT_2 * InverseErfc.value(2 * value);
            case LOGISTIC -> StrictMath.log(value) - StrictMath.log1p(-value);
        };
    }

    private double valueAt(double spaced) {
        return switch (scale) {
            case LINEAR -> spaced;
            case LOG -> Math.max(Double.MIN_VALUE, finite(StrictMath.exp(spaced)));
            case WEIBULL -> Math.max(Double.MIN_VALUE, -StrictMath.expm1(-StrictMath.exp(spaced)));
            case NORMAL -> Math.max(Double.MIN_VALUE, Erfc.value(-spaced / SQRT_2) / 2);
            case LOGISTIC -> Math.max(Double.MIN_VALUE, StrictMath.exp(spaced) / (1 + StrictMath.exp(spaced)));
        };
    }

    /** Says whether the scale has a place for this value. */
    boolean shows(double value) {
        return shows(scale, value);
    }

    /** Returns the place of a value that it {@link #shows}: 0 at the start and 1 at the end. */
    double place(double value) {
        double spaced = spaced(scale, value);
        double length = end - start;
        return Double.isFinite(length) ? (spaced - start) / length : (spaced / 2 - start / 2) / (end / 2 - start / 2);
    }

    /** Returns the place from which bars rise. */
    double base() {
        return scale == Scale.LINEAR ? place(0) : 0;
    }

    /** Returns round values within the range whose labels do not touch. */
    List<TickChooser.Tick> ticks(TickChooser.Room room) {
        TickChooser ticks = new TickChooser(this, valueAt(start), valueAt(end), room);
        return switch (scale) {
            case LINEAR -> ticks.even(whole);
            case LOG -> ticks.logarithmic();
            case WEIBULL -> ticks.probabilityPaper("0.632");
            case NORMAL, LOGISTIC -> ticks.probabilityPaper("0.5");
        };
    }

    /** Returns a place as a percentage, which SVG resolves against whatever size the chart has on the screen. */
    static String percent(double place) {
        long tenths = Math.round(place * 1000);
        return tenths / 10 + (tenths % 10 == 0 ? "" : "." + Math.abs(tenths % 10)) + "%";
    }
}
