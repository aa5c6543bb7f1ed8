package org.outlast.formats.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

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
}
