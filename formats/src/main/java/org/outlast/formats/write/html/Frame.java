package org.outlast.formats.write.html;

import java.util.List;
import java.util.stream.DoubleStream;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.formats.write.html.Ticks.Room;
import org.outlast.formats.write.html.Ticks.Tick;

/** Two axes fitted to some of a chart's series and to its markers, on which a plot or a panel is drawn. */
final class Frame {
    private final Ruler x;
    private final Ruler y;
    private final boolean panel;
    private final List<Tick> narrowTicks;
    private final List<Tick> wideTicks;
    private final List<Tick> yTicks;

    Frame(XyChart chart, List<Series> series, boolean panel) {
        this.panel = panel;
        x = Ruler.fit(
                chart.x(),
                withMarkers(series.stream().flatMapToDouble(one -> Trace.xValues(one, chart.x())), chart, true));
        y = Ruler.fit(chart.y(), withMarkers(series.stream().flatMapToDouble(Trace::yValues), chart, false));
        narrowTicks = x.ticks(new Room(panel ? 28 : 40, false));
        wideTicks = panel ? narrowTicks : x.ticks(new Room(72, false));
        yTicks = y.ticks(new Room(panel ? 6 : chart.y().scale() == Axis.Scale.LINEAR ? 8 : 13, true));
    }

    private static double[] withMarkers(DoubleStream values, XyChart chart, boolean vertical) {
        return DoubleStream.concat(
                        values,
                        chart.markers().stream()
                                .filter(marker -> marker.vertical() == vertical)
                                .mapToDouble(Marker::value))
                .toArray();
    }

    Trace trace(Series series) {
        return new Trace(series, x, y);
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
                .flatMapToDouble(Trace::yValues)
                .filter(y::shows)
                .map(y::place)
                .sorted()
                .toArray();
        return places.length == 0 ? 0 : places[places.length - 1] - places[0];
    }

    void draw(
            Markup html,
            String description,
            List<Series> series,
            Legend legend,
            List<Marker> markers,
            MarkerNames names) {
        int right = Math.max(widest(narrowTicks), widest(wideTicks)) / 2 + 1;
        int left = Math.max(widest(yTicks) + 2, right);
        html.open(
                        "div",
                        "class",
                        "plot",
                        "style",
                        "padding-left:" + left + "ch;padding-right:" + right + "ch" + names.room(right))
                .open("svg", "role", "img", "aria-label", description, "width", "100%", "height", "280");
        if (wideTicks.equals(narrowTicks)) {
            across(html, narrowTicks, "");
        } else {
            across(html, narrowTicks, "narrow");
            across(html, wideTicks, "wide");
        }
        Guides.grid(html, yTicks, false);
        Guides.line(html, "axis", 0, true);
        Guides.line(html, "axis", 0, false);
        Guides.labelsLeft(html, yTicks);
        List<Trace> traces = series.stream().map(this::trace).toList();
        traces.forEach(trace -> trace.draw(html, legend.look(trace.series()), panel ? 800 : 2000));
        Guides.markers(html, markers, x, y);
        names.draw(html);
        if (traces.stream().allMatch(Trace::isEmpty)) {
            html.element("text", "No points to draw", "class", "nothing", "x", "50%", "y", "45%");
        }
        html.close().close();
    }

    /** Draws the horizontal axis for the screens that the style sheet gives this class. */
    private static void across(Markup svg, List<Tick> ticks, String screens) {
        svg.open("g", "class", screens);
        Guides.grid(svg, ticks, true);
        Guides.labelsBelow(svg, ticks, "100%");
        svg.close();
    }

    private static int widest(List<Tick> ticks) {
        return ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
    }
}
