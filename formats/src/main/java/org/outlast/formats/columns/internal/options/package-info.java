/** Step 2: the options that say what the columns mean, and advice on which to give. */
@NullMarked
package org.outlast.formats.columns.internal.options;

import org.jspecify.annotations.NullMarked;
