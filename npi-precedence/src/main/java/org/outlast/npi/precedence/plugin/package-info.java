/** The command {@code npi-precedence}: its options, and its report. */
@NullMarked
package org.outlast.npi.precedence.plugin;

import org.jspecify.annotations.NullMarked;
