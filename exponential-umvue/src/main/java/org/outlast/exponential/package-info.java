/** Estimates P(Y &lt; X) for exponential lifetimes. Start at {@link org.outlast.exponential.ExponentialUmvue}. */
@NullMarked
package org.outlast.exponential;

import org.jspecify.annotations.NullMarked;
