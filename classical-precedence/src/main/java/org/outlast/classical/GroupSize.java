package org.outlast.classical;

/**
 * The smallest life test with equal groups in which one test reaches a wanted power.
 *
 * @param units the units in each group
 * @param r the Y failure at which it stops
 * @param expectedFailures the mean number of failures in both groups when it stops
 * @param test the test's critical value, size and power there
 */
public record GroupSize(long units, long r, double expectedFailures, TestPower test) {}
