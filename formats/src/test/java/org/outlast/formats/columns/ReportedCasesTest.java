package org.outlast.formats.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.notice;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.io.Reading;

/** The inputs that users of other tools have reported trouble with, as far as reading goes. */
class ReportedCasesTest {
    @Test
    void statusOneAndTwoIsRefusedUntilAnOptionExplainsIt() {
        String csv = "time,status\n1,1\n2,2\n3,2\n4,1\n";
        assertThat(refusal(csv)).contains("Line 3", "\"status\"", "--failed 2");
        assertThat(rows(csv, "--failed", "2")).isEqualTo("1+ 2 3 4+");
        assertThat(rows(csv, "--censored", "1")).isEqualTo("1+ 2 3 4+");
    }

    @Test
    void statusAllOneIsAllFailed() {
        assertThat(read("time,status\n1,1\n2,1\n").description())
                .isEqualTo("2 units: 2 failed, 0 censored (column \"status\": 1 = failed)");
    }

    @Test
    void statusAllZeroIsAllCensored() {
        assertThat(rows("time,status\n1,0\n2,0\n")).isEqualTo("1+ 2+");
    }

    @Test
    void trueAndFalseAreRead() {
        assertThat(rows("time,status\n1,TRUE\n2,FALSE\n")).isEqualTo("1 2+");
    }

    @Test
    void aFailureAtTimeZeroIsAccepted() {
        assertThat(rows("time\n0\n0.0\n1\n")).isEqualTo("0*2 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "", "NA", "NaN", "Inf", "-inf", "1e999", "1e-999", "0x10", "1d", "1f"})
    void aBadTimeIsRefusedWithItsLine(String time) {
        assertThat(refusal("time,status\n1,1\n\n" + time + ",1\n")).startsWith("Line 4, column \"time\"");
    }

    @Test
    void skipIncompleteDropsAndCountsEmptyAndNaRowsOnly() {
        Reading reading = read("time,status\n1,1\n,1\nNA,0\n4,\n5,0\n", "--skip-incomplete");
        assertThat(rows(reading.data())).isEqualTo("1 5+");
        assertThat(notice(reading, "rows-skipped")).contains("3 incomplete rows", "line 3");
        assertThat(refusal("time\n1\n-2\n", "--skip-incomplete")).contains("Line 3", "negative");
        assertThat(refusal("time\n1\nInf\n", "--skip-incomplete")).contains("Line 3", "finite");
    }

    @Test
    void noCauseCodeIsTakenForCensoring() {
        assertThat(rows("time,cause\n1,1\n2,2\n3,3\n")).isEqualTo("1:1 2:2 3:3");
        assertThat(rows("time,cause\n1,A\n2,C\n3,S\n")).isEqualTo("1:A 2:C 3:S");
    }

    @Test
    void tiedCausesReadTheSameInAnyOrder() {
        assertThat(rows("time,cause\n5,b\n5,a\n"))
                .isEqualTo(rows("time,cause\n5,a\n5,b\n"))
                .isEqualTo("5:a 5:b");
    }

    @Test
    void timesThatDifferByRoundingAreOneWithANotice() {
        Reading reading = read("time\n0.3\n0.30000000000000004\n");
        assertThat(rows(reading.data())).isEqualTo("0.3*2");
        assertThat(notice(reading, "times-merged")).contains("1e-12");
        assertThat(read("time\n1\n1.0000000000008\n1.0000000000016\n").data().rows())
                .isEqualTo(2);
    }

    @Test
    void tinyTimesStayApart() {
        assertThat(rows("time\n1e-9\n2e-9\n")).isEqualTo("1e-9 2e-9");
    }

    @Test
    void aGroupWithoutFailuresIsKept() {
        assertThat(rows("time,status,group\n1,1,A\n2,0,B\n")).isEqualTo("1@A 2+@B");
    }

    @Test
    void oneGroupKeepsItsName() {
        assertThat(read("time,group\n1,A\n2,A\n").data().groups()).containsExactly("A");
    }

    @Test
    void countsReadAsTheRowsWrittenOut() {
        assertThat(rows("time,status,count\n5,1,2\n6,0,1\n7,1,0\n"))
                .isEqualTo(rows("time,status\n5,1\n6,0\n5,1\n"))
                .isEqualTo("5*2 6+");
    }

    @Test
    void largeGroupsDoNotOverflow() {
        assertThat(rows("time,group,count\n1,A,100000\n2,B,100000\n")).isEqualTo("1@A*100000 2@B*100000");
    }

    @Test
    void failuresAndSuspensionsAtOneTimeAreRead() {
        assertThat(rows("time,state,qty\n20,F,10\n20,S,75\n")).isEqualTo("20*10 20+*75");
    }
}
