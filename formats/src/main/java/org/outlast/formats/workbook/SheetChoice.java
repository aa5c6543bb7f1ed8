package org.outlast.formats.workbook;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.TableReader;
import org.outlast.formats.columns.internal.table.CellText;

/**
 * The sheet to read.
 *
 * @param likeliest the sheet, or the first of those that could be meant
 * @param doubt why the user must choose; null if there is no need
 * @param notices what to say of the other sheets
 */
record SheetChoice(StoredSheet likeliest, @Nullable String doubt, List<Notice> notices) {
    static SheetChoice of(StoredWorkbook book, @Nullable String wanted, Options options, RunContext context) {
        List<StoredSheet> sheets = book.sheets();
        if (sheets.isEmpty()) {
            throw new InvalidInputException("The workbook has no sheets.");
        }
        if (wanted == null) {
            return byContent(book, sheets, options, context);
        }
        for (StoredSheet sheet : sheets) {
            if (sheet.name().strip().equalsIgnoreCase(wanted.strip())) {
                return new SheetChoice(sheet, null, List.of());
            }
        }
        if (wanted.matches("[1-9]\\d{0,5}") && Integer.parseInt(wanted) <= sheets.size()) {
            return new SheetChoice(sheets.get(Integer.parseInt(wanted) - 1), null, List.of());
        }
        return new SheetChoice(
                sheets.get(0),
                "There is no sheet " + CellText.quote(wanted) + " for --sheet. The workbook has " + names(sheets) + ".",
                List.of());
    }

    /** Chooses the one visible sheet that could hold lifetimes, or else the one with anything in it. */
    private static SheetChoice byContent(
            StoredWorkbook book, List<StoredSheet> sheets, Options options, RunContext context) {
        if (sheets.size() == 1) {
            return new SheetChoice(sheets.get(0), null, List.of());
        }
        List<StoredSheet> filled = new ArrayList<>();
        List<StoredSheet> visible = new ArrayList<>();
        List<StoredSheet> fitting = new ArrayList<>();
        for (StoredSheet sheet : sheets) {
            TableReader reader =
                    TableReader.of(new SheetTable(book, sheet, StoredSheet.Overlays.NONE, context), options);
            if (!reader.isEmpty()) {
                filled.add(sheet);
                if (sheet.isVisible()) {
                    visible.add(sheet);
                    if (reader.mayHoldLifetimes()) {
                        fitting.add(sheet);
                    }
                }
            }
        }
        List<StoredSheet> best = !fitting.isEmpty() ? fitting : !visible.isEmpty() ? visible : filled;
        StoredSheet chosen = best.isEmpty() ? sheets.get(0) : best.get(0);
        if (best.size() > 1) {
            return new SheetChoice(
                    chosen,
                    "The workbook has the sheets " + names(filled) + ". Say which to read, as in "
                            + CellText.option("sheet", chosen.name()) + ".",
                    List.of());
        }
        filled.remove(chosen);
        String others = "Sheet " + CellText.quote(chosen.name()) + " was read, and not " + names(filled)
                + "; --sheet names another.";
        return new SheetChoice(
                chosen, null, filled.isEmpty() ? List.of() : List.of(Notice.note("sheets-ignored", others)));
    }

    /** Returns the sheet, or refuses the workbook if the user must choose. */
    StoredSheet settled() {
        if (doubt != null) {
            throw new InvalidInputException(doubt);
        }
        return likeliest;
    }

    private static String names(List<StoredSheet> sheets) {
        return CellText.quoteAll(sheets.stream().map(StoredSheet::name).toList());
    }
}
