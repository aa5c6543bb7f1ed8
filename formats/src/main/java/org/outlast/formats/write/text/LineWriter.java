package org.outlast.formats.write.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.outlast.formats.write.ShownNotice;
import org.outlast.formats.write.VisibleText;

/** The lines of a text report. All text passes through here, so none of it can hold a control code. */
final class LineWriter {
    /** The columns that a line may take. */
    static final int WIDTH = 100;

    private final Writer out;
    private boolean started;
    private boolean gap;

    LineWriter(Writer out) {
        this.out = out;
    }

    /** Asks for one empty line before the next, unless that is the first. */
    void gap() {
        gap = started;
    }

    /** Writes a line without wrapping it. */
    void line(String text) throws IOException {
        if (gap) {
            out.write('\n');
        }
        out.write(VisibleText.of(text).stripTrailing());
        out.write('\n');
        started = true;
        gap = false;
    }

    void paragraph(String text) throws IOException {
        paragraph("", text);
    }

    /** Writes wrapped text after a lead, under which later lines are indented. */
    void paragraph(String lead, String text) throws IOException {
        paragraph(lead, " ".repeat(DisplayWidth.of(lead)), text);
    }

    void paragraph(String lead, String indent, String text) throws IOException {
        String before = lead;
        for (String line : wrap(VisibleText.of(text), WIDTH - Math.max(DisplayWidth.of(lead), indent.length()))) {
            line(before + line);
            before = indent;
        }
    }

    /** Writes notices. One without a scope of its own is said to be about what is given. */
    void notices(String indent, List<ShownNotice> notices, String about) throws IOException {
        for (ShownNotice notice : notices) {
            String scope = notice.scope().isEmpty() ? about : "for " + notice.scope();
            paragraph(
                    indent,
                    indent + "  ",
                    (notice.warning() ? "WARNING" : "Note") + (scope.isEmpty() ? "" : " " + scope) + ": "
                            + notice.message());
        }
    }

    /** Writes an underlined heading after an empty line. */
    void heading(String text, char rule) throws IOException {
        gap();
        int widest = 0;
        for (String line : wrap(VisibleText.of(text), WIDTH)) {
            line(line);
            widest = Math.max(widest, DisplayWidth.of(line));
        }
        line(String.valueOf(rule).repeat(widest));
    }

    /** Breaks text at spaces, and within a word only where that is wider than a line. Gives at least one line. */
    static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        int space = -1;
        int used = 0;
        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            if (c == ' ' && i > start && !isBesideSign(text, i)) {
                space = i;
            }
            used += DisplayWidth.of(c);
            if (used > width && i > start) {
                int end = space > start ? space : i;
                lines.add(text.substring(start, end).stripTrailing());
                start = end;
                while (start < text.length() && text.charAt(start) == ' ') {
                    start++;
                }
                i = start;
                used = 0;
            } else {
                i += Character.charCount(c);
            }
        }
        if (start < text.length() || lines.isEmpty()) {
            lines.add(text.substring(start));
        }
        return lines;
    }

    /** Keeps the likes of {@code p < 0.0001} on one line. */
    private static boolean isBesideSign(String text, int space) {
        return "<>=".indexOf(text.charAt(space - 1)) >= 0
                || (space + 1 < text.length() && "<>=".indexOf(text.charAt(space + 1)) >= 0);
    }
}
