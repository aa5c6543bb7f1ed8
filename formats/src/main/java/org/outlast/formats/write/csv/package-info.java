/** One table for a spreadsheet. Not exported. */
@NullMarked
package org.outlast.formats.write.csv;

import org.jspecify.annotations.NullMarked;
