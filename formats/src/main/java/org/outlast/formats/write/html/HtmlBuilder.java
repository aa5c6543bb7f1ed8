package org.outlast.formats.write.html;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.outlast.formats.write.VisibleText;

/**
 * Builds HTML that is also well-formed XML. It escapes all text and all attribute values, so a label cannot become
 * markup. Attributes are given as names and values in turn, and one whose value is empty is left out.
 */
final class HtmlBuilder {
    private static final Set<String> ENDS_A_LINE = Set.of(
            "html", "head", "title", "style", "header", "main", "section", "article", "figure", "div", "p", "li", "tr",
            "table");

    private final StringBuilder out = new StringBuilder("<!DOCTYPE html>\n");
    private final Deque<String> open = new ArrayDeque<>();

    HtmlBuilder open(String tag, String... attributes) {
        start(tag, attributes);
        out.append('>');
        open.push(tag);
        return this;
    }

    HtmlBuilder close() {
        String tag = open.pop();
        out.append("</").append(tag).append(ENDS_A_LINE.contains(tag) ? ">\n" : ">");
        return this;
    }

    /** Adds an element that holds only text. */
    HtmlBuilder element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close();
    }

    /** Adds an SVG element, or a void HTML element, without content. */
    HtmlBuilder empty(String tag, String... attributes) {
        start(tag, attributes);
        out.append("/>");
        return this;
    }

    HtmlBuilder text(String text) {
        escape(text, false);
        return this;
    }

    /** Adds this module's own style sheet, which is the one thing that is not escaped. */
    HtmlBuilder style(String css) {
        open("style");
        out.append(css);
        return close();
    }

    /** Returns the number of characters so far. */
    int size() {
        return out.length();
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private void start(String tag, String... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            if (!attributes[i + 1].isEmpty()) {
                out.append(' ').append(attributes[i]).append("=\"");
                escape(attributes[i + 1], true);
                out.append('"');
            }
        }
    }

    private void escape(String text, boolean inAttribute) {
        String visible = VisibleText.of(text);
        for (int i = 0; i < visible.length(); i++) {
            char c = visible.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append(inAttribute ? "&quot;" : "\"");
                default -> out.append(c);
            }
        }
    }
}
