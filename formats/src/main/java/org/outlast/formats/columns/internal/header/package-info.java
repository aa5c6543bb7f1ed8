/** Step 4: finds the header, and so the rows of data. */
@NullMarked
package org.outlast.formats.columns.internal.header;

import org.jspecify.annotations.NullMarked;
