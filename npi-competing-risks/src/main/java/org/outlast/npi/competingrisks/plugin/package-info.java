/** The command {@code npi-competing-risks}: its options, and its report. */
@NullMarked
package org.outlast.npi.competingrisks.plugin;

import org.jspecify.annotations.NullMarked;
