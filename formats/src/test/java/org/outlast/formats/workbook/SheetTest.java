package org.outlast.formats.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.notice;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.RunContext;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Source;
import org.outlast.core.io.TablePreview;
import org.outlast.core.plugin.Options;
import org.outlast.formats.columns.Readings;
import org.outlast.formats.xlsx.XlsxReader;

/** Sheets, formulas and merged cells, which read alike in both file formats. */
@ParameterizedClass
@EnumSource(Workbooks.class)
class SheetTest {
    @Parameter
    Workbooks format;

    @ParameterizedTest
    // masked-components is synthetic.
    @ValueSource(strings = {"appliance", "goldfish", "insulating-fluid", "lung-cancer", "masked-components"})
    void examplesSavedAsWorkbooksReadTheSame(String name) throws IOException {
        String csv = Files.readString(Readings.root().resolve("examples/data/" + name + ".csv"));
        assertThat(rows(read(format.of(csv)).data())).isEqualTo(rows(csv));
    }

    private byte[] calculated(String csv, String... cellsAndFormulas) {
        return format.of(csv, sheet -> {
            for (int i = 0; i < cellsAndFormulas.length; i += 2) {
                Workbooks.cell(sheet, cellsAndFormulas[i]).setCellFormula(cellsAndFormulas[i + 1]);
            }
            sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
        });
    }

    @Test
    void formulasGiveTheirStoredResults() {
        byte[] bytes = calculated(
                "time,status,cause",
                "A2",
                "2+3",
                "B2",
                "1=1",
                "C2",
                "\"se\"&\"al\"",
                "A3",
                "A2*2",
                "B3",
                "1=2",
                "C3",
                "\"\"");
        assertThat(rows(read(bytes).data())).isEqualTo("5:seal 10+");
        assertThat(refusal(calculated("time\n5", "A3", "1/0"))).contains("Row 3", "#DIV/0!");
    }

    @Test
    void typedTruthValuesAndErrorsAreRead() {
        byte[] bytes = format.of("time,failed\n5\n6", sheet -> {
            Workbooks.cell(sheet, "B2").setCellValue(true);
            Workbooks.cell(sheet, "B3").setCellValue(false);
            Workbooks.cell(sheet, "A4").setCellErrorValue(FormulaError.NA.getCode());
        });
        assertThat(rows(read(bytes, "--skip-incomplete").data())).isEqualTo("5 6+");
    }

    @Test
    void aFormulaThatWasNeverWorkedOutIsRefused() {
        byte[] bytes = format.of(
                "time,cause,note\n5,seal\n6,,pump",
                sheet -> Workbooks.cell(sheet, "B3").setCellFormula("C3"));
        assertThat(refusal(bytes)).contains("Row 3, column \"cause\"", "no stored result");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AVERAGE(A2:A3)",
                "SUM($A$2:$A$3)",
                "ROUND(STDEV(A2:A3),1)",
                "IFERROR(GEOMEAN(A2:A3),0)",
                "SUM(A2:A3)/SUM(B2:B3)"
            })
    void aFormulaThatSumsUpItsColumnIsNoUnit(String formula) {
        byte[] bytes = calculated("time,load\n5,30\n,41", "A3", "SUM(B2:B3)", "A4", formula);
        assertThat(refusal(bytes)).contains("Row 4", "sums up");
        assertThat(rows(read(bytes, "--skip-incomplete").data())).isEqualTo("5 71");
    }

    @ParameterizedTest
    @ValueSource(strings = {"10-SUM(C2:C3)", "MAX(0,10-SUM(C2:C3))", "SUM(C2:C3)+4", "IF(B4=\"S\",7,MAX(C2:C3))"})
    void aFormulaThatBuildsOnTheRowsAboveIsAUnit(String formula) {
        assertThat(rows(read(calculated("time,status,count\n5,F,1\n6,F,2\n9,S", "C4", formula))
                        .data()))
                .isEqualTo("5 6*2 9+*7");
    }

    /** Returns a workbook in which these ranges are merged. */
    private byte[] merged(String csv, String... ranges) {
        return format.workbook(book -> {
            Workbooks.sheet(book, "Read me", "About this test");
            Sheet sheet = Workbooks.sheet(book, "Data", csv);
            List.of(ranges).forEach(range -> sheet.addMergedRegion(CellRangeAddress.valueOf(range)));
        });
    }

    @Test
    void aLabelMergedDownHoldsForEachOfItsRows() {
        assertThat(rows(read(merged("group,time\nA,1\n,2\nB,3\n,4", "A2:A3", "A4:A5"))
                        .data()))
                .isEqualTo(rows("group,time\nA,1\nA,2\nB,3\nB,4"));
        assertThat(rows(read(merged("time,cause\n1,seal\n2\n3", "B2:B3")).data()))
                .isEqualTo("1:seal 2:seal 3+");
    }

    @Test
    void aHeaderMayBeMergedOverTwoRows() {
        assertThat(rows(read(merged("Censored,Test\n,Hours\n0,1\n1,2", "A1:A2")).data()))
                .isEqualTo("1 2+");
        assertThat(rows(read(merged("Hours,Result\n,Status\n1,F\n2,S", "A1:A2")).data()))
                .isEqualTo("1 2+");
    }

    @Test
    void aMergedNumberIsNeverCountedTwice() {
        assertThat(refusal(merged("time,count\n1,2\n3", "B2:B3"))).contains("Row 3, column \"count\"", "merged");
        assertThat(refusal(merged("time,notes\n1,a\n,b", "A2:A3"))).contains("Row 3, column \"time\"", "merged");
        assertThat(rows(read(merged("time\n1\n\n2", "A2:A3")).data())).isEqualTo("1 2");
    }

    @Test
    void datesAreDatesInBothOfExcelsSystems() {
        String csv = "in,out\n45292,45302.5\n45292"; // 45292 is 1 January 2024, or 2 January 2028 on an old Mac
        byte[] bytes = format.formatted(csv, "dd/mm/yyyy", "A2", "B2", "A3");
        assertThat(rows(read(bytes, "--start", "in", "--end", "out", "--as-of", "2024-01-31")
                        .data()))
                .isEqualTo("10.5 30+");
        byte[] mac = format.of(csv, sheet -> {
            Workbooks.format(sheet, "dd/mm/yyyy", "A2", "B2", "A3");
            if (sheet.getWorkbook() instanceof HSSFWorkbook old) {
                ((DateWindow1904Record) old.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                        .setWindowing((short) 1);
            } else {
                ((XSSFWorkbook) sheet.getWorkbook())
                        .getCTWorkbook()
                        .getWorkbookPr()
                        .setDate1904(true);
            }
        });
        assertThat(rows(read(mac, "--start", "in", "--end", "out", "--as-of", "2028-01-31")
                        .data()))
                .isEqualTo("10.5 29+");
    }

    @Test
    void theOneSheetWithLifetimesIsChosen() {
        Reading reading = read(format.workbook(book -> {
            Workbooks.sheet(book, "Read me", "About this test");
            Workbooks.sheet(book, "Old", "time\n9");
            book.setSheetHidden(1, true);
            Workbooks.sheet(book, "Data", "time\n5\n6").getRow(2).setZeroHeight(true);
            Workbooks.sheet(book, "Sheet3", "");
        }));
        assertThat(rows(reading.data())).isEqualTo("5 6");
        assertThat(reading.format()).containsIgnoringCase(format + ", sheet \"Data\"");
        assertThat(notice(reading, "sheets-ignored")).contains("\"Read me\" and \"Old\"");
        assertThat(notice(reading, "hidden-rows")).contains("1 hidden");
    }

    @Test
    void severalSheetsNeedTheOption() {
        byte[] bytes = format.workbook(book -> {
            Workbooks.sheet(book, "Rig A", "time\n5");
            Workbooks.sheet(book, "Rig B", "time\n6");
        });
        assertThat(refusal(bytes)).contains("\"Rig A\" and \"Rig B\"", "--sheet \"Rig A\"");
        assertThat(rows(read(bytes, "--sheet", "rig b").data())).isEqualTo("6");
        assertThat(rows(read(bytes, "--sheet", "1").data())).isEqualTo("5");
        assertThat(refusal(bytes, "--sheet", "C")).contains("no sheet \"C\"");
    }

    @Test
    void aWorkbookThatNeedsTheOptionStillHasAPreview() throws IOException {
        byte[] bytes = format.workbook(book -> {
            Workbooks.sheet(book, "Read me", "About this test");
            Workbooks.sheet(book, "Rig A", "time\n5");
            Workbooks.sheet(book, "Rig B", "time\n6");
        });
        TablePreview preview = new XlsxReader().preview(Source.of("a", bytes), Options.none(), RunContext.create());
        assertThat(preview.choices("sheet")).containsExactly("Read me", "Rig A", "Rig B");
        assertThat(preview.rows()).containsExactly(new TablePreview.Row(2, List.of("5")));
    }
}
