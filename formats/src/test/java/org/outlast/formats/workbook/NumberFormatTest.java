package org.outlast.formats.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Observation;
import org.outlast.formats.columns.Readings;

/** What a cell shows is read, and its number keeps every stored digit. */
@ParameterizedClass
@EnumSource(Workbooks.class)
class NumberFormatTest {
    @Parameter
    Workbooks file;

    private byte[] formatted(String number, String format) {
        return file.formatted("time\n" + number, format, "A2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "0.00",
                "#,##0.0\\ \\h",
                "[Red]0.0",
                "0.00E+00",
                "General",
                "+0;-0",
                "0%",
                "0.0,\" d\"",
                "# ?/?",
                "@",
                ";;;",
                "0_+",
                "[$$-409]#,##0.00",
                "_(* #,##0_);_(* (#,##0);_(* \"-\"_);_(@_)",
                "0\" pcs\"",
                "000\\-00"
            })
    void aFormatChangesNoNumber(String format) {
        var data = read(formatted("1234.5678901234567", format)).data();
        assertThat(data.time(0)).isEqualTo(1234.5678901234567);
        assertThat(data.failed(0)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0\\+",
                "General\\+",
                "0.0+",
                "0\" +\"",
                "[Red]#,##0\"+\";0;0",
                "[>=1000]General\"+\";General",
                "0,\"k+\"",
                "0\"+ Zyk.\""
            })
    void aPlusSignIsCensoring(String format) {
        assertThat(rows(read(formatted("1234.5", format)).data())).isEqualTo("1234.5+");
    }

    @Test
    void aConditionMarksOnlyTheNumbersThatMeetIt() {
        assertThat(rows(read(file.formatted("time\n999.9\n1000", "[<1000]0;0\"+\"", "A2", "A3"))
                        .data()))
                .isEqualTo("999.9 1000+");
    }

    @Test
    void aWordOnSomeNumbersOnlyIsNotPassedOver() {
        assertThat(refusal(file.formatted("time\n5\n9", "0\" (xyz)\"", "A3"))).contains("Row 3", "9 xyz");
        assertThat(refusal(file.formatted("time\n5\n9", "0\"#\"", "A3"))).contains("Row 3", "9#");
    }

    @Test
    void wordsShownInPlaceOfANumberAreRead() {
        assertThat(rows(read(file.formatted("time,status\n5,0\n9,1", "\"censored\";;\"failed\"", "B2", "B3"))
                        .data()))
                .isEqualTo("5 9+");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "d-mmm",
                "[$-409]mmmm",
                "yyyy-mm-dd hh:mm:ss.000",
                "[$-411]ge.m.d",
                "h:mm AM/PM",
                "yyyy\\-mm\\-dd\\Thh:mm"
            })
    void aDateOrTimeOfDayIsNotTakenForAnAge(String format) {
        assertThat(refusal(formatted("1.5", format))).contains("Row 2, column \"time\"");
    }

    @Test
    void aSignBeforeTheNumberIsCensoring() {
        assertThat(rows(read(formatted("500.5", "\">\"0")).data())).isEqualTo("500.5+");
        assertThat(read(formatted("500.5", "\\<0")).data().observation(0)).isEqualTo(Observation.LEFT_CENSORED);
    }

    @Test
    void unitsAndDurationsAreConverted() {
        byte[] bytes = file.of("Time (h)\n7\n5\n1.5\n0.0625\n2", sheet -> {
            Workbooks.format(sheet, "0\" d\"", "A3");
            Workbooks.format(sheet, "[h]:mm", "A4");
            Workbooks.format(sheet, "h:mm:ss", "A5");
            Workbooks.format(sheet, "[h]:mm\"+\"", "A6");
        });
        assertThat(rows(read(bytes).data())).isEqualTo("1.5 7 36 48+ 120");
        assertThat(read(formatted("5", "0\" d\"")).data().timeUnit().name()).isEqualTo("days");
    }

    @Test
    void aCountKeepsItsNumberWhateverItIsCalled() {
        for (String format : List.of("0\" units\"", "0\"x\"", "\"n=\"0")) {
            assertThat(rows(read(file.formatted("time,count\n5,3", format, "B2"))
                            .data()))
                    .isEqualTo("5*3");
        }
    }

    @Test
    void theManualsTableHolds() throws IOException {
        Matcher line = Pattern.compile("\\| ([\\d.]+) \\| `(.+)` \\| `(.+)` \\|")
                .matcher(Files.readString(Readings.root().resolve("docs/workbooks.md")));
        int found = 0;
        for (; line.find(); found++) {
            Dataset shown = read(formatted(line.group(1), line.group(2))).data();
            Dataset typed = read("time\n" + line.group(3)).data();
            assertThat(rows(shown) + shown.timeUnit()).isEqualTo(rows(typed) + typed.timeUnit());
        }
        assertThat(found).isEqualTo(7);
    }
}
