/** The method {@code masked-selection}: its options and its report. */
@NullMarked
package org.outlast.masked.plugin;

import org.jspecify.annotations.NullMarked;
