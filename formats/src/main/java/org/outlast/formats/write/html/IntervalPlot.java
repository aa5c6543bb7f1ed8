package org.outlast.formats.write.html;

import java.util.List;
import java.util.stream.DoubleStream;
import org.outlast.core.chart.IntervalChart;
import org.outlast.core.chart.IntervalChart.Interval;
import org.outlast.core.chart.Marker;
import org.outlast.core.report.Phrases;
import org.outlast.formats.write.CellFormat;
import org.outlast.formats.write.html.TickChooser.Room;
import org.outlast.formats.write.html.TickChooser.Tick;

/** Draws an {@link IntervalChart}. Each row is a label that can wrap, a bar, and the bar's ends in figures. */
final class IntervalPlot {
    private static final int MOST_BARS = 50;

    private final IntervalChart chart;
    private final List<Interval> intervals;
    private final List<Marker> markers;
    private final FittedAxis ruler;
    private final List<Tick> ticks;
    private final boolean probabilities;

    IntervalPlot(IntervalChart chart, ChartFigure figure) {
        this.chart = chart;
        intervals = figure.first(MOST_BARS, chart.intervals(), "bars");
        double[] values = DoubleStream.concat(
                        intervals.stream().flatMapToDouble(IntervalPlot::values),
                        chart.markers().stream().mapToDouble(Marker::value))
                .toArray();
        FittedAxis fitted = FittedAxis.fit(chart.axis(), values);
        ruler = fitted;
        ticks = ruler.ticks(new Room(40, false));
        probabilities = DoubleStream.of(values).allMatch(value -> value >= 0 && value <= 1);
        markers = figure.markers(chart.markers(), marker -> fitted.shows(marker.value()));
        figure.offScale(
                intervals.stream()
                        .filter(interval -> !values(interval).allMatch(fitted::shows))
                        .count(),
                "bar");
    }

    private static DoubleStream values(Interval interval) {
        return DoubleStream.concat(DoubleStream.of(interval.lower(), interval.upper()), interval.point().stream());
    }

    void write(HtmlBuilder html) {
        if (intervals.isEmpty()) {
            html.element("p", "No bars to draw", "class", "aside");
            return;
        }
        html.open("ul", "class", "legend");
        AxisGuides.legend(html, markers, MarkerNames.NONE);
        html.close().open("div", "class", "intervals");
        for (Interval interval : intervals) {
            String ends = figures(interval.lower()) + " to " + figures(interval.upper());
            html.element("div", interval.label(), "class", "name");
            bar(html, interval, ends);
            html.element("div", ends, "class", "ends");
        }
        html.open("div", "class", "scale").open("svg", "width", "100%", "height", "22", "aria-hidden", "true");
        AxisGuides.line(html, "axis", 1, false);
        AxisGuides.labelsBelow(html, ticks, "0");
        html.close()
                .element("p", chart.axis().label(), "class", "x-title")
                .close()
                .close();
    }

    private void bar(HtmlBuilder html, Interval interval, String ends) {
        String point = interval.point().isPresent()
                ? ", point at " + figures(interval.point().getAsDouble())
                : "";
        String description = interval.label() + ": " + ends + point;
        html.open("div", "class", "bar")
                .open("svg", "role", "img", "aria-label", description, "width", "100%", "height", "100%")
                .element("title", description);
        AxisGuides.grid(html, ticks, true);
        if (values(interval).allMatch(ruler::shows)) {
            String from = FittedAxis.percent(ruler.place(interval.lower()));
            String to = FittedAxis.percent(ruler.place(interval.upper()));
            html.open("g", "class", "series c0");
            html.empty("line", "class", "span", "x1", from, "x2", to, "y1", "50%", "y2", "50%");
            for (String end : List.of(from, to)) {
                html.empty("rect", "class", "cap", "x", end, "y", "50%", "width", "2", "height", "16");
            }
            interval.point()
                    .ifPresent(value -> html.empty(
                            "circle",
                            "class",
                            "estimate",
                            "cx",
                            FittedAxis.percent(ruler.place(value)),
                            "cy",
                            "50%",
                            "r",
                            "4"));
            html.close();
        }
        AxisGuides.markers(html, markers, ruler, ruler);
        html.close().close();
    }

    private String figures(double value) {
        return probabilities ? CellFormat.probability(value) : Phrases.number(value);
    }
}
