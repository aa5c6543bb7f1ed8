/** The contract test that every method inherits, and fixtures for a plugin's own tests. */
@NullMarked
package org.outlast.testkit;

import org.jspecify.annotations.NullMarked;
