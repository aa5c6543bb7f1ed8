/** The survival estimates that several methods share: rc-A(n) and Kaplan-Meier. */
@NullMarked
package org.outlast.core.survival;

import org.jspecify.annotations.NullMarked;
