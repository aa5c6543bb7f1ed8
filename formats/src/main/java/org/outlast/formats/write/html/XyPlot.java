package org.outlast.formats.write.html;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;

/** Draws an {@link XyChart}: in one plot, or with a panel for each subject when that is crowded. */
final class XyPlot {
    private static final int MOST_PANELS = 24;
    private static final int MOST_SERIES = 144;
    private static final int MOST_BANDS_TOGETHER = 3;
    private static final int MOST_SERIES_TOGETHER = 9;

    /** A panel whose series take less than this share of its height is flattened. */
    private static final double FLATTENED = 0.15;

    private final XyChart chart;
    private final List<Series> series;
    private final List<String> subjects;
    private final boolean panels;
    private final ChartLegend legend;
    private final PlotFrame shared;
    private final boolean ownScales;
    private final List<Marker> markers;

    XyPlot(XyChart chart, ChartFigure figure) {
        this.chart = chart;
        Set<String> kept = new HashSet<>(figure.first(MOST_PANELS, subjectsOf(chart.series()), "panels"));
        series = figure.first(
                MOST_SERIES,
                chart.series().stream()
                        .filter(one -> one.subject().isEmpty() || kept.contains(one.subject()))
                        .toList(),
                "series");
        subjects = subjectsOf(series);
        panels = isCrowded(series, subjects.size(), FittedAxis.isPaper(chart.y().scale()));
        legend = new ChartLegend(series, subjects, panels);
        shared = new PlotFrame(chart, series, panels);
        List<SeriesPainter> traces = series.stream().map(shared::trace).toList();
        figure.offScale(traces.stream().mapToLong(SeriesPainter::offScale).sum(), "point");
        figure.thinned(traces.stream().mapToLong(SeriesPainter::thinned).sum());
        markers = figure.markers(chart.markers(), shared::shows);
        ownScales = panels && sharingFlattens();
        if (ownScales) {
            figure.ownScales();
        }
    }

    private static List<String> subjectsOf(List<Series> series) {
        return series.stream()
                .map(Series::subject)
                .filter(subject -> !subject.isEmpty())
                .distinct()
                .toList();
    }

    /** On probability paper the lines are there to be compared, so only bands can crowd it. */
    private static boolean isCrowded(List<Series> series, int subjects, boolean paper) {
        List<SeriesStyle.Kind> kinds = series.stream()
                .filter(one -> !one.subject().isEmpty())
                .map(SeriesStyle.Kind::of)
                .toList();
        long areas = kinds.stream()
                .filter(kind -> kind == SeriesStyle.Kind.BAND || kind == SeriesStyle.Kind.BARS)
                .count();
        return subjects > SeriesStyle.COLOURS
                || (subjects > 1 && (areas > MOST_BANDS_TOGETHER || (!paper && kinds.size() > MOST_SERIES_TOGETHER)));
    }

    /**
     * Says whether shared axes would flatten a third of the panels, as with densities of very different spread. Bands
     * and axes with both ends fixed, such as probabilities, are there to be compared, so they always share.
     */
    private boolean sharingFlattens() {
        if (chart.y().includes().size() > 1
                || series.stream().anyMatch(one -> SeriesStyle.Kind.of(one) == SeriesStyle.Kind.BAND)) {
            return false;
        }
        long flattened = subjects.stream()
                .filter(subject -> shared.height(seriesOf(subject)) < FLATTENED)
                .count();
        return 3 * flattened >= subjects.size();
    }

    private List<Series> seriesOf(String subject) {
        return series.stream()
                .filter(one -> one.subject().isEmpty() || one.subject().equals(subject))
                .toList();
    }

    void write(HtmlBuilder html) {
        html.open("ul", "class", "legend");
        legend.write(html);
        MarkerNames names = panels ? MarkerNames.NONE : shared.names(markers);
        AxisGuides.legend(html, markers, names);
        html.close().element("p", chart.y().label(), "class", "y-title");
        String axes = ": " + chart.y().label() + " against " + chart.x().label();
        if (panels) {
            html.open("div", "class", subjects.size() <= 4 ? "panels few" : "panels");
            for (String subject : subjects) {
                List<Series> own = seriesOf(subject);
                PlotFrame frame = ownScales ? new PlotFrame(chart, own, true) : shared;
                html.open("div", "class", "panel").element("p", subject, "class", "subject");
                frame.draw(html, chart.title() + ", " + subject + axes, own, legend, markers, names);
                html.close();
            }
            html.close();
        } else {
            shared.draw(html, chart.title() + axes, series, legend, markers, names);
        }
        html.element("p", chart.x().label(), "class", "x-title");
    }
}
