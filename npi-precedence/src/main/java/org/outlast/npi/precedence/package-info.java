/**
 * Lower and upper probabilities that one group's next unit outlasts another's. {@link
 * org.outlast.npi.precedence.NpiPrecedence} compares two groups, and {@link org.outlast.npi.precedence.NpiSelection}
 * any number.
 */
@NullMarked
package org.outlast.npi.precedence;

import org.jspecify.annotations.NullMarked;
