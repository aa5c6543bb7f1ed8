/** Finds plugins, binds their options and runs them. */
module org.outlast.spi {
    requires transitive org.outlast.core;
    requires org.slf4j;

    exports org.outlast.spi;

    uses org.outlast.core.io.DatasetReader;
    uses org.outlast.core.io.ReportWriter;
    uses org.outlast.core.plugin.InferenceMethod;
    uses org.outlast.spi.HostCommand;
}
