package org.outlast.core.chart;

import java.util.List;

/**
 * Curves, bands, points or bars on two axes.
 *
 * @param key the stable key
 * @param title the title
 * @param caption how to read it; may be empty
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param series what is drawn, from back to front
 * @param markers labelled lines across it
 */
public record XyChart(
        String key, String title, String caption, Axis x, Axis y, List<Series> series, List<Marker> markers)
        implements Chart {
    /** Copies the lists. */
    public XyChart {
        series = List.copyOf(series);
        markers = List.copyOf(markers);
    }
}
