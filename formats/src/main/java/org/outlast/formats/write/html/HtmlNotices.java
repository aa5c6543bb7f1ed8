package org.outlast.formats.write.html;

import java.util.List;
import org.outlast.formats.write.ShownNotice;

/** A list of notices, in which the warnings stand out. */
final class HtmlNotices {
    private HtmlNotices() {}

    /** Writes the list, if it has any. A notice without a scope of its own is said to be about what is given. */
    static void write(List<ShownNotice> notices, String about, HtmlBuilder html) {
        if (notices.isEmpty()) {
            return;
        }
        html.open("ul", "class", "remarks");
        for (ShownNotice notice : notices) {
            String scope =
                    notice.scope().isEmpty() ? about : notice.warning() ? "for " + notice.scope() : notice.scope();
            String lead = ((notice.warning() ? "Warning " : "") + scope).strip();
            html.open("li", "class", notice.warning() ? "warning" : "note");
            if (!lead.isEmpty()) {
                html.element("strong", lead + ": ");
            }
            html.text(notice.message()).close();
        }
        html.close();
    }
}
