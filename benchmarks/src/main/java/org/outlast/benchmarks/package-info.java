/** JMH benchmarks of the kernels. */
@NullMarked
package org.outlast.benchmarks;

import org.jspecify.annotations.NullMarked;
