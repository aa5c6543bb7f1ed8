package org.outlast.formats.write.text;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.formats.write.AnswerSheet;
import org.outlast.formats.write.TableCatalogue;

/** Writes the answers, then the tables and notices, for a terminal. */
public final class TextReportWriter implements ReportWriter {
    /** The option that adds each method's report to the answers. */
    public static final Parameter<Boolean> DETAILS =
            Parameter.flag("details", "With run, follow the answers with each method's values, tables and notices.");

    /** For ServiceLoader. */
    public TextReportWriter() {}

    @Override
    public String id() {
        return "text";
    }

    @Override
    public String description() {
        return "The answer, tables and notices, for a terminal";
    }

    @Override
    public List<String> extensions() {
        return List.of("txt", "text");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TableCatalogue.TABLE, DETAILS);
    }

    @Override
    public boolean showsHash() {
        return false;
    }

    @Override
    public void write(Results results, Options options, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        if (AnswerSheet.opens(results) && !options.get(DETAILS) && !options.isGiven(TableCatalogue.TABLE)) {
            writer.write(TextAnswers.alone(results));
        } else {
            new TextReport(results, new LineWriter(writer)).write(options);
        }
        writer.flush();
    }
}
