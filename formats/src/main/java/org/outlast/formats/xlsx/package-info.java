/** The reader of Excel workbooks. */
@NullMarked
package org.outlast.formats.xlsx;

import org.jspecify.annotations.NullMarked;
