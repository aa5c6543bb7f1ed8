package org.outlast.formats.write.html;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.Options;

/** Writes one page with inline charts, which needs no script and loads nothing. */
public final class HtmlReportWriter implements ReportWriter {
    /** For ServiceLoader. */
    public HtmlReportWriter() {}

    @Override
    public String id() {
        return "html";
    }

    @Override
    public String description() {
        return "One self-contained page with charts";
    }

    @Override
    public List<String> extensions() {
        return List.of("html", "htm");
    }

    @Override
    public void write(Results results, Options options, OutputStream out) throws IOException {
        out.write(new HtmlReport(results).page().getBytes(StandardCharsets.UTF_8));
        out.flush();
    }
}
