package org.outlast.formats.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.notice;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;

import java.math.BigDecimal;
import java.util.Random;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.report.Notice;

class NumbersAndDatesTest {
    private static final String[] SPAN = {"--start", "in", "--end", "out"};

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            quoteCharacter = '"',
            value = {
                "12,5/7/7 12.5",
                "1.234,5/7/7 1234.5",
                "1,234.5/7/7 1234.5",
                "1 234,5/7/7 1234.5",
                "1'234.5/7/7 1234.5",
                "1,234/0.5/0.5 1234",
                "1,234/0,5/0.5 1.234",
                "1.234/0,5/0.5 1234",
                "1.234/0.125/0.125 1.234",
                "1,234/1,234,567/1234 1234567",
                "1,5E+03/2/2 1500",
                ".5/5./0.5 5",
                "\uff11\uff12/1/1 12"
            })
    void anyNumberCanSettleTheDecimalMark(String first, String second, String expected) {
        assertThat(rows("time;status\n" + first + ";1\n" + second + ";1\n")).isEqualTo(expected);
        assertThat(rows("time;status\n" + second + ";1\n" + first + ";1\n")).isEqualTo(expected);
    }

    @Test
    void theLastRowCanSettleTheFirst() {
        assertThat(rows("time\tstatus\n" + "1.234\t1\n".repeat(2000) + "0,5\t0\n"))
                .isEqualTo("0.5+ 1234*2000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time;status\n1,234;1\n",
                "time;status\n1.234;1\n",
                "time,status\n\"1,234\",1\n",
                "time\n1.200\n950\n"
            })
    void aNumberThatCouldBeTwoIsRefused(String csv) {
        assertThat(refusal(csv)).contains("Line 2, column \"time\"", "--decimal point", "--decimal comma");
    }

    @ParameterizedTest
    @ValueSource(strings = {"time\n1.200\n80\n", "time,status\n1.200,1\n950,1\n", "time\tstatus\n1.200\t1\n5\t1\n"})
    void aPointThatCouldMarkThousandsAmongWholeNumbersIsWarnedOf(String csv) {
        assertThat(rows(csv)).startsWith("1.2 ");
        assertThat(read(csv).notices())
                .filteredOn(notice -> notice.level() == Notice.Level.WARNING)
                .singleElement()
                .extracting(Notice::message, InstanceOfAssertFactories.STRING)
                .contains("line 2", "\"1.200\"", "--decimal comma", "--decimal point");
        assertThat(rows(csv, "--decimal", "comma")).endsWith(" 1200");
        assertThat(read(csv, "--decimal", "point").notices()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"time,count\n1.234,3\n2.345,1\n", "time\n1.200\n80\n2.5\n", "time\n6.143\n7\n8.571\n"})
    void ordinaryDecimalsNeedNoWarning(String csv) {
        assertThat(read(csv).notices()).noneMatch(notice -> notice.level() == Notice.Level.WARNING);
    }

    @Test
    void theOptionSettlesTheMark() {
        assertThat(rows("time;status\n1,234;1\n", "--decimal", "point")).isEqualTo("1234");
        assertThat(rows("time;status\n1,234;1\n", "--decimal", "comma")).isEqualTo("1.234");
        assertThat(rows("time,status\n1.234,1\n")).isEqualTo("1.234");
    }

    @Test
    void mixedMarksAndOddGroupsAreRefused() {
        assertThat(refusal("time;status\n1.5;1\n2,5;1\n")).contains("Line 3", "line 2");
        assertThat(refusal("time;status\n1,23,4;1\n")).contains("not a number");
        assertThat(refusal("time;status\n12 34;1\n")).contains("not a number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.5", "-1", "many", "2+", ""})
    void aCountIsAWholeNumber(String count) {
        assertThat(refusal("time,count\n1," + count + "\n")).startsWith("Line 2, column \"count\"");
    }

    @Test
    void everyTimeIsRoundedAsTheJdkRoundsIt() {
        Random random = new Random(1);
        for (int i = 0; i < 600; i++) {
            BigDecimal value = BigDecimal.valueOf(random.nextLong() >>> (1 + random.nextInt(60)), random.nextInt(22));
            String text = i % 2 == 0 ? value.toPlainString() : value.toString();
            assertThat(read("time,status\n" + text + ",1\n").data().time(0)).isEqualTo(Double.parseDouble(text));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2024-02-01;2024-03-13;41",
                "2024/2/1;2024/3/13;41",
                "20240201;20240313;41",
                "01/02/2024;13/03/2024;41",
                "2/1/24;3/13/24;41",
                "01.02.2024;13.03.2024;41",
                "1 Feb 2024;13th March 2024;41",
                "01-Feb-24;13-Mar-24;41",
                "Feb 1, 2024;March 13, 2024;41",
                "2024-02-01 06:00;2024-02-02T18:00:00;1.5",
                "2/13/2024 12:00 AM;2/13/2024 6:00 PM;0.75",
                "2024-02-01T00:00+06:00;2024-02-01T00:00Z;0.25",
                "1000.1;1000.3;0.2"
            })
    void agesComeFromAStartAndAnEnd(String start, String end, String age) {
        assertThat(rows("in;out\n" + start + ";" + end + "\n", SPAN)).isEqualTo(age);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "in,out\n2024-03-02,2024-12-31\n25/02/2024,2024-12-31\n",
                "in,out\n2024-01-15,2024-03-02 00:00:00\n2024-01-15,2/25/24\n"
            })
    void datesThatASpreadsheetMayHaveSwappedAreWarnedOf(String csv) {
        assertThat(notice(read(csv, SPAN), "mixed-dates"))
                .contains("WARNING", "line 2 has \"2024-03-02", "line 3", "swapped");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "in,out\n2024-03-02,31/12/2024\n",
                "in,out\n2024-03-13,2024-12-31\n2024-03-03,2024-12-31\n25/02/2024,2024-12-31\n",
                "in,out\n2024-03-02,2024-12-31\n25 Feb 2024,2024-12-31\n"
            })
    void otherMixesOfDatesNeedNoWarning(String csv) {
        assertThat(notice(read(csv, SPAN), "mixed-dates")).isEmpty();
    }

    @Test
    void aDateThatCouldBeTwoIsRefused() {
        String csv = "in,out\n01/02/2024,01/03/2024\n";
        assertThat(refusal(csv, SPAN))
                .contains("Line 2, column \"in\"", "--date-order day-first or --date-order month-first");
        assertThat(rows(csv, "--start", "in", "--end", "out", "--date-order", "day-first"))
                .isEqualTo("29");
        assertThat(rows(csv, "--start", "in", "--end", "out", "--date-order", "month-first"))
                .isEqualTo("1");
        assertThat(refusal("in,out\n24/01/15,24/02/15\n", SPAN)).contains("year-first");
    }

    @Test
    void theLastRowCanSettleTheOrderOfDates() {
        String csv = "in,out\n" + "01/05/2024,02/03/2024\n".repeat(300) + "01/13/2024,01/14/2024\n";
        assertThat(rows(csv, SPAN)).isEqualTo("1 29*300");
        assertThat(refusal(csv + "13/01/2024,14/01/2024\n", SPAN)).contains("Line 303", "month-first");
    }

    @Test
    void unitsWithoutAnEndRunToTheAsOfDate() {
        String csv = "in,out\n2024-01-01,2024-01-11\n2024-01-01,\n";
        assertThat(refusal(csv, SPAN)).contains("Line 3", "--as-of");
        assertThat(rows(csv, "--start", "in", "--end", "out", "--as-of", "2024-01-31"))
                .isEqualTo("10 30+");
        assertThat(notice(read(csv, "--start", "in", "--end", "out", "--as-of", "2024-01-05"), "end-after-as-of"))
                .contains("1 row");
        assertThat(refusal(csv, "--start", "in", "--end", "out", "--as-of", "01/02/2024"))
                .contains("year first");
        assertThat(refusal(
                        "in,out,status\n2024-01-01,,failed\n",
                        "--start",
                        "in",
                        "--end",
                        "out",
                        "--as-of",
                        "2024-01-31"))
                .contains("Line 2, column \"out\"");
    }

    @Test
    void impossibleDatesAreRefused() {
        assertThat(refusal("in,out\n2024-02-01,2024-01-01\n", SPAN)).contains("Line 2", "after the end");
        assertThat(refusal("in,out\n2023-01-01,2023-02-29\n", SPAN)).contains("Line 2, column \"out\"");
        assertThat(refusal("in,out\n2024-01-01T00:00Z,2024-01-02\n", SPAN)).contains("time zone");
        assertThat(refusal("in,out\n5,2024-01-02\n", SPAN)).contains("not both");
        assertThat(refusal("time,status\n2024-01-01,1\n")).contains("--start");
    }

    @Test
    void dayNumbersBesideAnAsOfDateAreExcelsDates() {
        assertThat(rows("in,out\n45292,45300\n45292,\n", "--start", "in", "--end", "out", "--as-of", "2024-12-31"))
                .isEqualTo("8 365+");
        assertThat(refusal("in,out\n5,8\n5,\n", "--start", "in", "--end", "out", "--as-of", "2024-12-31"))
                .contains("--as-of must be a number");
    }
}
