package org.outlast.npi.competingrisks;

/**
 * Probability that the next unit's life ends somewhere within an interval: one value of the M-function of rc-A(n).
 * Intervals with the same right end are nested, and the masses of all intervals sum to 1.
 *
 * @param from 0, or the time of a failure or a censoring
 * @param to the time of the next failure; infinite after the last, and equal to {@code from} between tied failures
 * @param mass the probability, which may lie anywhere in the interval
 */
public record IntervalMass(double from, double to, double mass) {}
