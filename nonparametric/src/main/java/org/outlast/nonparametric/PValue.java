package org.outlast.nonparametric;

import org.outlast.core.report.Computation;

/**
 * A p-value, and how it was obtained.
 *
 * @param value above 0 and at most 1
 * @param computation how it was obtained
 */
public record PValue(double value, Computation computation) {}
