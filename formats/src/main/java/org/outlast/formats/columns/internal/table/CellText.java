package org.outlast.formats.columns.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.outlast.core.report.Phrases;

/** How the text of a cell is compared, and how it is shown in a message. */
public final class CellText {
    private static final int MOST_SHOWN = 60;
    private static final Set<String> MISSING = Set.of(
            "", "na", "n/a", "n.a.", "nan", "null", "<na>", "nat", "#n/a", "\\n", ".", "*", "-", "--", "\u2013",
            "\u2014");

    private CellText() {}

    /** Says whether a character shows as nothing: a space of any kind, a control code or a byte-order mark. */
    public static boolean isSpace(char c) {
        return c <= ' ' || (c >= '\u00a0' && isWideSpace(c));
    }

    /** Kept apart, so that even the quick compiler inlines the usual case. */
    private static boolean isWideSpace(char c) {
        return Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
    }

    /** Returns a label as it is shown: without outer spaces, and with accents joined to their letters. */
    public static String label(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return normalize(text.substring(from, to), false);
    }

    /** Returns the same text for all spellings of one label: in any case, and 1.0 for 1. */
    public static String key(String text) {
        String key = label(text).replace('\u00a0', ' ').toLowerCase(Locale.ROOT);
        int point = key.indexOf('.');
        boolean whole = point > 0
                && consistsOf(key.substring(0, point), "0123456789")
                && consistsOf(key.substring(point + 1), "0");
        return whole ? key.substring(0, point) : key;
    }

    /** Joins accents to their letters; if loose, also turns full-width and like forms into plain ones. */
    public static String normalize(String text, boolean loose) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') { // plain text never loads the Unicode tables
                return Normalizer.normalize(text, loose ? Normalizer.Form.NFKC : Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** Says whether the text is not empty and has only these characters. */
    public static boolean consistsOf(String text, String allowed) {
        for (int i = 0; i < text.length(); i++) {
            if (allowed.indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Says whether a cell is empty, or is what R, pandas, SAS, Minitab or a database writes for no value. */
    public static boolean isMissing(String text) {
        return MISSING.contains(key(text));
    }

    /** Says whether a cell is a spreadsheet's error, such as {@code #DIV/0!} or {@code #####}. */
    public static boolean isError(String text) {
        if (text.length() < 4 || text.charAt(0) != '#' || text.charAt(1) == ' ') {
            return false;
        }
        return text.equalsIgnoreCase("#N/A") || text.matches("#[A-Z/0]+[!?]|#{4,}");
    }

    /** Returns text in quotes for a message, shortened and without control codes. */
    public static String quote(String text) {
        return '"' + shown(text) + '"';
    }

    /** Returns text for a message, shortened and without control codes. */
    public static String shown(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (i >= MOST_SHOWN && !Character.isLowSurrogate(c)) {
                return shown + "...";
            }
            shown.append(Character.isISOControl(c) ? ' ' : c);
        }
        return shown.toString();
    }

    /** Returns {@code "A", "B" and "C"}. */
    public static String quoteAll(Collection<String> texts) {
        List<String> quoted = new ArrayList<>();
        for (String text : texts) {
            quoted.add(quote(text));
        }
        return Phrases.list(quoted);
    }

    /** Returns an option with its value as a user would type them in a shell. */
    public static String option(String name, String value) {
        String shown = value.length() > 10 * MOST_SHOWN || value.chars().anyMatch(Character::isISOControl)
                ? shown(value)
                : value;
        if (shown.matches("[\\p{L}\\p{N}_.,/:+-]+")) {
            return "--" + name + (shown.startsWith("-") ? "=" : " ") + shown;
        }
        boolean expands = shown.matches(".*[\"$`!].*");
        return "--" + name + (shown.startsWith("-") ? "=" : " ")
                + (expands ? "'" + shown.replace("'", "'\\''") + "'" : '"' + shown + '"');
    }
}
