/** Selects the most reliable component or population when causes of failure are masked. */
module org.outlast.masked {
    requires transitive org.outlast.core;
    requires org.apache.commons.statistics.distribution;

    exports org.outlast.masked;

    provides org.outlast.core.plugin.InferenceMethod with
            org.outlast.masked.plugin.MaskedSelectionMethod;
}
