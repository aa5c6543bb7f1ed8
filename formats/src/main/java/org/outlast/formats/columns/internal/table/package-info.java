/** Step 1: a table as rows of text cells. A reader of a file format implements {@code RawTable} and nothing more. */
@NullMarked
package org.outlast.formats.columns.internal.table;

import org.jspecify.annotations.NullMarked;
