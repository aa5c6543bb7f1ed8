/**
 * The workings of the interpretation of columns. It is not exported: what is public here is for this module's readers
 * alone, and may change in any release.
 *
 * <p>{@link org.outlast.formats.columns.internal.Layout} finds the header, {@link
 * org.outlast.formats.columns.internal.Roles} gives each column its meaning from the header alone, and {@link
 * org.outlast.formats.columns.internal.Interpreter} reads the rows in one pass. A cell that could mean two things starts
 * a second scan, which looks through the whole table for a cell that settles it.
 */
@NullMarked
package org.outlast.formats.columns.internal;

import org.jspecify.annotations.NullMarked;
