/** The report for programs. Not exported. */
@NullMarked
package org.outlast.formats.write.json;

import org.jspecify.annotations.NullMarked;
