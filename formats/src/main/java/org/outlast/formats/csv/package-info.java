/** The reader of text tables: it finds the encoding and the separator, and splits lines into cells. */
@NullMarked
package org.outlast.formats.csv;

import org.jspecify.annotations.NullMarked;
