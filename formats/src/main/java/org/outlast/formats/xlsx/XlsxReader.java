package org.outlast.formats.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.outlast.core.RunContext;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Source;
import org.outlast.core.io.TablePreview;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.formats.columns.internal.TableReader;
import org.outlast.formats.workbook.OpenWorkbook;

/** Reads one sheet of an Excel workbook, xlsx or xls. Apache POI is not loaded until one is read. */
public final class XlsxReader implements DatasetReader {
    private static final Parameter<String> SHEET =
            Parameter.text("sheet", "The sheet of a workbook, by name or number. Needed if several hold lifetimes.");

    private static final String ZIP = "PK\3\4";
    private static final String OLD_OFFICE = "\u00d0\u00cf\21\u00e0";

    /** For {@link java.util.ServiceLoader}. */
    public XlsxReader() {}

    @Override
    public String id() {
        return "xlsx";
    }

    @Override
    public String description() {
        return "Excel workbooks, xlsx and xls";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return TableReader.parameters(SHEET);
    }

    @Override
    public Fit fit(Source source) throws IOException {
        String start = start(source);
        if (start.equals(ZIP) && List.of("xlsx", "xlsm").contains(source.extension())) {
            return Fit.YES;
        }
        return start.equals(ZIP) || start.equals(OLD_OFFICE) ? Fit.FALLBACK : Fit.NO;
    }

    private static String start(Source source) throws IOException {
        try (InputStream in = source.open()) {
            return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
    }

    @Override
    public Reading read(Source source, Options options, RunContext context) throws IOException {
        try (OpenWorkbook book = OpenWorkbook.of(source, context)) {
            return book.read(options.find(SHEET).orElse(null), options);
        }
    }

    @Override
    public TablePreview preview(Source source, Options options, RunContext context) throws IOException {
        try (OpenWorkbook book = OpenWorkbook.of(source, context)) {
            return book.preview(options.find(SHEET).orElse(null), options);
        }
    }
}
