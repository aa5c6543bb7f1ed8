/** What the report writers share, so that they carry the same content. Not exported. */
@NullMarked
package org.outlast.formats.write;

import org.jspecify.annotations.NullMarked;
