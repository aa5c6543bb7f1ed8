package org.outlast.formats.write.html;

import java.util.List;
import org.outlast.core.chart.Marker;
import org.outlast.formats.write.html.TickChooser.Tick;

/** The grid lines, tick labels and markers of a chart. */
final class AxisGuides {
    /** More would hide the data. */
    static final int MOST_MARKERS = 12;

    private static final int DASHES = 4;

    private AxisGuides() {}

    static void grid(HtmlBuilder svg, List<Tick> ticks, boolean vertical) {
        for (Tick tick : ticks) {
            line(svg, "grid", tick.place(), vertical);
        }
    }

    static void labelsBelow(HtmlBuilder svg, List<Tick> ticks, String y) {
        for (Tick tick : ticks) {
            svg.element("text", tick.label(), "class", "x", "x", FittedAxis.percent(tick.place()), "y", y, "dy", "16");
        }
    }

    static void labelsLeft(HtmlBuilder svg, List<Tick> ticks) {
        for (Tick tick : ticks) {
            svg.element(
                    "text",
                    tick.label(),
                    "class",
                    "y",
                    "x",
                    "-7",
                    "y",
                    FittedAxis.percent(1 - tick.place()),
                    "dy",
                    "4");
        }
    }

    static void markers(HtmlBuilder svg, List<Marker> markers, FittedAxis x, FittedAxis y) {
        for (Marker marker : markers) {
            line(svg, classes(marker, markers), (marker.vertical() ? x : y).place(marker.value()), marker.vertical());
        }
    }

    /** Writes the markers as items of a legend. Those with one label share an item. */
    static void legend(HtmlBuilder html, List<Marker> markers, MarkerNames names) {
        for (Marker marker : markers) {
            boolean first = markers.stream()
                    .takeWhile(other -> !other.equals(marker))
                    .noneMatch(other -> other.vertical() == marker.vertical()
                            && other.label().equals(marker.label()));
            if (first && !marker.label().isEmpty()) {
                String width = marker.vertical() ? "8" : "28";
                html.open("li", "class", names.has(marker) ? "named" : "")
                        .open("svg", "class", "swatch", "width", width, "height", "18", "aria-hidden", "true");
                line(html, classes(marker, markers), 0.5, marker.vertical());
                html.close().element("span", marker.label()).close();
            }
        }
    }

    private static String classes(Marker marker, List<Marker> markers) {
        List<String> labels = markers.stream()
                .filter(other -> other.vertical() == marker.vertical())
                .map(Marker::label)
                .distinct()
                .toList();
        // The first upright line is solid. A level one is a threshold, and solid it would look like a series.
        return "marker m" + (labels.indexOf(marker.label()) + (marker.vertical() ? 0 : 1)) % DASHES;
    }

    static void line(HtmlBuilder svg, String classes, double place, boolean vertical) {
        if (vertical) {
            String x = FittedAxis.percent(place);
            svg.empty("line", "class", classes, "x1", x, "x2", x, "y2", "100%");
        } else {
            String y = FittedAxis.percent(1 - place);
            svg.empty("line", "class", classes, "x2", "100%", "y1", y, "y2", y);
        }
    }
}
