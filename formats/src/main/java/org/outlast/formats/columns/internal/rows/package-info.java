/** Step 7: joins a row's cells into units, and collects those into datasets. */
@NullMarked
package org.outlast.formats.columns.internal.rows;

import org.jspecify.annotations.NullMarked;
