package org.outlast.formats.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.notice;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.InvalidInputException;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Source;
import org.outlast.formats.columns.Readings;

class XlsxReaderTest {
    private static final byte[] PLAIN =
            Workbooks.workbook(book -> Workbooks.sheet(book, "Data", "Title\n\ntime,status,cause\n1.234,1,3\n950,0\n"));

    @ParameterizedTest
    // masked-components is synthetic.
    @ValueSource(strings = {"appliance", "goldfish", "insulating-fluid", "lung-cancer", "masked-components"})
    void examplesSavedAsWorkbooksReadTheSame(String name) throws IOException {
        String csv = Files.readString(Readings.root().resolve("examples/data/" + name + ".csv"));
        assertThat(rows(read(Workbooks.workbook(book -> Workbooks.sheet(book, "Data", csv)))
                        .data()))
                .isEqualTo(rows(csv));
    }

    @Test
    void aStoredNumberIsNeverInDoubt() {
        Reading reading = read(PLAIN, "--decimal", "comma");
        assertThat(rows(reading.data())).isEqualTo("1.234:3 950+");
        assertThat(reading.format()).contains("xlsx, sheet \"Data\"", "header on row 3");
        assertThat(refusal(Workbooks.withRow("time", "<c t=\"inlineStr\"><is><t>1,234</t></is></c>")))
                .contains("Row 2", "--decimal");
    }

    private static byte[] textAbove(String text, String stored) {
        return Workbooks.withRow(
                "time",
                "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c></row><row r=\"3\"><c><v>" + stored + "</v></c>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"950", "490.5", "1000"})
    void storedHundredsPutAPointInTextInDoubt(String stored) {
        byte[] bytes = textAbove("1.200+", stored);
        assertThat(refusal(bytes)).contains("Row 2, column \"time\"", "--decimal point", "--decimal comma");
        assertThat(rows(read(bytes, "--decimal", "comma").data())).isEqualTo(stored + " 1200+");
        assertThat(rows(read(bytes, "--decimal", "point").data())).isEqualTo("1.2+ " + stored);
    }

    @Test
    void aSmallStoredNumberLeavesThePointADecimalPoint() {
        assertThat(rows(read(textAbove("1.200+", "0.49")).data())).isEqualTo("0.49 1.2+");
        assertThat(notice(read(textAbove("1.200+", "80")), "decimal-point-assumed"))
                .contains("row 2", "--decimal comma");
    }

    @Test
    void formulasGiveTheirStoredResults() {
        String cells =
                "<c><f>2+3</f><v>5</v></c><c t=\"b\"><f>1=2</f><v>0</v></c><c t=\"str\"><f>IF(B2,\"x\",\"\")</f><v></v></c>";
        assertThat(rows(read(Workbooks.withRow("time,status,cause", cells)).data()))
                .isEqualTo("5+");
        assertThat(refusal(Workbooks.withRow("time,cause", "<c><v>5</v></c><c><f>D2</f></c>")))
                .contains("Row 2, column \"cause\"", "no stored result");
    }

    @Test
    void anErrorMattersOnlyInAColumnThatIsRead() {
        byte[] bytes = Workbooks.withRow("time,x", "<c><v>5</v></c><c t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>");
        assertThat(rows(read(bytes).data())).isEqualTo("5");
        for (String option : List.of("--time", "--status", "--group", "--cause", "--count", "--by")) {
            assertThat(refusal(bytes, option, "x")).contains("Row 2, column \"x\"", "#DIV/0!", "error");
        }
    }

    private static byte[] awaitingCalculation(byte[] bytes) {
        return Workbooks.edited(
                bytes, (name, text) -> text.replace("</workbook>", "<calcPr fullCalcOnLoad=\"1\"/></workbook>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<f>B2-A2</f><v>0</v>", "<f>IF(A2,5,\"\")</f><v></v>"})
    void aLibrarysPlaceholderIsNoResult(String formula) {
        assertThat(refusal(awaitingCalculation(Workbooks.withRow("time", "<c>" + formula + "</c>"))))
                .contains("Row 2, column \"time\"", "no stored result");
    }

    @Test
    void aCalculatedZeroOrEmptyTextIsAResult() {
        String zero = "<c><f>1-1</f><v>0</v></c>";
        assertThat(rows(read(Workbooks.withRow("time,cause", zero + "<c t=\"str\"><f>D2</f><v></v></c>"))
                        .data()))
                .isEqualTo("0+");
        assertThat(notice(read(Workbooks.withRow("time", zero)), "all-times-zero"))
                .contains("recalculate");
        byte[] bytes = Workbooks.withRow("time", zero + "</row><row r=\"3\"><c><f>1+1</f><v>2</v></c>");
        assertThat(rows(read(awaitingCalculation(bytes)).data())).isEqualTo("0 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"AVERAGE(A2:A3)", "SUM($A$2:$A$3)", "SUBTOTAL(109,Table1[time])"})
    void aFormulaThatSumsUpItsColumnIsNoUnit(String formula) {
        byte[] bytes = Workbooks.withRow(
                "time",
                "<c><v>5</v></c></row><row r=\"3\"><c><f>SUM(B2:B3)</f><v>7</v></c></row><row r=\"4\"><c><f>" + formula
                        + "</f><v>6</v></c>");
        assertThat(refusal(bytes)).contains("Row 4", "sums up");
        assertThat(rows(read(bytes, "--skip-incomplete").data())).isEqualTo("5 7");
    }

    /** Returns a workbook in which each range, given as its column, first row and last row from 0, is merged. */
    private static byte[] merged(String csv, int... ranges) {
        return Workbooks.workbook(book -> {
            Workbooks.sheet(book, "Read me", "About this test");
            Worksheet sheet = Workbooks.sheet(book, "Data", csv);
            for (int i = 0; i < ranges.length; i += 3) {
                sheet.range(ranges[i + 1], ranges[i], ranges[i + 2], ranges[i]).merge();
            }
        });
    }

    @Test
    void aLabelMergedDownHoldsForEachOfItsRows() {
        assertThat(rows(read(merged("group,time\nA,1\n,2\nB,3\n,4", 0, 1, 2, 0, 3, 4))
                        .data()))
                .isEqualTo(rows("group,time\nA,1\nA,2\nB,3\nB,4"));
        assertThat(rows(read(merged("time,cause\n1,seal\n2\n3", 1, 1, 2)).data()))
                .isEqualTo("1:seal 2:seal 3+");
    }

    @Test
    void aHeaderMayBeMergedOverTwoRows() {
        assertThat(rows(read(merged("Censored,Test\n,Hours\n0,1\n1,2", 0, 0, 1)).data()))
                .isEqualTo("1 2+");
        assertThat(rows(read(merged("Hours,Result\n,Status\n1,F\n2,S", 0, 0, 1)).data()))
                .isEqualTo("1 2+");
    }

    @Test
    void aMergedNumberIsNeverCountedTwice() {
        assertThat(refusal(merged("time,count\n1,2\n3", 1, 1, 2))).contains("Row 3, column \"count\"", "merged");
        assertThat(refusal(merged("time,notes\n1,a\n,b", 0, 1, 2))).contains("Row 3, column \"time\"", "merged");
        assertThat(rows(read(merged("time\n1\n\n2", 0, 1, 2)).data())).isEqualTo("1 2");
    }

    @Test
    void aStrictDateIsNamedAsTheCauseOfTheRefusal() {
        assertThat(refusal(Workbooks.withRow("time,checked", "<c><v>5</v></c><c t=\"d\"><v>2024-12-31</v></c>")))
                .contains("dates", "Strict Open XML", "save it")
                .doesNotContain("damaged");
    }

    @Test
    void escapedCharactersAreDecoded() {
        assertThat(rows(read(Workbooks.withRow("time,cause", "<c><v>5</v></c><c t=\"str\"><v>seal_x000D_</v></c>"))
                        .data()))
                .isEqualTo("5:seal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0\\+", "General\\+", "0.0+"})
    void aPlusSignInTheFormatIsCensoring(String format) {
        assertThat(rows(read(formatted("time\n1.5", format)).data())).isEqualTo("1.5+");
    }

    private static byte[] formatted(String csv, String format) {
        return Workbooks.workbook(book -> {
            Worksheet sheet = Workbooks.sheet(book, "Data", csv);
            sheet.range(1, 0, 2, 1).style().format(format).set();
        });
    }

    @Test
    void datesAreDatesInBothOfExcelsSystems() {
        byte[] bytes = formatted("in,out\n45292,45302.5\n45292", "dd/mm/yyyy"); // 45292 is 1 January 2024
        assertThat(rows(read(bytes, "--start", "in", "--end", "out", "--as-of", "2024-01-31")
                        .data()))
                .isEqualTo("10.5 30+");
        byte[] mac = Workbooks.edited(bytes, (name, text) -> text.replace("date1904=\"false\"", "date1904=\"true\""));
        assertThat(rows(read(mac, "--start", "in", "--end", "out", "--as-of", "2028-01-31")
                        .data()))
                .isEqualTo("10.5 29+");
    }

    @ParameterizedTest
    @ValueSource(strings = {"d-mmm", "[$-409]mmmm", "yyyy-mm-dd hh:mm:ss.000", "[h]:mm", "mm:ss.0"})
    void aDateOrClockTimeIsNotTakenForAnAge(String format) {
        assertThat(refusal(formatted("time\n1.5", format))).contains("Row 2, column \"time\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.00", "#,##0.0\\ \\h", "[Red]0.0", "0.00E+00", "General"})
    void aNumberFormatChangesNoNumber(String format) {
        assertThat(rows(read(formatted("time\n1.5", format)).data())).isEqualTo("1.5");
    }

    @Test
    void theOneSheetWithLifetimesIsChosen() {
        Reading reading = read(Workbooks.workbook(book -> {
            Workbooks.sheet(book, "Read me", "About this test");
            Workbooks.sheet(book, "Old", "time\n9").setVisibilityState(VisibilityState.HIDDEN);
            Workbooks.sheet(book, "Data", "time\n5\n6").hideRow(2);
            Workbooks.sheet(book, "Sheet3", "");
        }));
        assertThat(rows(reading.data())).isEqualTo("5 6");
        assertThat(notice(reading, "sheets-ignored")).contains("\"Read me\" and \"Old\"");
        assertThat(notice(reading, "hidden-rows")).contains("1 hidden");
    }

    @Test
    void severalSheetsNeedTheOption() {
        byte[] bytes = Workbooks.workbook(book -> {
            Workbooks.sheet(book, "Rig A", "time\n5");
            Workbooks.sheet(book, "Rig B", "time\n6");
        });
        assertThat(refusal(bytes)).contains("\"Rig A\" and \"Rig B\"", "--sheet \"Rig A\"");
        assertThat(rows(read(bytes, "--sheet", "rig b").data())).isEqualTo("6");
        assertThat(rows(read(bytes, "--sheet", "1").data())).isEqualTo("5");
        assertThat(refusal(bytes, "--sheet", "C")).contains("no sheet \"C\"");
    }

    @Test
    void aWorkbookNeedsNoStyles() {
        byte[] bytes = Workbooks.edited(
                PLAIN,
                (name, text) -> name.endsWith("styles.xml") ? null : text.replaceAll("<Override[^>]*styles[^>]*>", ""));
        assertThat(rows(read(bytes).data())).isEqualTo("1.234:3 950+");
    }

    @Test
    void otherFormatsAreNamed() throws IOException {
        assertThat(refusal(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0, 0}))
                .contains(".xls");
        assertThat(refusal(Workbooks.edited(PLAIN, (name, text) -> name.contains("Content") ? null : text)))
                .contains("not an xlsx");
        assertThat(new XlsxReader().fit(Source.of("a.XLSX", PLAIN))).isEqualTo(DatasetReader.Fit.YES);
        assertThat(new XlsxReader().fit(Source.of("a.xlsx", new byte[] {'1'}))).isEqualTo(DatasetReader.Fit.NO);
    }

    /** Returns the workbook with another unpacked size stated for its first part. */
    private static byte[] stating(int size) {
        byte[] bytes = Workbooks.edited(PLAIN, (name, text) -> text);
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, size);
        return bytes;
    }

    @Test
    void theLimitsAreCheckedBeforeParsing() {
        assertThat(refusal(stating(Integer.MAX_VALUE))).contains("more than the limit of 2 GB");
        assertThat(refusal(stating(10))).contains("more than it states");
        assertThat(refusal(Workbooks.withRow("time", "<c t=\"str\"><v>" + "x".repeat(2_000_000) + "</v></c>")))
                .contains("1 MB");
    }

    @Property(tries = 400, seed = "13")
    void aDamagedWorkbookGivesAResultOrARefusal(@ForAll long seed) {
        Random random = new Random(seed);
        boolean inTransit = random.nextBoolean();
        byte[] bytes = PLAIN.clone();
        if (inTransit) {
            bytes[4 + random.nextInt(bytes.length - 4)] ^= (byte) (1 << random.nextInt(8));
            bytes = random.nextInt(5) == 0 ? Arrays.copyOf(bytes, 4 + random.nextInt(bytes.length - 4)) : bytes;
        } else {
            bytes = Workbooks.edited(bytes, (name, text) -> random.nextInt(5) > 0 ? text : damaged(text, random));
        }
        try {
            Reading reading = read(bytes);
            assertThat(rows(reading.data())).matches(inTransit ? "1\\.234:3 950\\+" : ".+");
        } catch (InvalidInputException e) {
            assertThat(e.getMessage()).matches("[A-Z]\\P{Cntrl}+\\.").doesNotContain("Exception");
        }
    }

    private static String damaged(String xml, Random random) {
        String[] scraps = {"", "<", "\"", "9", "-", "x", "&"};
        int at = random.nextInt(xml.length());
        return xml.substring(0, at)
                + scraps[random.nextInt(scraps.length)]
                + xml.substring(Math.min(xml.length(), at + random.nextInt(3)));
    }
}
