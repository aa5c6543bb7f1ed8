package org.outlast.masked;

/** What a population's unreliability means. */
public enum Model {
    /**
     * Gastaldi and Gupta's model: each failure is drawn from one population, whose unreliability is the share of its own
     * failures that have come by a time. It needs complete data.
     */
    POPULATIONS,
    /**
     * Each unit holds all the components and fails with the first of them. A component's unreliability is that of its
     * own lifetime, taken as independent of the others. Where the populations are groups, each has its own units.
     */
    SERIES
}
