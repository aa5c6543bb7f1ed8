package org.outlast.formats.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Source;
import org.outlast.core.io.TablePreview;
import org.outlast.core.plugin.Options;
import org.outlast.formats.columns.internal.TableReader;
import org.outlast.formats.columns.internal.table.CellText;

/** A workbook of either file format, from which one sheet is read. */
public final class OpenWorkbook implements Closeable {
    private final StoredWorkbook book;
    private final @Nullable Path copy;
    private final RunContext context;

    private OpenWorkbook(StoredWorkbook book, @Nullable Path copy, RunContext context) {
        this.book = book;
        this.copy = copy;
        this.context = context;
    }

    /** Opens a workbook. Neither format can be read from start to end, so one that is no file is copied to one. */
    public static OpenWorkbook of(Source source, RunContext context) throws IOException {
        PoiLogging.silenceIfUnclaimed();
        if (source.file().isPresent()) {
            return new OpenWorkbook(open(source.file().get(), context), null, context);
        }
        Path copy = Files.createTempFile("outlast-", ".workbook");
        OpenWorkbook opened = null;
        try {
            try (InputStream in = source.open();
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            opened = new OpenWorkbook(open(copy, context), copy, context);
            return opened;
        } finally {
            if (opened == null) {
                Files.deleteIfExists(copy);
            }
        }
    }

    private static StoredWorkbook open(Path file, RunContext context) throws IOException {
        boolean zip;
        try (InputStream in = Files.newInputStream(file)) {
            zip = in.read() == 'P';
        }
        return WorkbookRefusals.unlessDamaged(() -> zip ? XlsxWorkbook.open(file, context) : XlsWorkbook.open(file));
    }

    /** Reads the sheet with this name or number, or, given null, the one that could hold lifetimes. */
    public Reading read(@Nullable String wanted, Options options) {
        SheetChoice choice = SheetChoice.of(book, wanted, options, context);
        StoredSheet sheet = choice.settled();
        String name = CellText.quote(sheet.name());
        SheetTable table = table(sheet);
        try {
            return TableReader.of(table, options)
                    .read(book.format() + ", sheet " + name, context)
                    .withNotices(choice.notices())
                    .withNotices(table.notices());
        } catch (InvalidInputException e) {
            throw book.sheets().size() == 1 ? e : new InvalidInputException("Sheet " + name + ": " + e.getMessage(), e);
        }
    }

    /** Shows the sheet that {@link #read} takes, or the likeliest if it cannot choose, with the names of all. */
    public TablePreview preview(@Nullable String wanted, Options options) {
        List<String> names = book.sheets().stream().map(StoredSheet::name).toList();
        StoredSheet sheet = SheetChoice.of(book, wanted, options, context).likeliest();
        return TableReader.of(table(sheet), options).preview().withChoices("sheet", names);
    }

    private SheetTable table(StoredSheet sheet) {
        return new SheetTable(book, sheet, WorkbookRefusals.unlessDamaged(sheet::overlays), context);
    }

    @Override
    public void close() throws IOException {
        try {
            book.close();
        } finally {
            if (copy != null) {
                Files.deleteIfExists(copy);
            }
        }
    }
}
