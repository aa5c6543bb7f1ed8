package org.outlast.core.chart;

/** A chart's description. Later releases may add kinds, so a writer passes over one that it does not know. */
public sealed interface Chart permits XyChart, IntervalChart {
    /** Returns the stable key, with lower-case letters, digits and underscores. */
    String key();

    /** Returns the title. */
    String title();

    /** Returns a sentence or two on how to read the chart; may be empty. */
    String caption();
}
