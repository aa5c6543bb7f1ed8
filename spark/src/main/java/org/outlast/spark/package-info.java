/** What {@code --by} does, on a Spark cluster. */
@NullMarked
package org.outlast.spark;

import org.jspecify.annotations.NullMarked;
