/** Step 6: parses the cells of a column, with what is settled once for the whole table. */
@NullMarked
package org.outlast.formats.columns.internal.cells;

import org.jspecify.annotations.NullMarked;
