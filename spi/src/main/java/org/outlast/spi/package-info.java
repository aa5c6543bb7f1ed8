/**
 * All that a host program needs: {@link org.outlast.spi.Plugins} finds the plugins, {@link org.outlast.spi.Arguments}
 * binds their options, and {@link org.outlast.spi.Host} runs them.
 */
@NullMarked
package org.outlast.spi;

import org.jspecify.annotations.NullMarked;
