/**
 * The one likelihood behind every method here, with its maximum and its limits. The package is not exported.
 *
 * <p>With y the log of a time less a fixed centre, the standardised time is z = b y - a, so that b = 1 / sigma. Without
 * late entry the log-likelihood is concave in a and b, and each quantity of interest is a ratio of linear forms in them.
 */
@NullMarked
package org.outlast.life.likelihood;

import org.jspecify.annotations.NullMarked;
