/** The distribution of a fleet's coming failures, averaged over the parameters. The package is not exported. */
@NullMarked
package org.outlast.life.prediction;

import org.jspecify.annotations.NullMarked;
