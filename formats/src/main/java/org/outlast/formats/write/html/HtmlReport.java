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
import org.outlast.formats.write.AnswerSheet;
import org.outlast.formats.write.CellFormat;
import org.outlast.formats.write.InputTables;
import org.outlast.formats.write.MethodSection;
import org.outlast.formats.write.OutputTable;
import org.outlast.formats.write.ShownNotice;
import org.outlast.formats.write.TableCatalogue;

/** What the page says, and in which order. */
final class HtmlReport {
    private static final int NAMES_SHOWN = 100;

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
            html.element("p", InputTables.description(input.reading()));
        }
        html.close().open("main");
        if (!InputTables.isInspection(results)) {
            new HtmlAnswers(results, catalogue, html).write(sections);
        }
        if (AnswerSheet.opens(results)) {
            evidence();
        } else {
            sections.forEach(this::details);
        }
        if (!results.skipped().isEmpty()) {
            html.open("section", "id", "skipped").element("h2", "Skipped");
            remarks(ShownNotice.ofSkipped(results));
            html.close();
        }
        if (input != null) {
            reading(input);
        }
        if (!results.command().isEmpty()) {
            html.open("section", "id", "reproduce").element("h2", "To reproduce this");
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

    /** Under the answers to the questions, each method's report is folded away until it is asked for. */
    private void evidence() {
        html.open("section", "id", "evidence").element("h2", "Evidence");
        html.element(
                "p",
                "Each method's own report. The methods assume different things; the answers above say which one leads.",
                "class",
                "aside screen");
        for (MethodSection section : sections) {
            boolean warned = !ShownNotice.warnings(ShownNotice.of(section)).isEmpty();
            html.open("details", "class", "method")
                    .open("summary")
                    .text(section.first().question() + " ");
            html.element("code", section.method() + (warned ? ", with warnings" : ""))
                    .close();
            html.open("div", "id", "method-" + section.method());
            if (section.isStratified()) {
                section.comparison().ifPresent(grid -> table(section.method(), grid, NAMES_SHOWN));
            } else {
                html.element("p", section.first().report().summary());
            }
            report(section);
            html.close().close();
        }
        html.close();
    }

    private void details(MethodSection section) {
        html.open("section", "id", "method-" + section.method()).open("h2");
        html.text(sections.size() > 1 ? section.first().question() + " " : "Details ");
        html.element("code", section.method()).close();
        report(section);
        html.close();
    }

    private void report(MethodSection section) {
        Analysis first = section.first();
        if (section.isStratified()) {
            strata(section);
        } else {
            figures(first);
        }
        List<ShownNotice> remarks = ShownNotice.of(section);
        if (!remarks.isEmpty()) {
            html.element("h3", "Notices");
            remarks(remarks);
        }
        html.open("dl", "class", "facts");
        fact("Options", CellFormat.options(first.options()));
        first.sources().forEach(source -> fact("Source", source));
        html.close();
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
            remarks(ShownNotice.warnings(ShownNotice.of(analysis.report().notices())));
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

    private void remarks(List<ShownNotice> remarks) {
        HtmlNotices.write(remarks, "", html);
    }

    private void reading(Input input) {
        Reading reading = input.reading();
        html.open("section", "id", "input").element("h2", "How the file was read");
        html.open("dl", "class", "facts");
        fact("File", input.name());
        fact("Format", reading.format());
        fact("Data", InputTables.description(reading));
        fact("SHA-256", input.sha256());
        html.close();
        remarks(ShownNotice.of(reading.notices()));
        InputTables.tables(reading).forEach(grid -> table(TableCatalogue.INPUT, grid, NAMES_SHOWN));
        html.close();
    }

    private void fact(String name, String text) {
        if (!text.isEmpty()) {
            html.element("dt", name).element("dd", text);
        }
    }
}
