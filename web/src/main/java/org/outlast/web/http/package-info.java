/** The server: its guards, its routes, and the JSON that the page's scripts read. */
@NullMarked
package org.outlast.web.http;

import org.jspecify.annotations.NullMarked;
