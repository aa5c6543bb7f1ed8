package org.outlast.formats.xlsx;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.io.Reading;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.TableReader;
import org.outlast.formats.columns.internal.table.CellText;

/** Opens a workbook, chooses its sheet and reads it. */
final class Workbook {
    private final ReadableWorkbook book;
    private final Parts parts;
    private final boolean awaitsCalculation;
    private final Options options;
    private final RunContext context;
    private final List<Notice> notices = new ArrayList<>();

    private Workbook(ReadableWorkbook book, Parts parts, Options options, RunContext context) {
        this.parts = parts;
        awaitsCalculation = parts.awaitsCalculation();
        this.book = book;
        this.options = options;
        this.context = context;
    }

    static Reading read(Path file, Options options, RunContext context) throws IOException {
        Archive.check(file, context);
        try (ReadableWorkbook book = open(file);
                ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return new Workbook(book, new Parts(zip), options, context).read();
        }
    }

    private static ReadableWorkbook open(Path file) {
        try {
            try {
                return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false));
            } catch (ExcelReaderException e) {
                if (!"null not found".equals(e.getMessage())) { // the library's words for a workbook without styles
                    throw e;
                }
                return new ReadableWorkbook(file.toFile());
            }
        } catch (IOException | RuntimeException e) {
            throw Archive.damaged(e);
        }
    }

    private Reading read() {
        List<Sheet> sheets = book.getSheets().toList();
        Sheet sheet = options.isGiven(XlsxReader.SHEET) ? named(sheets, options.get(XlsxReader.SHEET)) : only(sheets);
        SheetTable table = table(sheet, parts.mergedDown(sheet));
        String name = CellText.quote(name(sheet));
        try {
            return TableReader.of(table, options)
                    .read("xlsx, sheet " + name, context)
                    .withNotices(notices)
                    .withNotices(table.notices());
        } catch (InvalidInputException e) {
            throw sheets.size() == 1 ? e : new InvalidInputException("Sheet " + name + ": " + e.getMessage(), e);
        }
    }

    private SheetTable table(Sheet sheet, List<CellRangeAddress> mergedDown) {
        return new SheetTable(sheet, book.isDate1904(), awaitsCalculation, mergedDown, context);
    }

    private static Sheet named(List<Sheet> sheets, String name) {
        for (Sheet sheet : sheets) {
            if (name(sheet).strip().equalsIgnoreCase(name.strip())) {
                return sheet;
            }
        }
        if (name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= sheets.size()) {
            return sheets.get(Integer.parseInt(name) - 1);
        }
        throw new InvalidInputException(
                "There is no sheet " + CellText.quote(name) + " for --sheet. The workbook has " + names(sheets) + ".");
    }

    /** Returns the one visible sheet with anything in it, or else the one that could hold lifetimes. */
    private Sheet only(List<Sheet> sheets) {
        List<Sheet> filled = new ArrayList<>();
        List<Sheet> visible = new ArrayList<>();
        List<Sheet> fitting = new ArrayList<>();
        for (Sheet sheet : sheets) {
            TableReader reader = TableReader.of(table(sheet, List.of()), options);
            if (!reader.isEmpty()) {
                filled.add(sheet);
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    visible.add(sheet);
                    if (reader.mayHoldLifetimes()) {
                        fitting.add(sheet);
                    }
                }
            }
        }
        if (sheets.isEmpty()) {
            throw new InvalidInputException("The workbook has no sheets.");
        }
        List<Sheet> choice = !fitting.isEmpty() ? fitting : !visible.isEmpty() ? visible : filled;
        if (choice.size() > 1) {
            throw new InvalidInputException("The workbook has the sheets " + names(filled)
                    + ". Say which to read, as in " + CellText.option("sheet", name(choice.get(0))) + ".");
        }
        Sheet chosen = choice.isEmpty() ? sheets.get(0) : choice.get(0);
        filled.remove(chosen);
        if (!filled.isEmpty()) {
            notices.add(Notice.note(
                    "sheets-ignored",
                    "Sheet " + CellText.quote(name(chosen)) + " was read, and not " + names(filled)
                            + "; --sheet names another."));
        }
        return chosen;
    }

    private static String name(Sheet sheet) {
        return String.valueOf(sheet.getName());
    }

    private static String names(List<Sheet> sheets) {
        return CellText.quoteAll(sheets.stream().map(Workbook::name).toList());
    }
}
