/** The report for a terminal. Not exported. */
@NullMarked
package org.outlast.formats.write.text;

import org.jspecify.annotations.NullMarked;
