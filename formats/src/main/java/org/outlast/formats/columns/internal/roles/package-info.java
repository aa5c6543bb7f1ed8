/** Step 5: gives columns their roles, from the options and the names. */
@NullMarked
package org.outlast.formats.columns.internal.roles;

import org.jspecify.annotations.NullMarked;
