/** The dataset, the report, the SPIs, and the survival estimates that methods share. */
module org.outlast.core {
    requires static transitive org.jspecify;

    exports org.outlast.core;
    exports org.outlast.core.chart;
    exports org.outlast.core.data;
    exports org.outlast.core.io;
    exports org.outlast.core.plugin;
    exports org.outlast.core.report;
    exports org.outlast.core.survival;
}
