/** The plugins {@code classical-precedence} and {@code precedence-design}. This package is not API. */
@NullMarked
package org.outlast.classical.plugin;

import org.jspecify.annotations.NullMarked;
