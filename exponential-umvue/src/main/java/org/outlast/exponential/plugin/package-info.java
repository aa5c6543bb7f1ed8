/** The method {@code exponential-umvue}: its options and its report. */
@NullMarked
package org.outlast.exponential.plugin;

import org.jspecify.annotations.NullMarked;
