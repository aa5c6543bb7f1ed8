package org.outlast.formats.write.html;

import java.util.List;
import org.outlast.core.io.Input;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Results;
import org.outlast.core.io.Results.Analysis;
import org.outlast.formats.write.AnswerSheet;
import org.outlast.formats.write.AnswerTables;
import org.outlast.formats.write.ChanceFlags;
import org.outlast.formats.write.MethodSection;
import org.outlast.formats.write.OutputTable;
import org.outlast.formats.write.ShownNotice;
import org.outlast.formats.write.TableCatalogue;

/** The top of the page: the answer to each question with its chart or, where there is none, each method's summary. */
final class HtmlAnswers {
    private static final int ROWS_SHOWN = 500;

    /** With more strata than this, a table stands for their answers. */
    private static final int STRATA_IN_WORDS = 12;

    private static final int STRATA_UNFOLDED = 3;

    private final Results results;
    private final TableCatalogue catalogue;
    private final HtmlBuilder html;

    HtmlAnswers(Results results, TableCatalogue catalogue, HtmlBuilder html) {
        this.results = results;
        this.catalogue = catalogue;
        this.html = html;
    }

    void write(List<MethodSection> sections) {
        boolean sheet = AnswerSheet.opens(results);
        html.open("section", "id", "answers").element("h2", sheet || sections.size() > 1 ? "Answers" : "Answer");
        Input input = results.input();
        if (input != null) {
            HtmlNotices.write(
                    ShownNotice.warnings(ShownNotice.of(input.reading().notices())), "about the input", html);
        }
        if (sheet && input != null && input.reading().isStratified()) {
            strata(input.reading());
        } else if (sheet) {
            AnswerSheet.blocks(results).forEach(this::question);
        }
        for (MethodSection section : sheet ? AnswerSheet.summaries(results) : sections) {
            summary(section, sections.size() == 1);
        }
        if (sections.isEmpty()) {
            html.element("p", "No method gave an answer.");
        } else {
            HtmlNotices.write(ShownNotice.warnings(ShownNotice.ofSkipped(results)), "", html);
        }
        html.close();
    }

    private void question(AnswerSheet.Block block) {
        html.open("div", "class", "question");
        heading(block.question().text(), block.leads());
        for (AnswerSheet.Reply reply : block.replies()) {
            html.open("p");
            if (!reply.group().isEmpty()) {
                html.element("strong", reply.group() + ": ");
            }
            html.text(reply.text()).close();
            HtmlNotices.write(reply.warnings(), "", html);
        }
        block.table().ifPresent(table -> table(TableCatalogue.RUN, table));
        HtmlNotices.write(block.notices(), "", html);
        html.close();
        block.charts().forEach(chart -> ChartFigure.write(chart, html));
        html.close();
    }

    private void strata(Reading reading) {
        html.open("article", "class", "answer");
        table(TableCatalogue.RUN, AnswerTables.overview(results.answers(), reading));
        ChanceFlags.amongStrata(results.answers(), reading.strata().size()).ifPresent(text -> html.element("p", text));
        HtmlNotices.write(ShownNotice.ofAnswers(results.answers(), "stratum", "strata"), "", html);
        html.open("details").element("summary", "Each answer in full");
        table(TableCatalogue.RUN, AnswerTables.inWords(results.answers()));
        html.close().close();
    }

    private void summary(MethodSection section, boolean alone) {
        heading(section.first().question(), List.of(section.method()));
        if (!section.isStratified()) {
            html.element("p", section.first().report().summary());
        } else {
            section.comparison().ifPresent(table -> table(section.method(), table));
            if (section.analyses().size() <= STRATA_IN_WORDS) {
                strataInWords(section, alone || section.analyses().size() <= STRATA_UNFOLDED);
            }
        }
        HtmlNotices.write(ShownNotice.warnings(ShownNotice.of(section)), "", html);
        html.close();
    }

    private void strataInWords(MethodSection section, boolean unfolded) {
        html.open("details", "open", unfolded ? "open" : "").element("summary", "Each stratum in words");
        for (Analysis analysis : section.analyses()) {
            html.open("p").element("strong", "Stratum " + analysis.stratum() + ": ");
            html.text(analysis.report().summary()).close();
        }
        html.close();
    }

    /** Opens an answer's card. */
    private void heading(String question, List<String> methods) {
        html.open("article", "class", "answer").open("h3").text(question);
        methods.forEach(method -> html.text(" ").element("a", method, "href", "#method-" + method));
        html.close();
    }

    private void table(String owner, OutputTable table) {
        HtmlTable.write(table, catalogue.nameOf(owner, table.key()), ROWS_SHOWN, html);
    }
}
