package org.outlast.formats.write.json;

import java.io.IOException;
import java.io.OutputStream;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.Options;

/** Writes everything, unrounded, as docs/report.schema.json describes it. */
public final class JsonReportWriter implements ReportWriter {
    /** For ServiceLoader. */
    public JsonReportWriter() {}

    @Override
    public String id() {
        return "json";
    }

    @Override
    public String description() {
        return "Everything, unrounded, for programs";
    }

    @Override
    public void write(Results results, Options options, OutputStream out) throws IOException {
        JsonReport.write(results, out);
    }
}
