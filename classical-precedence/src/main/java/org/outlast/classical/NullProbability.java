package org.outlast.classical;

/**
 * One possible value of a statistic, and its chance when lifetimes are equal.
 *
 * @param statistic the value
 * @param probability the chance of just that value
 * @param pValue the chance of a value at least as extreme
 */
public record NullProbability(double statistic, double probability, double pValue) {}
