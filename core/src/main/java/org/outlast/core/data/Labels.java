package org.outlast.core.data;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.regex.Pattern;

/** The order of groups, causes and strata. */
public final class Labels {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

    private Labels() {}

    /**
     * Returns the order by name. Numbers come first, by value. Other labels follow without regard to case, with runs of
     * digits read as numbers, so that {@code Mode2} is before {@code Mode10}. Only equal strings tie.
     */
    public static Comparator<String> order() {
        return Labels::compare;
    }

    private static int compare(String a, String b) {
        boolean aNumber = NUMBER.matcher(a).matches();
        boolean bNumber = NUMBER.matcher(b).matches();
        if (aNumber != bNumber) {
            return aNumber ? -1 : 1;
        }
        int order = aNumber ? new BigDecimal(a).compareTo(new BigDecimal(b)) : compareWords(a, b);
        return order != 0 ? order : a.compareTo(b);
    }

    private static int compareWords(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int aEnd = endOfDigits(a, i);
            int bEnd = endOfDigits(b, j);
            boolean numbers = aEnd > i && bEnd > j;
            int order = numbers
                    ? new BigInteger(a.substring(i, aEnd)).compareTo(new BigInteger(b.substring(j, bEnd)))
                    : Character.compare(Character.toLowerCase(a.charAt(i)), Character.toLowerCase(b.charAt(j)));
            if (order != 0) {
                return order;
            }
            i = numbers ? aEnd : i + 1;
            j = numbers ? bEnd : j + 1;
        }
        return Integer.compare(a.length() - i, b.length() - j);
    }

    private static int endOfDigits(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
