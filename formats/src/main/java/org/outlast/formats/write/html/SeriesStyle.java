package org.outlast.formats.write.html;

import org.outlast.core.chart.Series;

/**
 * How a series is told from others. The style sheet gives the colours and dashes.
 *
 * @param kind what is drawn
 * @param colour a place in the palette, or {@link #GREY}
 * @param variant which pattern of dashes, or shape of point, tells it apart without colour
 */
record SeriesStyle(Kind kind, int colour, int variant) {
    /** The colours in the palette. */
    static final int COLOURS = 6;

    /** The colour of what belongs to no subject. */
    static final int GREY = -1;

    private static final int DASHES = 6;

    /** The shapes, as a legend tells them apart. */
    enum Kind {
        LINE,
        BAND,
        POINTS,
        MARKS,
        BARS;

        static Kind of(Series series) {
            return switch (series.shape()) {
                case LINE, STEPS -> LINE;
                case BAND, STEP_BAND -> BAND;
                case POINTS -> POINTS;
                case MARKS -> MARKS;
                case BARS -> BARS;
            };
        }
    }

    String classes() {
        return (colour == GREY ? "grey" : "c" + colour % COLOURS) + " d" + variant % DASHES;
    }

    /** Draws one point, at two SVG lengths. */
    void point(HtmlBuilder svg, String x, String y) {
        if (kind == Kind.MARKS) {
            svg.empty("rect", "class", "mark", "x", x, "y", y, "width", "1.5", "height", "9");
            return;
        }
        String fill = variant % 4 == 1 || variant % 4 == 2 ? "point hollow" : "point";
        if (variant % 2 == 0) {
            svg.empty("circle", "class", fill, "cx", x, "cy", y, "r", "3");
        } else {
            svg.empty("rect", "class", fill, "x", x, "y", y, "width", "6", "height", "6");
        }
    }

    /** Draws a sample for a legend. */
    void swatch(HtmlBuilder html) {
        html.open("svg", "class", "swatch " + classes(), "width", "28", "height", "14", "aria-hidden", "true");
        switch (kind) {
            case LINE -> html.empty("path", "class", "line", "d", "M0 7h28");
            case BAND ->
                html.empty("path", "class", "area", "d", "M0 1h28v12H0z")
                        .empty("path", "class", "edge", "d", "M0 1h28M0 13h28");
            case POINTS, MARKS -> point(html, "14", "7");
            case BARS -> html.empty("path", "class", "bars", "d", "M7 1h14v12H7z");
        }
        html.close();
    }
}
