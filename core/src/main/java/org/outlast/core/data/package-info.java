/** Lifetime data: a {@link org.outlast.core.data.Dataset} of groups and causes, and one group's sample. */
@NullMarked
package org.outlast.core.data;

import org.jspecify.annotations.NullMarked;
