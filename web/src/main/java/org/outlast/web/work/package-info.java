/** Runs what the page asks for through the plugins, as the command line would. It knows nothing of HTTP. */
@NullMarked
package org.outlast.web.work;

import org.jspecify.annotations.NullMarked;
