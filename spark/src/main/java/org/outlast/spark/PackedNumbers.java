package org.outlast.spark;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A cell of digits and at most one point, as a long that is not negative: its digits, and how many follow the point.
 * Unlike a double it gives back the same text, so {@code 1.200} can still be read as the whole table's decimal mark says.
 */
final class PackedNumbers {
    private static final int SCALE_BITS = 5;
    private static final long DIGITS_LIMIT = 100_000_000_000_000_000L; // 17 digits, as many as a double is written with

    private PackedNumbers() {}

    /** Returns null for any other cell. */
    static @Nullable Long pack(@Nullable String cell) {
        if (cell == null || cell.isEmpty() || cell.length() >= 1 << SCALE_BITS) {
            return null;
        }
        int point = cell.indexOf('.');
        int wholeDigits = point < 0 ? cell.length() : point;
        if (wholeDigits == 0 || point == cell.length() - 1 || (wholeDigits > 1 && cell.charAt(0) == '0')) {
            return null;
        }
        long digits = 0;
        for (int i = 0; i < cell.length(); i++) {
            if (i != point) {
                int digit = cell.charAt(i) - '0';
                digits = 10 * digits + digit;
                if (digit < 0 || digit > 9 || digits >= DIGITS_LIMIT) {
                    return null;
                }
            }
        }
        return digits << SCALE_BITS | (point < 0 ? 0 : cell.length() - point - 1);
    }

    static String unpack(long packed) {
        return BigDecimal.valueOf(packed >> SCALE_BITS, (int) (packed % (1 << SCALE_BITS)))
                .toPlainString();
    }
}
