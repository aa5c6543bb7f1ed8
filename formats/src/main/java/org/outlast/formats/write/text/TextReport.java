package org.outlast.formats.write.text;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.outlast.core.io.Input;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Results;
import org.outlast.core.io.Results.Analysis;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.formats.write.AnswerSheet;
import org.outlast.formats.write.AnswerTables;
import org.outlast.formats.write.CellFormat;
import org.outlast.formats.write.InputTables;
import org.outlast.formats.write.MethodSection;
import org.outlast.formats.write.OutputTable;
import org.outlast.formats.write.ShownNotice;
import org.outlast.formats.write.TableCatalogue;
import org.outlast.formats.write.TableExcerpt;

/** What a text report says, and in which order. */
final class TextReport {
    private static final int NAMES_SHOWN = 30;
    private static final int STEPS_SHOWN = 16;

    /** With more strata than this, the comparison stands for their answers. */
    private static final int STRATA_ANSWERED = 12;

    /** With more strata than this, their own tables are left to {@code --table}. */
    private static final int STRATA_DETAILED = 4;

    private final Results results;
    private final LineWriter out;
    private final TableCatalogue catalogue;

    TextReport(Results results, LineWriter out) {
        this.results = results;
        this.out = out;
        this.catalogue = new TableCatalogue(results);
    }

    void write(Options options) throws IOException {
        Optional<TableCatalogue.Entry> only = catalogue.named(options);
        List<MethodSection> sections = MethodSection.of(results).stream()
                .filter(section -> only.map(entry -> entry.owner().equals(section.method()))
                        .orElse(true))
                .toList();
        Input input = results.input();
        if (input != null && InputTables.isInspection(results)) {
            inspection(input, only);
            return;
        }
        boolean sheet = only.isEmpty() && AnswerSheet.opens(results);
        if (sheet) {
            TextAnswers.ahead(results, catalogue, out);
        } else {
            summaries(sections, only.isEmpty());
        }
        for (MethodSection section : sections) {
            out.heading(section.method(), '=');
            if (!(sheet && section.isStratified())) {
                out.paragraph(section.first().question());
            }
            if (sheet) {
                answer(section, false, true);
            }
            details(section, only);
        }
        if (sections.isEmpty() && only.isPresent()) {
            whole(only.orElseThrow());
        }
        skipped();
        if (input != null) {
            reading(input);
        }
        footer();
    }

    private void summaries(List<MethodSection> sections, boolean compare) throws IOException {
        for (MethodSection section : sections) {
            answer(section, sections.size() > 1, compare);
        }
        if (results.analyses().isEmpty()) {
            out.paragraph("No method gave an answer.");
        }
        Input input = results.input();
        if (input != null) {
            out.gap();
            out.notices("", ShownNotice.warnings(ShownNotice.of(input.reading().notices())), "about the input");
        }
    }

    private void answer(MethodSection section, boolean several, boolean compare) throws IOException {
        out.gap();
        List<ShownNotice> warnings = ShownNotice.warnings(ShownNotice.of(section));
        if (section.isStratified()) {
            out.paragraph(section.method() + ": " + section.first().question());
            if (compare && section.comparison().isPresent()) {
                table(section.method(), section.comparison().orElseThrow());
            }
            if (section.analyses().size() <= STRATA_ANSWERED) {
                for (Analysis analysis : section.analyses()) {
                    out.gap();
                    out.paragraph(
                            "",
                            "  ",
                            "Stratum " + analysis.stratum() + ": "
                                    + analysis.report().summary());
                }
            }
        } else if (several) {
            out.paragraph(
                    "", "  ", section.method() + ": " + section.first().report().summary());
            out.notices("  ", warnings, "");
            return;
        } else {
            out.paragraph(section.first().report().summary());
        }
        if (!warnings.isEmpty()) {
            out.gap();
            out.paragraph("WARNING: Read the " + (warnings.size() == 1 ? "warning" : "warnings")
                    + " below before you act on this.");
        }
    }

    private void details(MethodSection section, Optional<TableCatalogue.Entry> only) throws IOException {
        if (only.isPresent()) {
            whole(only.orElseThrow());
        } else if (section.analyses().size() <= STRATA_DETAILED) {
            for (Analysis analysis : section.analyses()) {
                figures(analysis);
            }
        } else {
            out.gap();
            out.paragraph(section.leftOut(0, catalogue));
        }
        out.gap();
        out.notices("", ShownNotice.of(section), "");
        out.gap();
        String options = CellFormat.options(section.first().options());
        if (!options.isEmpty()) {
            out.paragraph("Options: ", options);
        }
        for (String source : section.first().sources()) {
            out.paragraph("Source:  ", source);
        }
    }

    private void figures(Analysis analysis) throws IOException {
        Report report = analysis.report();
        if (analysis.stratum() != null) {
            out.heading("Stratum " + analysis.stratum(), '-');
        }
        out.gap();
        TextTable.writeValues(report.values(), out);
        for (Table table : report.tables()) {
            table(analysis.method(), OutputTable.of(table));
        }
    }

    private void table(String owner, OutputTable grid) throws IOException {
        table(owner, grid, TableExcerpt.of(grid, NAMES_SHOWN, STEPS_SHOWN));
    }

    private void whole(TableCatalogue.Entry entry) throws IOException {
        // The columns that a spreadsheet wants of the answers would not fit a line.
        boolean answers =
                entry.owner().equals(TableCatalogue.RUN) && entry.key().equals(AnswerTables.ANSWERS);
        OutputTable grid =
                answers ? AnswerTables.inWords(results.answers()) : entry.grid().get();
        table(entry.owner(), grid, TableExcerpt.whole(grid));
    }

    private void table(String owner, OutputTable grid, TableExcerpt excerpt) throws IOException {
        out.gap();
        out.paragraph(grid.title() + " [" + grid.key() + "]");
        TextTable.write(excerpt, catalogue.nameOf(owner, grid.key()), out);
    }

    private void skipped() throws IOException {
        if (results.skipped().isEmpty()) {
            return;
        }
        out.heading("Skipped", '=');
        for (ShownNotice remark : ShownNotice.ofSkipped(results)) {
            out.paragraph("", "  ", (remark.warning() ? "WARNING: " : "") + remark.scope() + ": " + remark.message());
        }
    }

    private void reading(Input input) throws IOException {
        Reading reading = input.reading();
        out.heading("How the file was read", '=');
        file(input);
        if (!reading.columns().isEmpty()) {
            out.paragraph("Columns: ", InputTables.roles(reading));
        }
        out.notices("", ShownNotice.of(reading.notices()), "");
    }

    private void file(Input input) throws IOException {
        Reading reading = input.reading();
        out.paragraph("", "  ", InputTables.description(reading));
        out.paragraph("File:    ", input.name() + (reading.format().isEmpty() ? "" : " (" + reading.format() + ")"));
        if (reading.isStratified()) {
            out.paragraph("Strata:  ", Phrases.count(reading.strata().size()));
        }
    }

    private void inspection(Input input, Optional<TableCatalogue.Entry> only) throws IOException {
        Reading reading = input.reading();
        file(input);
        out.line("SHA-256: " + input.sha256());
        out.gap();
        out.notices("", ShownNotice.of(reading.notices()), "");
        if (only.isPresent()) {
            whole(only.orElseThrow());
            return;
        }
        for (OutputTable grid : InputTables.tables(reading)) {
            table(TableCatalogue.INPUT, grid);
        }
    }

    private void footer() throws IOException {
        out.gap();
        boolean charts = results.analyses().stream()
                .anyMatch(analysis -> !analysis.report().charts().isEmpty());
        out.line("Outlast " + results.version() + "." + (charts ? " For the charts, add --output report.html." : ""));
    }
}
