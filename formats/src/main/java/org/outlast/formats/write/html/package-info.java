/** The report as one self-contained page, with its charts. Not exported. */
@NullMarked
package org.outlast.formats.write.html;

import org.jspecify.annotations.NullMarked;
