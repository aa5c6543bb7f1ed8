package org.outlast.formats.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Source;
import org.outlast.core.io.TablePreview;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.formats.columns.internal.TableReader;

/** Reads a table saved as text, in any usual encoding and with any usual separator. */
public final class CsvReader implements DatasetReader {
    static final Parameter<String> SEPARATOR = Parameter.text(
            "separator",
            "What parts the cells of a text file: comma, semicolon, tab, space, or one character. Found if not given.");
    static final Parameter<String> ENCODING = Parameter.text(
            "encoding", "The encoding of a text file, such as windows-1251 or Shift_JIS. Found if not given.");

    /** For {@link java.util.ServiceLoader}. */
    public CsvReader() {}

    @Override
    public String id() {
        return "csv";
    }

    @Override
    public String description() {
        return "Text tables, with commas, semicolons, tabs or aligned spaces";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return TableReader.parameters(SEPARATOR, ENCODING);
    }

    @Override
    public Fit fit(Source source) throws IOException {
        try (InputStream in = source.open()) {
            String start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            if (start.equals("PK\3\4") || start.equals("\u00d0\u00cf\21\u00e0")) { // a workbook, whatever its name
                return Fit.NO;
            }
        }
        return source.extension().equals("csv") ? Fit.YES : Fit.FALLBACK;
    }

    @Override
    public Reading read(Source source, Options options, RunContext context) throws IOException {
        TextFile file = TextFile.of(source, options.find(ENCODING).orElse(null), context);
        try {
            return read(file, options, context);
        } catch (CharacterCodingException e) {
            return read(file.notUtf8(), options, context);
        }
    }

    @Override
    public TablePreview preview(Source source, Options options, RunContext context) throws IOException {
        try {
            TextFile file = TextFile.of(source, options.find(ENCODING).orElse(null), context);
            try {
                return preview(file, options);
            } catch (CharacterCodingException e) {
                return preview(file.notUtf8(), options);
            }
        } catch (InvalidInputException e) {
            return TablePreview.none(); // not text at all
        }
    }

    private static TablePreview preview(TextFile file, Options options) throws IOException {
        try {
            return Dialect.find(file, options).reader().preview();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static Reading read(TextFile file, Options options, RunContext context) throws IOException {
        try {
            Dialect dialect = Dialect.find(file, options);
            return dialect.reader()
                    .read("text, " + file.encoding() + ", " + dialect.table().describe(), context)
                    .withNotices(file.notices())
                    .withNotices(dialect.table().notices());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
