/** Which group's next unit outlasts the others', by nonparametric predictive inference. */
module org.outlast.npi.precedence {
    requires transitive org.outlast.core;
    requires org.apache.commons.numbers.core;

    exports org.outlast.npi.precedence;

    provides org.outlast.core.plugin.InferenceMethod with
            org.outlast.npi.precedence.plugin.NpiPrecedenceMethod;
}
