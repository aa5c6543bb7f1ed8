package org.outlast.ubact;

/** A way to draw a life test whose units have exponential lives of mean 1. Immutable. */
@FunctionalInterface
interface NullModel {
    /** Adds one test's estimate of the life distribution to {@code test.masses}. */
    void draw(SimulatedTest test);
}
