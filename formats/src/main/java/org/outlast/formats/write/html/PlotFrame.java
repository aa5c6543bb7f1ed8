package org.outlast.formats.write.html;

import java.util.List;
import java.util.stream.DoubleStream;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.formats.write.html.TickChooser.Room;
import org.outlast.formats.write.html.TickChooser.Tick;

/** Two axes fitted to some of a chart's series and to its markers, on which a plot or a panel is drawn. */
final class PlotFrame {
    private final FittedAxis x;
    private final FittedAxis y;
    private final boolean panel;
    private final List<Tick> narrowTicks;
    private final List<Tick> wideTicks;
    private final List<Tick> yTicks;

    PlotFrame(XyChart chart, List<Series> series, boolean panel) {
        this.panel = panel;
        x = FittedAxis.fit(
                chart.x(),
                withMarkers(
                        series.stream().flatMapToDouble(one -> SeriesPainter.xValues(one, chart.x())), chart, true));
        y = FittedAxis.fit(
                chart.y(), withMarkers(series.stream().flatMapToDouble(SeriesPainter::yValues), chart, false));
        narrowTicks = x.ticks(new Room(panel ? 28 : 40, false));
        wideTicks = panel ? narrowTicks : x.ticks(new Room(72, false));
        yTicks =
                y.ticks(new Room(panel ? 6 : chart.y().scale() == Axis.Scale.LINEAR ? 8 : y.isPaper() ? 20 : 13, true));
    }

    private static double[] withMarkers(DoubleStream values, XyChart chart, boolean vertical) {
        return DoubleStream.concat(
                        values,
                        chart.markers().stream()
                                .filter(marker -> marker.vertical() == vertical)
                                .mapToDouble(Marker::value))
                .toArray();
    }

    SeriesPainter trace(Series series) {
        return new SeriesPainter(series, x, y);
    }

    boolean shows(Marker marker) {
        return (marker.vertical() ? x : y).shows(marker.value());
    }

    MarkerNames names(List<Marker> markers) {
        return MarkerNames.place(markers, x, y);
    }

    /** Returns the share of the plot's height that these series take. */
    double height(List<Series> series) {
        double[] places = series.stream()
                .flatMapToDouble(SeriesPainter::yValues)
                .filter(y::shows)
                .map(y::place)
                .sorted()
                .toArray();
        return places.length == 0 ? 0 : places[places.length - 1] - places[0];
    }

    void draw(
            HtmlBuilder html,
            String description,
            List<Series> series,
            ChartLegend legend,
            List<Marker> markers,
            MarkerNames names) {
        int right = Math.max(widest(narrowTicks), widest(wideTicks)) / 2 + 1;
        int left = Math.max(widest(yTicks) + 2, right);
        html.open(
                        "div",
                        "class",
                        y.isPaper() && !panel ? "plot paper" : "plot",
                        "style",
                        "padding-left:" + left + "ch;padding-right:" + right + "ch" + names.room(right))
                .open("svg", "role", "img", "aria-label", description, "width", "100%", "height", "280");
        for (double place : x.minorRulings()) {
            AxisGuides.line(html, "minor", place, true);
        }
        if (wideTicks.equals(narrowTicks)) {
            across(html, narrowTicks, "");
        } else {
            across(html, narrowTicks, "narrow");
            across(html, wideTicks, "wide");
        }
        AxisGuides.grid(html, yTicks, false);
        AxisGuides.line(html, "axis", 0, true);
        AxisGuides.line(html, "axis", 0, false);
        AxisGuides.labelsLeft(html, yTicks);
        List<SeriesPainter> traces = series.stream().map(this::trace).toList();
        traces.forEach(trace -> trace.draw(html, legend.look(trace.series()), panel ? 800 : 2000));
        AxisGuides.markers(html, markers, x, y);
        names.draw(html);
        if (traces.stream().allMatch(SeriesPainter::isEmpty)) {
            html.element("text", "No points to draw", "class", "nothing", "x", "50%", "y", "45%");
        }
        html.close().close();
    }

    /** Draws the horizontal axis for the screens that the style sheet gives this class. */
    private static void across(HtmlBuilder svg, List<Tick> ticks, String screens) {
        svg.open("g", "class", screens);
        AxisGuides.grid(svg, ticks, true);
        AxisGuides.labelsBelow(svg, ticks, "100%");
        svg.close();
    }

    private static int widest(List<Tick> ticks) {
        return ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
    }
}
