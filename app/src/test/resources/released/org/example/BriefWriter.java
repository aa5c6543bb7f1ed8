package org.example;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;

/** Writes the ids of the methods that reported, after the words of its option {@code --entry}. */
public final class BriefWriter implements ReportWriter {
    private static final Parameter<String> ENTRY = Parameter.text("entry", "The first words.").withDefault("");

    @Override
    public String id() {
        return "brief";
    }

    @Override
    public String description() {
        return "The methods that reported.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ENTRY);
    }

    @Override
    public void write(Results results, Options options, OutputStream out) throws IOException {
        List<String> methods = results.analyses().stream().map(Results.Analysis::method).toList();
        out.write((options.get(ENTRY) + methods).getBytes(StandardCharsets.UTF_8));
    }
}
