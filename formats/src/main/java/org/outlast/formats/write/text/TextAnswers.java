package org.outlast.formats.write.text;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.outlast.core.io.Input;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Results;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.write.AnswerSheet;
import org.outlast.formats.write.AnswerTables;
import org.outlast.formats.write.ChanceFlags;
import org.outlast.formats.write.InputTables;
import org.outlast.formats.write.MethodSection;
import org.outlast.formats.write.OutputTable;
import org.outlast.formats.write.ShownNotice;
import org.outlast.formats.write.TableCatalogue;
import org.outlast.formats.write.TableExcerpt;

/** The text of several methods' results that fits a screen or two: how the file was read, the answers and their warnings. */
final class TextAnswers {
    /** To stay within this, the reasons for skipping are left to the details, and then the empty lines go. No answer or warning does. */
    private static final int LINES_WANTED = 50;

    private static final int ROWS_SHOWN = 20;

    private enum Spacing {
        FULL,
        SHORT,
        TIGHT
    }

    private final Results results;
    private final TableCatalogue catalogue;
    private final LineWriter out;
    private final Spacing spacing;

    private TextAnswers(Results results, TableCatalogue catalogue, LineWriter out, Spacing spacing) {
        this.results = results;
        this.catalogue = catalogue;
        this.out = out;
        this.spacing = spacing;
    }

    /** Returns the whole short report. */
    static String alone(Results results) throws IOException {
        TableCatalogue catalogue = new TableCatalogue(results);
        Input input = results.input();
        boolean strata = input != null && input.reading().isStratified();
        String text = "";
        for (Spacing spacing : strata ? new Spacing[] {Spacing.SHORT} : Spacing.values()) {
            StringWriter buffer = new StringWriter();
            TextAnswers report = new TextAnswers(results, catalogue, new LineWriter(buffer), spacing);
            report.answers();
            report.more();
            text = buffer.toString();
            if (text.lines().count() <= LINES_WANTED) {
                break;
            }
        }
        return text;
    }

    /** Writes what stands ahead of the details. */
    static void ahead(Results results, TableCatalogue catalogue, LineWriter out) throws IOException {
        new TextAnswers(results, catalogue, out, Spacing.FULL).answers();
    }

    private void answers() throws IOException {
        Input input = results.input();
        if (input != null) {
            reading(input);
        }
        if (input != null && input.reading().isStratified()) {
            strata(input.reading());
        } else {
            for (AnswerSheet.Block block : AnswerSheet.blocks(results)) {
                question(block);
            }
        }
        for (MethodSection section : AnswerSheet.summaries(results)) {
            summary(section);
        }
        gap();
        out.notices("", ShownNotice.warnings(ShownNotice.ofSkipped(results)), "");
    }

    private void reading(Input input) throws IOException {
        Reading reading = input.reading();
        out.paragraph(
                "",
                "  ",
                input.name() + ": " + InputTables.description(reading)
                        + (reading.timeUnit().isKnown() ? "" : ". The unit of time is not stated (--unit)."));
        if (!reading.columns().isEmpty()) {
            out.paragraph("", "  ", "Columns: " + InputTables.roles(reading));
        }
        // The line of the columns has named those that were ignored.
        List<Notice> notices = reading.notices().stream()
                .filter(notice -> !notice.code().equals("columns-ignored"))
                .toList();
        out.notices("", ShownNotice.of(notices), "");
    }

    private void question(AnswerSheet.Block block) throws IOException {
        gap();
        out.paragraph(block.question().text() + " [" + String.join(", ", block.leads()) + "]");
        for (AnswerSheet.Reply reply : block.replies()) {
            boolean named = !reply.group().isEmpty();
            out.paragraph("  ", named ? "    " : "  ", (named ? reply.group() + ": " : "") + reply.text());
            out.notices(named ? "    " : "  ", reply.warnings(), "");
        }
        if (block.table().isPresent()) {
            table(TableCatalogue.RUN, block.table().orElseThrow());
        }
        out.notices("  ", block.notices(), "");
    }

    private void strata(Reading reading) throws IOException {
        OutputTable overview = AnswerTables.overview(results.answers(), reading);
        gap();
        out.paragraph(overview.title());
        table(TableCatalogue.RUN, overview);
        gap();
        for (String chance : ChanceFlags.amongStrata(
                        results.answers(), reading.strata().size())
                .stream()
                .toList()) {
            out.paragraph(chance);
        }
        gap();
        out.notices("", ShownNotice.ofAnswers(results.answers(), "stratum", "strata"), "");
        gap();
        out.paragraph("For each answer in full, with its limits, add --table "
                + catalogue.nameOf(TableCatalogue.RUN, AnswerTables.ANSWERS) + ".");
    }

    private void summary(MethodSection section) throws IOException {
        gap();
        out.paragraph(section.first().question() + " [" + section.method() + "]");
        if (section.comparison().isPresent()) {
            table(section.method(), section.comparison().orElseThrow());
        } else {
            out.paragraph("  ", section.first().report().summary());
        }
        out.notices("  ", ShownNotice.warnings(ShownNotice.of(section)), "");
    }

    private void table(String owner, OutputTable table) throws IOException {
        TextTable.write(TableExcerpt.of(table, ROWS_SHOWN, ROWS_SHOWN), catalogue.nameOf(owner, table.key()), out);
    }

    private void more() throws IOException {
        gap();
        List<ShownNotice> reasons = ShownNotice.ofUnused(results);
        if (spacing == Spacing.FULL) {
            for (ShownNotice reason : reasons) {
                out.paragraph("", "  ", "Not run: " + reason.scope() + ". " + reason.message());
            }
        } else if (!reasons.isEmpty()) {
            out.paragraph(
                    "",
                    "  ",
                    "Not run: "
                            + String.join(
                                    "; ",
                                    reasons.stream().map(ShownNotice::scope).toList()) + ".");
        }
        gap();
        List<String> warning = AnswerSheet.warningElsewhere(results);
        out.paragraph("Add --details for the evidence"
                + (warning.isEmpty() ? "" : " and further warnings (" + Phrases.list(warning) + ")")
                + ", or --output report.html for charts.");
    }

    private void gap() {
        if (spacing != Spacing.TIGHT) {
            out.gap();
        }
    }
}
