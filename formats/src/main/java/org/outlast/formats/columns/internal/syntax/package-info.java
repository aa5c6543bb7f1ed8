/** Step 3: what one cell or one name says, taken alone. {@code Vocabulary} holds the words. */
@NullMarked
package org.outlast.formats.columns.internal.syntax;

import org.jspecify.annotations.NullMarked;
