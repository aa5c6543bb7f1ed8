/** The probability that one exponential lifetime outlasts another, under four life-test plans. */
module org.outlast.exponential {
    requires transitive org.outlast.core;
    requires org.apache.commons.numbers.complex;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.rootfinder;
    requires org.apache.commons.statistics.distribution;

    exports org.outlast.exponential;

    provides org.outlast.core.plugin.InferenceMethod with
            org.outlast.exponential.plugin.ExponentialUmvueMethod;
}
