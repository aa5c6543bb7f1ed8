/** The SPI of a method, and the options that all plugins declare. */
@NullMarked
package org.outlast.core.plugin;

import org.jspecify.annotations.NullMarked;
