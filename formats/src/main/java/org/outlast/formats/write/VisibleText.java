package org.outlast.formats.write;

import java.util.HexFormat;

/** Keeps a user's text from steering a terminal or reordering what is shown around it. */
public final class VisibleText {
    private VisibleText() {}

    /** Returns the text on one line: tabs and line ends become spaces, and other control codes are spelled out. */
    public static String of(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c == '\t' || c == '\n' || c == '\r') {
                shown.append(' ');
            } else if (isControl(c) || Character.getType(c) == Character.SURROGATE) {
                shown.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits((char) c));
            } else {
                shown.appendCodePoint(c);
            }
        }
        return shown.toString();
    }

    /** Says whether a character is a control code, a line separator, a control of direction or barred from XML. */
    public static boolean isControl(int c) {
        return Character.isISOControl(c)
                || c == 0x061C
                || c == 0x200E
                || c == 0x200F
                || (c >= 0x2028 && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069)
                || c == 0xFFFE
                || c == 0xFFFF;
    }
}
