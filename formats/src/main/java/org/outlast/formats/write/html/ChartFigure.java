package org.outlast.formats.write.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.outlast.core.chart.Chart;
import org.outlast.core.chart.IntervalChart;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.XyChart;
import org.outlast.core.report.Phrases;

/** What all charts have: a title, a caption, and an account of what the drawing leaves out. */
final class ChartFigure {
    private final List<String> asides = new ArrayList<>();

    private ChartFigure() {}

    static void write(Chart chart, HtmlBuilder html) {
        ChartFigure figure = new ChartFigure();
        html.open("figure", "data-chart", chart.key()).element("p", chart.title(), "class", "title");
        if (chart instanceof XyChart xy) {
            Optional<XyChart> closeUp = SurvivalZoom.of(xy);
            if (closeUp.isPresent()) {
                figure.asides.add("The scale is enlarged, and a curve is drawn only until it falls to 0.");
            }
            new XyPlot(closeUp.orElse(xy), figure).write(html);
        } else if (chart instanceof IntervalChart intervals) {
            new IntervalPlot(intervals, figure).write(html);
        }
        if (!chart.caption().isEmpty() || !figure.asides.isEmpty()) {
            html.open("figcaption").text(chart.caption());
            figure.asides.forEach(aside -> html.text(" ").element("em", aside));
            html.close();
        }
        html.close();
    }

    /** Returns the first items, and notes if there are more. */
    <T> List<T> first(int most, List<T> items, String plural) {
        if (items.size() <= most) {
            return items;
        }
        asides.add("Only the first " + most + " of " + Phrases.count(items.size()) + " " + plural + " are drawn.");
        return items.subList(0, most);
    }

    /** Returns the markers to draw, and notes the others. */
    List<Marker> markers(List<Marker> markers, Predicate<Marker> onScale) {
        List<Marker> shown = markers.stream().filter(onScale).toList();
        offScale(markers.size() - shown.size(), "marked line");
        return first(AxisGuides.MOST_MARKERS, shown, "marked lines");
    }

    void offScale(long count, String noun) {
        if (count > 0) {
            asides.add("Left out: " + Phrases.count(count, noun) + " that this scale cannot show.");
        }
    }

    void ownScales() {
        asides.add("Each panel has its own scales.");
    }

    void thinned(long count) {
        if (count > 0) {
            asides.add("Left out evenly, to keep the page small: " + Phrases.count(count, "point") + ".");
        }
    }
}
