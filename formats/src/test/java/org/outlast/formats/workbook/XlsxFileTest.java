package org.outlast.formats.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.notice;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.InvalidInputException;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Source;
import org.outlast.formats.xlsx.XlsxReader;

/** What only the XML and the zip file of an xlsx workbook can hold. */
class XlsxFileTest {
    private static final byte[] PLAIN = Workbooks.XLSX.of("Title\n\ntime,status,cause\n1.234,1,3\n950,0\n");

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

    @Test
    void escapedCharactersAreDecoded() {
        assertThat(rows(read(Workbooks.withRow("time,cause", "<c><v>5</v></c><c t=\"str\"><v>seal_x000D_</v></c>"))
                        .data()))
                .isEqualTo("5:seal");
    }

    @Test
    void aWorkbookNeedsNoStyles() {
        byte[] bytes = Workbooks.edited(
                PLAIN,
                (name, text) -> name.endsWith("styles.xml") ? null : text.replaceAll("<Override[^>]*styles[^>]*>", ""));
        assertThat(rows(read(bytes).data())).isEqualTo("1.234:3 950+");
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

    @Test
    void strictDatesAreRead() {
        byte[] bytes = Workbooks.withRow(
                "in,out", "<c t=\"d\"><v>2024-01-01</v></c><c t=\"d\"><v>2024-01-11T12:00:00.000</v></c>");
        assertThat(rows(read(bytes, "--start", "in", "--end", "out").data())).isEqualTo("10.5");
    }

    @Test
    void aSummaryFilledAcrossIsOneInEachColumn() {
        byte[] bytes = Workbooks.withRow(
                "x,time",
                "<c><v>1</v></c><c><v>5</v></c></row><row r=\"3\"><c><v>2</v></c><c><v>9</v></c></row><row r=\"4\">"
                        + "<c><f t=\"shared\" si=\"0\" ref=\"A4:B4\">VAR(A2:A3)</f><v>0.5</v></c>"
                        + "<c><f t=\"shared\" si=\"0\"/><v>8</v></c>");
        assertThat(refusal(bytes)).contains("Row 4", "sums up");
    }

    @Test
    void aPhoneticAidIsNoPartOfASharedLabel() {
        byte[] bytes = Workbooks.edited(
                Workbooks.XLSX.of("time,cause\n5,seal"),
                (name, text) -> text.replace(
                        "<t>seal</t>", "<r><t>se</t></r><r><t>al</t></r><rPh sb=\"0\" eb=\"1\"><t>x</t></rPh>"));
        assertThat(rows(read(bytes).data())).isEqualTo("5:seal");
    }

    @Test
    void aMarkThatAConditionalFormatShowsGetsAWarning() {
        byte[] marked = Workbooks.edited(
                Workbooks.XLSX.of("time\n5\n9"),
                (name, text) -> text.replace(
                                "</styleSheet>",
                                "<dxfs><dxf/><dxf><numFmt numFmtId=\"170\" formatCode=\"0\\+\"/></dxf></dxfs></styleSheet>")
                        .replace(
                                "</sheetData>",
                                "</sheetData><conditionalFormatting sqref=\"A2:A3\"><cfRule dxfId=\"1\"/></conditionalFormatting>"));
        assertThat(notice(read(marked), "conditional-marks")).contains("WARNING", "A2:A3");
        byte[] coloured = Workbooks.edited(marked, (name, text) -> text.replace("dxfId=\"1\"", "dxfId=\"0\""));
        assertThat(read(coloured).notices()).isEmpty();
    }

    @Test
    void aSheetThatPacksVeryWellIsRead() {
        byte[] bytes = Workbooks.withRow("time", "<c><v>5</v></c></row><row>".repeat(50_000));
        assertThat(rows(read(bytes).data())).isEqualTo("5*50000");
    }

    @Test
    void aWorkbookMayHoldThousandsOfPictures() throws IOException {
        Map<String, String> pictures = new HashMap<>();
        for (int i = 0; i < 1100; i++) {
            pictures.put("xl/media/image" + i + ".png", "");
        }
        assertThat(rows(read(Workbooks.withParts(PLAIN, pictures)).data())).isEqualTo("1.234:3 950+");
    }

    @Test
    void otherFormatsAreNamed() throws IOException {
        assertThat(refusal(Workbooks.withParts(PLAIN, Map.of("xl/workbook.bin", ""))))
                .contains("xlsb");
        assertThat(refusal(Workbooks.withParts(PLAIN, Map.of("content.xml", ""))))
                .contains("OpenDocument");
        assertThat(refusal(Workbooks.edited(PLAIN, (name, text) -> name.contains("Content") ? null : text)))
                .contains("not an xlsx");
        assertThat(new XlsxReader().fit(Source.of("a.XLSX", PLAIN))).isEqualTo(DatasetReader.Fit.YES);
        assertThat(new XlsxReader().fit(Source.of("a.xlsx", new byte[] {'1'}))).isEqualTo(DatasetReader.Fit.NO);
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
