package org.example.probe;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;

/** A third party's writer with an option that could carry a path. It writes the command line. */
public final class TemplateWriter implements ReportWriter {
    private static final Parameter<String> STYLE = SeenTexts.watching(Parameter.text("style", "The house style."));

    @Override
    public String id() {
        return "memo";
    }

    @Override
    public String description() {
        return "A memo";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STYLE);
    }

    @Override
    public void write(Results results, Options options, OutputStream out) throws IOException {
        out.write(results.command().getBytes(StandardCharsets.UTF_8));
    }
}
