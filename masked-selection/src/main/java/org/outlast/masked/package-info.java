/** Selects the most reliable population from masked data. Start at {@link org.outlast.masked.MaskedSelection}. */
@NullMarked
package org.outlast.masked;

import org.jspecify.annotations.NullMarked;
