package org.outlast.formats.columns.internal.table;

import org.outlast.core.InvalidInputException;

/** The limits of the readers. Those on units, groups and causes are {@code Dataset}'s. */
public final class ReadLimits {
    /** The most characters in a line, a row or a cell. */
    public static final int LINE = 1 << 20;

    /** The most rows of data. */
    public static final long ROWS = 50_000_000;
    /** The most strata. */
    public static final int STRATA = 100_000;

    private ReadLimits() {}

    /** Returns the refusal of a line, named in words, that is too long. */
    public static InvalidInputException tooLong(String line) {
        return new InvalidInputException(line + " is longer than the limit of 1 MB.");
    }
}
