package org.outlast.formats.write.html;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.outlast.core.io.Input;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Results;
import org.outlast.core.io.Results.Analysis;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.formats.write.CellFormat;
import org.outlast.formats.write.InputTables;
import org.outlast.formats.write.MethodSection;
import org.outlast.formats.write.OutputTable;
import org.outlast.formats.write.ShownNotice;
import org.outlast.formats.write.TableCatalogue;

/** What the page says, and in which order. */
final class HtmlReport {
    private static final int NAMES_SHOWN = 100;
    private static final int STRATA_COMPARED = 500;

    /** With more strata than this, the comparison stands for their answers. */
    private static final int STRATA_ANSWERED = 12;

    private static final int STRATA_DETAILED = 24;

    /** With more strata than this, all but the first are folded away until they are asked for. */
    private static final int STRATA_UNFOLDED = 3;

    /** Once a method's strata have taken this many characters, no more of them are added. */
    private static final int METHOD_BUDGET = 600_000;

    private final Results results;
    private final TableCatalogue catalogue;
    private final List<MethodSection> sections;
    private final HtmlBuilder html = new HtmlBuilder();

    HtmlReport(Results results) {
        this.results = results;
        catalogue = new TableCatalogue(results);
        sections = MethodSection.of(results);
    }

    String page() throws IOException {
        Input input = results.input();
        String title = input == null
                ? "Life test plan"
                : InputTables.isInspection(results) ? "Life test data" : "Life test report";
        html.open("html", "lang", "en");
        head(input == null ? title : title + ": " + input.name());
        html.open("body").open("header").element("h1", title);
        if (input != null) {
            html.open("p").element("strong", input.name()).close();
            html.element("p", input.reading().description());
        }
        html.close().open("main");
        if (!InputTables.isInspection(results)) {
            answers();
        }
        sections.forEach(this::details);
        if (!results.skipped().isEmpty()) {
            html.open("section", "id", "skipped").element("h2", "Skipped");
            remarks(ShownNotice.ofSkipped(results), "");
            html.close();
        }
        if (input != null) {
            reading(input);
        }
        if (!results.command().isEmpty()) {
            html.open("section").element("h2", "To reproduce this");
            html.open("pre").element("code", results.command()).close().close();
        }
        html.close().element("footer", "Outlast " + results.version());
        return html.close().close().toString();
    }

    private void head(String title) throws IOException {
        html.open("head").empty("meta", "charset", "utf-8");
        html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        html.empty(
                "meta",
                "http-equiv",
                "Content-Security-Policy",
                "content",
                "default-src 'none'; style-src 'unsafe-inline'");
        html.element("title", title);
        try (InputStream css = HtmlReport.class.getResourceAsStream("report.css")) {
            html.style(new String(Objects.requireNonNull(css, "report.css").readAllBytes(), StandardCharsets.UTF_8));
        }
        html.close();
    }

    private void answers() {
        html.open("section", "id", "answers").element("h2", sections.size() > 1 ? "Answers" : "Answer");
        sections.forEach(this::answer);
        if (sections.isEmpty()) {
            html.element("p", "No method gave an answer.");
        }
        Input input = results.input();
        if (input != null) {
            remarks(ShownNotice.warnings(ShownNotice.of(input.reading().notices())), "about the input");
        }
        if (!sections.isEmpty()) {
            remarks(ShownNotice.warnings(ShownNotice.ofSkipped(results)), "");
        }
        html.close();
    }

    private void answer(MethodSection section) {
        html.open("article", "class", "answer").open("h3").text(section.first().question() + " ");
        html.element("a", section.method(), "href", "#method-" + section.method())
                .close();
        if (!section.isStratified()) {
            html.element("p", section.first().report().summary());
        } else {
            section.comparison().ifPresent(grid -> table(section.method(), grid, STRATA_COMPARED));
            if (section.analyses().size() <= STRATA_ANSWERED) {
                strataInWords(section);
            }
        }
        remarks(ShownNotice.warnings(ShownNotice.of(section)), "");
        html.close();
    }

    private void strataInWords(MethodSection section) {
        boolean unfolded = sections.size() == 1 || section.analyses().size() <= STRATA_UNFOLDED;
        html.open("details", "open", unfolded ? "open" : "").element("summary", "Each stratum in words");
        for (Analysis analysis : section.analyses()) {
            html.open("p").element("strong", "Stratum " + analysis.stratum() + ": ");
            html.text(analysis.report().summary()).close();
        }
        html.close();
    }

    private void details(MethodSection section) {
        Analysis first = section.first();
        html.open("section", "id", "method-" + section.method()).open("h2");
        html.text(sections.size() > 1 ? first.question() + " " : "Details ");
        html.element("code", section.method()).close();
        if (section.isStratified()) {
            strata(section);
        } else {
            figures(first);
        }
        List<ShownNotice> remarks = ShownNotice.of(section);
        if (!remarks.isEmpty()) {
            html.element("h3", "Notices");
            remarks(remarks, "");
        }
        html.open("dl", "class", "facts");
        fact("Options", CellFormat.options(first.options()));
        first.sources().forEach(source -> fact("Source", source));
        html.close().close();
    }

    private void strata(MethodSection section) {
        int start = html.size();
        int shown = 0;
        boolean unfolded = section.analyses().size() <= STRATA_UNFOLDED;
        while (shown < Math.min(section.analyses().size(), STRATA_DETAILED) && html.size() - start < METHOD_BUDGET) {
            Analysis analysis = section.analyses().get(shown++);
            html.open("details", "open", unfolded || shown == 1 ? "open" : "");
            html.element("summary", "Stratum " + analysis.stratum());
            html.element("p", analysis.report().summary());
            remarks(ShownNotice.warnings(ShownNotice.of(analysis.report().notices())), "");
            figures(analysis);
            html.close();
        }
        if (shown < section.analyses().size()) {
            html.element("p", section.leftOut(shown, catalogue), "class", "aside");
        }
    }

    private void figures(Analysis analysis) {
        Report report = analysis.report();
        if (!report.values().isEmpty()) {
            html.open("dl", "class", "values");
            report.values().forEach((field, cell) -> {
                String shown = CellFormat.of(field, cell);
                html.open("div", "class", shown.length() > 24 || field.label().length() > 60 ? "words" : "");
                html.element("dt", field.label());
                html.element("dd", shown, "title", cell.isUndefined() ? cell.note() : "")
                        .close();
            });
            html.close();
        }
        report.charts().forEach(chart -> ChartFigure.write(chart, html));
        for (Table table : report.tables()) {
            table(analysis.method(), OutputTable.of(table), NAMES_SHOWN);
        }
    }

    private void table(String owner, OutputTable grid, int namesShown) {
        HtmlTable.write(grid, catalogue.nameOf(owner, grid.key()), namesShown, html);
    }

    private void remarks(List<ShownNotice> remarks, String about) {
        if (remarks.isEmpty()) {
            return;
        }
        html.open("ul", "class", "remarks");
        for (ShownNotice remark : remarks) {
            String scope =
                    remark.scope().isEmpty() ? about : remark.warning() ? "for " + remark.scope() : remark.scope();
            String lead = ((remark.warning() ? "Warning " : "") + scope).strip();
            html.open("li", "class", remark.warning() ? "warning" : "note");
            if (!lead.isEmpty()) {
                html.element("strong", lead + ": ");
            }
            html.text(remark.message()).close();
        }
        html.close();
    }

    private void reading(Input input) {
        Reading reading = input.reading();
        html.open("section", "id", "input").element("h2", "How the file was read");
        html.open("dl", "class", "facts");
        fact("File", input.name());
        fact("Format", reading.format());
        fact("Data", reading.description());
        fact("SHA-256", input.sha256());
        html.close();
        remarks(ShownNotice.of(reading.notices()), "");
        InputTables.tables(reading).forEach(grid -> table(TableCatalogue.INPUT, grid, NAMES_SHOWN));
        html.close();
    }

    private void fact(String name, String text) {
        if (!text.isEmpty()) {
            html.element("dt", name).element("dd", text);
        }
    }
}
