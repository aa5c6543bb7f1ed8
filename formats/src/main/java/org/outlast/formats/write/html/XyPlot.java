package org.outlast.formats.write.html;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.formats.write.html.Ticks.Room;
import org.outlast.formats.write.html.Ticks.Tick;

/** Draws an {@link XyChart}: in one plot, or with a panel for each subject, on the same axes, when that is crowded. */
final class XyPlot {
    private static final int MOST_PANELS = 24;
    private static final int MOST_SERIES = 144;
    private static final int MOST_BANDS_TOGETHER = 3;
    private static final int MOST_SERIES_TOGETHER = 9;

    private final XyChart chart;
    private final List<String> subjects;
    private final boolean panels;
    private final Legend legend;
    private final Ruler x;
    private final Ruler y;
    private final List<Tick> xTicks;
    private final List<Tick> wideTicks;
    private final List<Tick> yTicks;
    private final List<Trace> traces;
    private final List<Marker> markers;

    XyPlot(XyChart chart, Figure figure) {
        this.chart = chart;
        Set<String> kept = new HashSet<>(figure.first(MOST_PANELS, subjectsOf(chart.series()), "panels"));
        List<Series> series = figure.first(
                MOST_SERIES,
                chart.series().stream()
                        .filter(one -> one.subject().isEmpty() || kept.contains(one.subject()))
                        .toList(),
                "series");
        subjects = subjectsOf(series);
        panels = isCrowded(series, subjects.size());
        legend = new Legend(series, subjects, panels);
        Ruler across = Ruler.fit(
                chart.x(),
                withMarkers(series.stream().flatMapToDouble(one -> Trace.xValues(one, chart.x())), chart, true));
        Ruler up = Ruler.fit(chart.y(), withMarkers(series.stream().flatMapToDouble(Trace::yValues), chart, false));
        x = across;
        y = up;
        xTicks = x.ticks(new Room(panels ? 28 : 40, false));
        wideTicks = panels ? xTicks : x.ticks(new Room(72, false));
        yTicks = y.ticks(new Room(panels ? 6 : chart.y().scale() == Axis.Scale.LINEAR ? 8 : 13, true));
        traces = series.stream().map(one -> new Trace(one, across, up)).toList();
        figure.offScale(traces.stream().mapToLong(Trace::offScale).sum(), "point");
        figure.thinned(traces.stream().mapToLong(Trace::thinned).sum());
        markers = figure.markers(chart.markers(), marker -> (marker.vertical() ? across : up).shows(marker.value()));
    }

    private static List<String> subjectsOf(List<Series> series) {
        return series.stream()
                .map(Series::subject)
                .filter(subject -> !subject.isEmpty())
                .distinct()
                .toList();
    }

    private static boolean isCrowded(List<Series> series, int subjects) {
        List<Look.Kind> kinds = series.stream()
                .filter(one -> !one.subject().isEmpty())
                .map(Look.Kind::of)
                .toList();
        long areas = kinds.stream()
                .filter(kind -> kind == Look.Kind.BAND || kind == Look.Kind.BARS)
                .count();
        return subjects > Look.COLOURS
                || (subjects > 1 && (areas > MOST_BANDS_TOGETHER || kinds.size() > MOST_SERIES_TOGETHER));
    }

    private static double[] withMarkers(DoubleStream values, XyChart chart, boolean vertical) {
        return DoubleStream.concat(
                        values,
                        chart.markers().stream()
                                .filter(marker -> marker.vertical() == vertical)
                                .mapToDouble(Marker::value))
                .toArray();
    }

    void write(Markup html) {
        html.open("ul", "class", "legend");
        legend.write(html);
        Guides.legend(html, markers);
        html.close().element("p", chart.y().label(), "class", "y-title");
        if (panels) {
            html.open("div", "class", subjects.size() == 2 || subjects.size() == 4 ? "panels few" : "panels");
            for (String subject : subjects) {
                html.open("div", "class", "panel").element("p", subject, "class", "subject");
                plot(html, subject);
                html.close();
            }
            html.close();
        } else {
            plot(html, "");
        }
        html.element("p", chart.x().label(), "class", "x-title");
    }

    /** Draws one subject's panel, or everything if the subject is empty. */
    private void plot(Markup html, String subject) {
        int right = Math.max(widest(xTicks), widest(wideTicks)) / 2 + 1;
        int left = Math.max(widest(yTicks) + 2, right);
        String description = chart.title() + (subject.isEmpty() ? "" : ", " + subject) + ": "
                + chart.y().label() + " against " + chart.x().label();
        html.open("div", "class", "plot", "style", "padding-left:" + left + "ch;padding-right:" + right + "ch")
                .open("svg", "role", "img", "aria-label", description, "width", "100%", "height", "280");
        if (wideTicks.equals(xTicks)) {
            across(html, xTicks, "");
        } else {
            across(html, xTicks, "narrow");
            across(html, wideTicks, "wide");
        }
        Guides.grid(html, yTicks, false);
        Guides.line(html, "axis", 0, true);
        Guides.line(html, "axis", 0, false);
        Guides.labelsLeft(html, yTicks);
        List<Trace> drawn = traces.stream()
                .filter(trace -> subject.isEmpty()
                        || trace.series().subject().isEmpty()
                        || trace.series().subject().equals(subject))
                .toList();
        drawn.forEach(trace -> trace.draw(html, legend.look(trace.series()), panels ? 800 : 2000));
        Guides.markers(html, markers, x, y);
        if (drawn.stream().allMatch(Trace::isEmpty)) {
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
