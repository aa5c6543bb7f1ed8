/** What every part of Outlast shares: its version, its two refusals, and the context of long work. */
@NullMarked
package org.outlast.core;

import org.jspecify.annotations.NullMarked;
