/** What a method says, free of any output format. Keys are stable and for programs; labels are for people. */
@NullMarked
package org.outlast.core.report;

import org.jspecify.annotations.NullMarked;
