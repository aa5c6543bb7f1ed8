/** A test of a constant failure rate against UBACT ageing, and its design. */
module org.outlast.ubact {
    requires transitive org.outlast.core;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;

    exports org.outlast.ubact;

    provides org.outlast.core.plugin.InferenceMethod with
            org.outlast.ubact.plugin.UbactMethod,
            org.outlast.ubact.plugin.UbactDesignMethod;
}
