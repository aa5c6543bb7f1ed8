/** Step 9: checks that what was left out is harmless, and that what was read is data. */
@NullMarked
package org.outlast.formats.columns.internal.checks;

import org.jspecify.annotations.NullMarked;
