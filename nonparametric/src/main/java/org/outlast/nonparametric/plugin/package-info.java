/** The plugins {@code survival-curve}, {@code log-rank} and {@code sequential-test}. This package is not API. */
@NullMarked
package org.outlast.nonparametric.plugin;

import org.jspecify.annotations.NullMarked;
