/** The {@code outlast} command. It names no method and no format: all of them are plugins. */
@NullMarked
package org.outlast.app;

import org.jspecify.annotations.NullMarked;
