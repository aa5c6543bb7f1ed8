/** Five precedence tests of equal lifetimes, and the planning of a test that uses them. */
module org.outlast.classical {
    requires transitive org.outlast.core;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.statistics.distribution;

    exports org.outlast.classical;

    provides org.outlast.core.plugin.InferenceMethod with
            org.outlast.classical.plugin.ClassicalPrecedenceMethod,
            org.outlast.classical.plugin.PrecedenceDesignMethod;
}
