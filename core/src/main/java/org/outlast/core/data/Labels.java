package org.outlast.core.data;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Phrases;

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

    /** Returns the place of the label that a user means by a name, which may differ in case or outer spaces. */
    static int indexOf(List<String> labels, String name, String what) {
        int exact = labels.indexOf(name);
        if (exact >= 0) {
            return exact;
        }
        int[] alike = IntStream.range(0, labels.size())
                .filter(i -> labels.get(i).equalsIgnoreCase(name.strip()))
                .toArray();
        if (alike.length == 1) {
            return alike[0];
        }
        throw new InvalidInputException("There is no " + what + " \"" + name + "\". The data have "
                + (labels.isEmpty() ? "no " + what + "s" : Phrases.list(labels)) + ".");
    }

    private static int compare(String a, String b) {
        if (a.equals(b)) {
            return 0;
        }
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
