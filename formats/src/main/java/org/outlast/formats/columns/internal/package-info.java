/**
 * The workings of the interpretation of columns. It is not exported: what is public here is for this module's readers
 * alone, and may change in any release.
 *
 * <p>{@link org.outlast.formats.columns.internal.TableReader} takes a table through the packages below this one. Each is
 * a step, and uses only those before it:
 *
 * <ol>
 *   <li>{@code table}: rows of text cells, from any file format
 *   <li>{@code options}: what the user says of them, and advice on what to say
 *   <li>{@code syntax}: what one cell or name says, taken alone. A new word goes in its {@code Vocabulary}
 *   <li>{@code header}: finds the header, and so the rows of data
 *   <li>{@code roles}: gives the columns their roles, as one immutable value
 *   <li>{@code cells}: parses cells, with the decimal mark, order of dates and unit of the whole table
 *   <li>{@code rows}: joins a row's cells into units, and collects datasets
 *   <li>{@code layouts}: the ways to lay lifetimes out. A new one is a class, and a line in {@code TableLayouts}
 *   <li>{@code checks}: makes sure that what was left out is harmless
 * </ol>
 *
 * <p>The rows are read in one pass. A cell that could mean two things starts another scan, which looks through the table
 * for a cell that settles it. Before a message suggests options, the table is read again under them.
 */
@NullMarked
package org.outlast.formats.columns.internal;

import org.jspecify.annotations.NullMarked;
