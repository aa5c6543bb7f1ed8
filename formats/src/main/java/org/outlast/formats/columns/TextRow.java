package org.outlast.formats.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of data, as text.
 *
 * @param line its line or row number in the input, for messages; 0 if it has none
 * @param cells its cells in the order of the header, with null or empty text for no value
 * @param weight how many identical rows it stands for. A row of weight 0 adds no units and may have empty cells, but
 *     its values help to settle how the other rows are read
 */
public record TextRow(long line, List<? extends @Nullable String> cells, long weight) {
    /** Checks the weight, and copies the cells. */
    public TextRow {
        if (weight < 0) {
            throw new IllegalArgumentException("A weight must be zero or more, not " + weight);
        }
        cells = Collections.unmodifiableList(new ArrayList<@Nullable String>(cells));
    }

    /** Takes a row that stands for itself alone. */
    public TextRow(long line, List<? extends @Nullable String> cells) {
        this(line, cells, 1);
    }
}
