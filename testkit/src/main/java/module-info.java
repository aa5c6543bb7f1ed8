/** The contract test that every plugin inherits, and fixtures for its own tests. */
module org.outlast.testkit {
    requires transitive org.junit.jupiter.api;
    requires transitive org.outlast.core;
    requires org.outlast.spi;

    exports org.outlast.testkit;
}
