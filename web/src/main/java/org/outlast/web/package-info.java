/** The command that serves the local page. */
@NullMarked
package org.outlast.web;

import org.jspecify.annotations.NullMarked;
