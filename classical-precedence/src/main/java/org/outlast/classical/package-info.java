/**
 * Five tests of equal lifetimes, against X failing sooner, for a life test that stops at Y's r-th failure.
 *
 * <p>{@link org.outlast.classical.PrecedenceTests} analyses data. {@link org.outlast.classical.PrecedenceDesign} gives
 * the power of a planned test, and {@link org.outlast.classical.GroupSizeSearch} the units that a wanted power needs.
 */
@NullMarked
package org.outlast.classical;

import org.jspecify.annotations.NullMarked;
