package org.outlast.formats.write.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.Series.Shape;
import org.outlast.core.plugin.StepLimit;

/**
 * Draws one series. Lines are drawn in a square that is stretched over the plot while their strokes are not, and points
 * are placed by percentages. So a chart fits any width without a script, and its text keeps its size.
 */
final class SeriesPainter {
    private static final int MOST_POINTS = 2_000;

    private final Series series;
    private final FittedAxis x;
    private final FittedAxis y;
    private final int[] drawn;
    private final int offScale;

    SeriesPainter(Series series, FittedAxis x, FittedAxis y) {
        this.series = series;
        this.x = x;
        this.y = y;
        int[] shown = IntStream.range(0, series.x().size()).filter(this::shows).toArray();
        offScale = series.x().size() - shown.length;
        // An outline that runs from left to right reduces itself without loss.
        boolean reducible =
                !Set.of(Shape.POINTS, Shape.MARKS, Shape.BARS).contains(series.shape()) && isAscending(series.x());
        drawn = reducible
                ? shown
                : Arrays.stream(StepLimit.of(MOST_POINTS).select(shown.length))
                        .map(i -> shown[i])
                        .toArray();
    }

    /** Returns the values that the horizontal axis must take in. */
    static DoubleStream xValues(Series series, Axis axis) {
        DoubleStream values = series.x().stream().mapToDouble(Double::doubleValue);
        if (series.shape() != Shape.BARS || series.x().size() < 2 || axis.scale() != Axis.Scale.LINEAR) {
            return values;
        }
        double half = Math.abs(series.x().get(1) / 2 - series.x().get(0) / 2);
        return values.flatMap(value -> DoubleStream.of(value - half, value + half))
                .filter(Double::isFinite);
    }

    /** Returns the values that the vertical axis must take in. */
    static DoubleStream yValues(Series series) {
        return List.of(series.y(), series.upper(), series.shape() == Shape.BARS ? List.of(0.0) : List.<Double>of())
                .stream()
                .flatMap(List::stream)
                .mapToDouble(Double::doubleValue);
    }

    private static boolean isAscending(List<Double> values) {
        return IntStream.range(1, values.size()).allMatch(i -> values.get(i - 1) <= values.get(i));
    }

    private boolean shows(int i) {
        return x.shows(series.x().get(i))
                && y.shows(series.y().get(i))
                && (series.upper().isEmpty() || y.shows(series.upper().get(i)));
    }

    Series series() {
        return series;
    }

    /** Returns how many points the scales have no place for. */
    int offScale() {
        return offScale;
    }

    /** Returns how many more points are left out because there are too many. */
    int thinned() {
        return series.x().size() - offScale - drawn.length;
    }

    boolean isEmpty() {
        return drawn.length == 0;
    }

    void draw(HtmlBuilder svg, SeriesStyle look, int grid) {
        if (isEmpty()) {
            return;
        }
        svg.open("g", "class", "series " + look.classes());
        svg.element("title", series.subject().isEmpty() ? series.name() : series.subject() + ": " + series.name());
        switch (look.kind()) {
            case POINTS, MARKS -> points(svg, look, series.y(), grid);
            case BARS ->
                stretched(svg, grid)
                        .empty("path", "class", "bars", "d", bars(grid))
                        .close();
            case LINE -> line(svg, look, grid);
            case BAND -> band(svg, look, grid);
        }
        svg.close();
    }

    private static HtmlBuilder stretched(HtmlBuilder svg, int grid) {
        return svg.open("svg", "viewBox", "0 0 " + grid + " " + grid, "preserveAspectRatio", "none");
    }

    private void line(HtmlBuilder svg, SeriesStyle look, int grid) {
        List<SvgPath> pieces = outlines(series.y(), grid);
        stretched(svg, grid).empty("path", "class", "line", "d", joined(pieces)).close();
        dots(svg, look, pieces, series.y());
    }

    private void band(HtmlBuilder svg, SeriesStyle look, int grid) {
        List<SvgPath> lower = outlines(series.y(), grid);
        List<SvgPath> upper = outlines(series.upper(), grid);
        StringBuilder area = new StringBuilder();
        for (int i = 0; i < lower.size(); i++) {
            area.append(lower.get(i).areaTo(upper.get(i)));
        }
        stretched(svg, grid)
                .empty("path", "class", "area", "d", area.toString())
                .empty("path", "class", "edge", "d", edge(lower) + edge(upper))
                .close();
        dots(svg, look, lower, series.y());
        dots(svg, look, upper, series.upper());
    }

    /** Probability paper has no 0 or 1, so a band that runs along its top or bottom was cut there, and has no edge. */
    private String edge(List<SvgPath> pieces) {
        return y.isPaper()
                ? String.join("", pieces.stream().map(SvgPath::dataOffTheRim).toList())
                : joined(pieces);
    }

    /** A line without length would not show, so it is drawn as a point. */
    private void dots(HtmlBuilder svg, SeriesStyle look, List<SvgPath> pieces, List<Double> values) {
        if (pieces.stream().allMatch(SvgPath::isDot)) {
            points(svg, look, values, 1000);
        }
    }

    private static String joined(List<SvgPath> pieces) {
        return String.join("", pieces.stream().map(SvgPath::data).toList());
    }

    /** Returns a line in pieces: it breaks where a value is off the scale, so that the gap is not bridged. */
    private List<SvgPath> outlines(List<Double> values, int grid) {
        boolean steps = series.shape() == Shape.STEPS || series.shape() == Shape.STEP_BAND;
        List<SvgPath> pieces = new ArrayList<>();
        SvgPath piece = new SvgPath(grid);
        for (int k = 0; k < drawn.length; k++) {
            int i = drawn[k];
            double height = y.place(values.get(i));
            piece.to(x.place(series.x().get(i)), height);
            boolean gap = i + 1 < values.size() && !shows(i + 1);
            int next = gap ? i + 1 : drawn[Math.min(k + 1, drawn.length - 1)];
            if (steps && x.shows(series.x().get(next))) {
                piece.to(x.place(series.x().get(next)), height);
            }
            if (gap || k == drawn.length - 1) {
                pieces.add(piece);
                piece = new SvgPath(grid);
            }
        }
        return pieces;
    }

    private void points(HtmlBuilder svg, SeriesStyle look, List<Double> values, int grid) {
        Set<List<Long>> taken = new HashSet<>();
        for (int i : drawn) {
            double across = x.place(series.x().get(i));
            double up = y.place(values.get(i));
            // Points within about a pixel of each other look like one.
            if (taken.add(List.of(Math.round(across * grid / 3), Math.round(up * grid / 6)))) {
                look.point(svg, FittedAxis.percent(across), FittedAxis.percent(1 - up));
            }
        }
    }

    private String bars(int grid) {
        double[] places = Arrays.stream(drawn)
                .mapToDouble(i -> x.place(series.x().get(i)))
                .toArray();
        double[] sorted = DoubleStream.of(places).distinct().sorted().toArray();
        double half = IntStream.range(1, sorted.length)
                .mapToDouble(i -> (sorted[i] - sorted[i - 1]) / 2)
                .min()
                .orElse(0.03);
        StringBuilder data = new StringBuilder();
        for (int k = 0; k < drawn.length; k++) {
            double left = Math.max(0, places[k] - half);
            double right = Math.min(1, places[k] + half);
            double top = y.place(series.y().get(drawn[k]));
            data.append(new SvgPath(grid)
                    .to(left, y.base())
                    .to(left, top)
                    .to(right, top)
                    .to(right, y.base())
                    .data());
        }
        return data.toString();
    }
}
