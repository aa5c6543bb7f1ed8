package org.outlast.formats.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.notice;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;

import org.junit.jupiter.api.Test;
import org.outlast.core.io.Reading;

class WideTablesTest {
    @Test
    void columnsMayDifferInLength() {
        Reading reading = read("No.,Old,New\n1,5,6+\n2,NA,7\n3,,8\n4,9\n", "--wide");
        assertThat(rows(reading.data())).isEqualTo("5@Old 6+@New 7@New 8@New 9@Old");
        assertThat(notice(reading, "cells-skipped")).contains("1 cell");
    }

    @Test
    void remarksAndARowOfDashesAreNotData() {
        assertThat(rows("A,B,Remarks\n-,-,\n1,2,checked\n", "--wide")).isEqualTo("1@A 2@B");
    }

    @Test
    void alignedCellsStayUnderTheirNames() {
        assertThat(rows("  A     B\n1.5   2.5\n      3.5\n4.5\n", "--wide")).isEqualTo("1.5@A 2.5@B 3.5@B 4.5@A");
        assertThat(refusal("A       B\n1       2\n    3\n", "--wide")).contains("Line 3");
    }

    @Test
    void numbersAsNamesGetAWarning() {
        Reading reading = read("Voltage\n26,30\n1,2\n", "--wide");
        assertThat(rows(reading.data())).isEqualTo("1@26 2@30");
        assertThat(notice(reading, "numbers-as-header")).contains("--header 0");
        assertThat(rows("26,30\n1,2\n", "--wide", "--header", "0")).isEqualTo("1@1 2@2 26@1 30@2");
    }

    @Test
    void columnsCanBeChosenPooledOrStratified() {
        assertThat(rows("A,B,note\n1,2,x\n", "--wide", "--time", "A,B")).isEqualTo("1@A 2@B");
        assertThat(rows("1 2 3\n4 5\n", "--wide", "--header", "0", "--group", "none"))
                .isEqualTo("1 2 3 4 5");
        assertThat(rows("1, 2, 3.5+\n")).isEqualTo("1 2 3.5+");
        assertThat(read("site,A,B\nx,1,2\ny,3,\n", "--wide", "--by", "site").strata())
                .extracting(stratum -> rows(stratum.data()))
                .containsExactly("1@A 2@B", "3@A");
    }

    @Test
    void whatIsNotAGroupIsRefused() {
        assertThat(refusal("time,status\n5,1\n", "--wide")).contains("\"status\"");
        assertThat(refusal("A,a\n1,2\n", "--wide")).contains("Two columns");
        assertThat(refusal("A,B\n1,2,3\n", "--wide")).contains("Line 2");
        assertThat(refusal(",A,B\nx,1,2\nTotal,1,2\n", "--wide")).contains("totals");
    }

    @Test
    void aStatusMayFollowEachColumnOfTimes() {
        Reading reading = read("Temp80,Cens80,Temp100,Cens100\n50,1,101,0\n60,1,11,1\n99,0,48,1\n", "--wide");
        assertThat(rows(reading.data())).isEqualTo("11@Temp100 48@Temp100 50@Temp80 60@Temp80 99+@Temp80 101+@Temp100");
        assertThat(reading.description()).contains("1 = failed, 0 = censored");
        assertThat(notice(reading, "status-assumed")).contains("WARNING", "--censored 1");
        assertThat(notice(read("A,Zens A,B,Zens B\n50,1,60,0\n70,0,80,1\n", "--wide"), "status-assumed"))
                .contains("WARNING");
        assertThat(rows("A,x,B,y\n50,1,60,0\n70,0,80,1\n", "--wide")).isEqualTo("50@A 60+@B 70+@A 80@B");
        assertThat(rows("A,censored,B,censored\n50,1,60,0\n70,0,,\n", "--wide")).isEqualTo("50+@A 60@B 70@A");
        assertThat(rows("A,Zens,B,Zens\n50,ja,60,nein\n", "--wide", "--censored", "ja"))
                .isEqualTo("50+@A 60@B");
        assertThat(refusal("A,x,B,y\n50,F,60,S\n70,S,,F\n", "--wide")).contains("Line 3, column \"B\"");
    }
}
