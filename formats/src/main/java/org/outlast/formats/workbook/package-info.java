/** Turns a sheet of an xlsx or xls workbook into a table of text. Apache POI is used here and nowhere else. */
@NullMarked
package org.outlast.formats.workbook;

import org.jspecify.annotations.NullMarked;
