/** The SPIs of readers and writers, and what passes through them. */
@NullMarked
package org.outlast.core.io;

import org.jspecify.annotations.NullMarked;
