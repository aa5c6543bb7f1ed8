package org.outlast.formats.workbook;

import org.jspecify.annotations.Nullable;

/**
 * A cell as its workbook stores it.
 *
 * @param row its row, from 0
 * @param column its column, from 0
 * @param hidden whether its row is hidden or filtered out
 * @param value what it holds
 * @param source where that comes from
 */
record StoredCell(int row, int column, boolean hidden, Value value, Source source) {
    /** Where a cell's value comes from. */
    enum Source {
        TYPED,
        FORMULA,
        /** A formula that sums up other rows of its column. */
        SUMMARY
    }

    /**
     * A number with its format, or else text.
     *
     * @param text the text, a truth value or an error; null if there is a number or nothing at all
     * @param number the number, if there is a format
     * @param format how the number is shown; null if there is none
     */
    record Value(
            @Nullable String text, double number, @Nullable NumberDisplay format) {
        /** No value at all, not even empty text. */
        static final Value NONE = new Value(null, 0, null);

        static Value of(String text) {
            return new Value(text, 0, null);
        }

        static Value of(boolean truth) {
            return of(truth ? "TRUE" : "FALSE");
        }

        static Value of(double number, NumberDisplay format) {
            return new Value(null, number, format);
        }

        boolean isNone() {
            return text == null && format == null;
        }

        /** Says whether this is what a program that cannot calculate stores for a formula: 0, empty text or nothing. */
        boolean isPlaceholder() {
            return text == null ? number == 0 : text.isEmpty();
        }
    }
}
