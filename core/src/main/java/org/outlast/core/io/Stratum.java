package org.outlast.core.io;

import org.jspecify.annotations.Nullable;
import org.outlast.core.data.Dataset;

/**
 * A part of the input that is analysed on its own.
 *
 * @param label its value in the column named by {@code --by}; null for an input that was not split
 * @param data its units
 */
public record Stratum(@Nullable String label, Dataset data) {}
