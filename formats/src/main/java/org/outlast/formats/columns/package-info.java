/** The one interpretation of columns, for any reader of tables: start at {@link org.outlast.formats.columns.Columns}. */
@NullMarked
package org.outlast.formats.columns;

import org.jspecify.annotations.NullMarked;
