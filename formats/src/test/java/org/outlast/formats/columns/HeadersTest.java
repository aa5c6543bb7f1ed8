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

class HeadersTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,status,group,cause,count",
                " TIME , Status ,GROUP,Cause,COUNT",
                "Time (h),event,design,mode,quantity",
                "hours,state,treatment,Failure mode,qty",
                "T,E,arm,failure_mode,freq",
                "Time..h.,delta,trt,FailureMode,Frequency",
                "Cycles to failure,is_failed,Group,Cause of failure,Count",
                "time_in_days,Status [-],group,mode,Number of units",
                "miles,event,group,mode,count",
                "duration,observed,group,mode,count",
                "Time\uff08h\uff09,status,group,mode,count"
            })
    void usualNamesAreKnown(String header) {
        assertThat(rows(header + "\n5,1,A,wear,2\n7,0,B,,1\n")).isEqualTo("5@A:wear*2 7+@B");
    }

    @Test
    void noFitListsTheColumnsAndSuggestsOptions() {
        assertThat(refusal("lot,breaking load\na,5\n"))
                .contains("\"lot\" and \"breaking load\"", "--time \"breaking load\"");
        assertThat(rows("lot,breaking load\na,5\n", "--time", "Breaking Load")).isEqualTo("5");
        assertThat(refusal("A,B\n1,2\n")).contains("--wide");
        assertThat(refusal("sold,back\n2024-01-01,2024-02-01\n")).contains("--start sold --end back");
    }

    @Test
    void severalFitsAreRefused() {
        assertThat(refusal("hours,cycles\n1,2\n")).contains("--time hours or --time cycles");
        assertThat(refusal("time,failed,suspended\n1,1,0\n")).contains("--status failed or --status suspended");
        assertThat(refusal("time,time\n1,2\n", "--time", "time")).contains("--time 1");
        assertThat(rows("time,time\n1,2\n", "--time", "2")).isEqualTo("2");
    }

    @Test
    void aUsualNameWinsOverALikelyOne() {
        assertThat(rows("age,T,time,fail,status\n60,300,5,NA,0\n")).isEqualTo("5+");
        assertThat(rows("age,status\n60,1\n")).isEqualTo("60");
        assertThat(refusal("age,os,status\n60,5,1\n")).contains("--time os");
        assertThat(rows("time,Frequency (Hz)\n5,50\n")).isEqualTo("5");
    }

    @Test
    void optionsNameColumnsOrTurnThemOff() {
        assertThat(rows("time,state,group\n5,Ohio,A\n", "--status", "none", "--group", "state"))
                .isEqualTo("5@Ohio");
        assertThat(rows("\"life, total\",x\n5,6\n", "--time", "life, total")).isEqualTo("5");
        assertThat(refusal("time\n1\n", "--group", "lot")).contains("no column \"lot\"", "\"time\"");
        assertThat(refusal("time,x\n1,2\n", "--group", "x", "--count", "x")).contains("--group and --count");
    }

    @Test
    void otherColumnsAreIgnoredAndNamed() {
        Reading reading = read(",time,status,notes\n0,5,1,\"#REF!, =1+1\nmore\"\n1,6,0,failed?\n");
        assertThat(rows(reading.data())).isEqualTo("5 6+");
        assertThat(notice(reading, "columns-ignored")).contains("1 and \"notes\"");
        assertThat(reading.columns())
                .extracting(Reading.Column::role)
                .containsExactly("ignored", "time", "status", "ignored");
    }

    @Test
    void anUnknownColumnThatPlainlyHoldsTheStatusIsNotIgnored() {
        String csv = "time,zustand\n" + "1,failed\n".repeat(500) + "2,suspended\n";
        assertThat(refusal(csv)).contains("--status zustand", "--status none");
        assertThat(rows(csv, "--status", "zustand")).isEqualTo("1*500 2+");
        assertThat(notice(read("time,x\n1,1\n2,0\n"), "possible-status")).contains("WARNING", "--status x");
        assertThat(notice(read("time,x\n1,wear\n2,censored\n"), "possible-status"))
                .contains("--cause x");
    }

    @Test
    void anUnknownColumnThatMayHoldCountsIsNotIgnored() {
        assertThat(refusal("time,n\n1,5\n2,1\n")).contains("--count n", "--count none");
        assertThat(rows("n,time\n1,5\n2,6\n3,7\n")).isEqualTo("5 6 7");
        assertThat(notice(read("time,weight\n1,5\n2,1\n"), "possible-count")).contains("WARNING", "--count weight");
    }

    @Test
    void aColumnOfCensoredUnitsIsNotLostInSilence() {
        String csv = "time,Number suspended\n5,7\n6,8\n";
        assertThat(notice(read(csv), "possible-censored")).contains("WARNING", "Number suspended");
        assertThat(refusal(csv, "--wide")).contains("Number suspended");
    }

    @Test
    void anIgnoredColumnOfLabelsGetsAHint() {
        assertThat(notice(read("time,kV\n1,26\n2,26\n3,30\n5,30\n"), "possible-labels"))
                .contains("--group kV", "--by kV");
        assertThat(notice(read("time,reason\n1,a\n2,a\n3,b\n5,b\n"), "possible-labels"))
                .contains("--cause reason");
        assertThat(notice(read("t,a,b,delta\n1,T,F,T\n2,F,T,T\n"), "possible-causes"))
                .contains("--cause a,b");
        assertThat(notice(read("time,start\n5,3\n6,2\n"), "possible-truncation"))
                .contains("WARNING");
    }

    @Test
    void titlesUnitsAndCommentsAreSkippedAndNamed() {
        Reading reading = read("Pump test\nOperator,Lee\n\n# a remark\ntime,status\n(h),\n5,1\n#6,1\n,\n7,0\n");
        assertThat(rows(reading.data())).isEqualTo("5 7+");
        assertThat(reading.format()).contains("header on line 5");
        assertThat(notice(reading, "title-skipped")).contains("Pump test");
        assertThat(notice(reading, "units-skipped")).contains("Line 6");
        assertThat(notice(reading, "comments-skipped")).contains("1 row", "line 8");
        assertThat(rows("# a remark\n".repeat(500) + "time\n5\n")).isEqualTo("5");
    }

    @Test
    void aHashNeedNotStartAComment() {
        assertThat(rows("unit,time\n#1,5\n#2,6\n")).isEqualTo("5 6");
        assertThat(rows("# time status\n5 1\n6 0\n")).isEqualTo("5 6+");
        assertThat(refusal("time\n5\n#DIV/0!\n")).contains("Line 3", "error");
    }

    @Test
    void dataAreNotTakenForAHeader() {
        assertThat(rows("5\n6+\n")).isEqualTo("5 6+");
        assertThat(refusal("5x\n6\n")).contains("Line 1");
        assertThat(refusal("NA\n6\n")).contains("Line 1");
        assertThat(refusal("5\nsix\n7\n")).contains("Line 2");
        assertThat(refusal("5,failed\n6,censored\n")).contains("--time 1 --status 2");
        assertThat(rows("5,failed\n6,censored\n", "--time", "1", "--status", "2"))
                .isEqualTo("5 6+");
    }

    @Test
    void dataAboveTheHeaderAreNotSkipped() {
        assertThat(refusal("5,1\ntime,status\n6,0\n")).contains("Line 1", "--header 2");
        assertThat(rows("5,1\ntime,status\n6,0\n", "--header", "2")).isEqualTo("6+");
        assertThat(refusal("time,status\n5,1\ntime,status\n6,0\n")).contains("Line 3", "repeats the header");
    }

    @Test
    void aRowOfTotalsIsNotAUnit() {
        assertThat(refusal("time,status\n5,1\nTotal,1\n")).contains("Line 3", "totals");
        assertThat(refusal("unit,time\na,5\nb,6\nGrand total:,11\n")).contains("Line 4", "totals");
        assertThat(refusal("group,time\na,5\nb,6\nAverage,5.5\n")).contains("Line 4", "averages");
        assertThat(notice(read("time\n5\n6\n7\n8\n26\n"), "possible-total")).contains("WARNING", "26");
        assertThat(rows("group,time\nTotal,5\nTotal,6\nShell,7\n")).isEqualTo("5@Total 6@Total 7@Shell");
    }

    @Test
    void nothingToReadIsSaidPlainly() {
        assertThat(refusal("")).contains("empty");
        assertThat(refusal("time,status\n")).contains("no rows");
        assertThat(refusal("time,count\n5,0\n")).contains("no units");
    }
}
