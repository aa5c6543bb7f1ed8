/** Charts as data. A method says what to show, and a writer decides how to draw it. */
@NullMarked
package org.outlast.core.chart;

import org.jspecify.annotations.NullMarked;
