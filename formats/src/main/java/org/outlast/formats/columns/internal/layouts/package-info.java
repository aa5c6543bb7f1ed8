/** Step 8: the ways to lay lifetimes out in a table, one class each. {@code TableLayouts} lists them. */
@NullMarked
package org.outlast.formats.columns.internal.layouts;

import org.jspecify.annotations.NullMarked;
