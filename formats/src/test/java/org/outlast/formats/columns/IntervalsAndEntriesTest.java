package org.outlast.formats.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.notice;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;
import static org.outlast.formats.columns.Readings.warnings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.io.Reading;

class IntervalsAndEntriesTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "left,right",
                "Lower (h),Upper (h)",
                "l,u",
                "time1,time2",
                "left_time,right_time",
                "Lower bound,Upper bound"
            })
    void aPairOfEndsIsKnownByItsNames(String header) {
        assertThat(rows(header + "\n0,380\n0,470\n45,Inf\n")).isEqualTo("45+ 0-380 0-470");
    }

    @Test
    void anEndMayBeLeftOpenInManyWays() {
        assertThat(rows("left,right\nNA,1\n*,2\n,3\n-Inf,4\n5,5\n6,\n7,NA\n8,*\n9,inf\n"))
                .isEqualTo("0-1 0-2 0-3 0-4 5 6+ 7+ 8+ 9+");
        assertThat(rows("a,b\n1,2\n", "--left", "a", "--right", "b")).isEqualTo("1-2");
    }

    @Test
    void endsBesideATimeAreNotTakenForIt() {
        assertThat(rows("T,l,u\n5,20,30\n6,20,35\n")).isEqualTo("5 6");
        assertThat(rows("Last Inspected,State,Time\n,F,100\n,S,200\n")).isEqualTo("100 200+");
    }

    @Test
    void theLastInspectionMayStandBesideTheTime() {
        assertThat(rows("Last Inspected,State,Time\n0,F,100\n100,F,200\n300,S,300\n250,F,250\n"))
                .isEqualTo("0-100 100-200 250 300+");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<100|0-100",
                "<= 100|0-100",
                ">500|500+",
                "\u2265500|500+",
                "100-200|100-200",
                "100 \u2013 200|100-200",
                "1.5 to 2.5|1.5-2.5",
                "(100, 200]|100-200",
                "100-Inf|100+",
                "1e-3-2e-3|0.001-0.002",
                "7-7|7"
            })
    void theTimeMaySayIt(String cell, String expected) {
        assertThat(rows("time;group\n" + cell + ";A\n")).isEqualTo(expected + "@A");
    }

    @Test
    void theStatusMaySayIt() {
        assertThat(rows("time,status\n10,L\n20,R\n30,E\n30-40,I\n")).isEqualTo("0-10 20+ 30 30-40");
        assertThat(rows("left,right,status\n7,,Exact\n8,,Left\n10,,Right\n10,20,Interval\n"))
                .isEqualTo("7 0-8 10+ 10-20");
        assertThat(rows("time,status\n1,Exact\n2,Censored\n")).isEqualTo("1 2+");
        assertThat(rows("time,status\n1,F\n2,R\n")).isEqualTo("1 2+");
    }

    @Test
    void aLetterThatMayMeanSomethingElseIsNoKindOfObservation() {
        assertThat(refusal("time,status\n10,F\n20,L\n30,S\n")).contains("Line 3", "--censored");
        assertThat(rows("time,status\n10,Left\n20,Stayed\n", "--failed", "Left"))
                .isEqualTo("10 20+");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "left,right/1,2/20,10|above the right end",
                "time/1/200-100|above its right end",
                "left,right/1,2/,NA|empty",
                "left,right/1,2/-1,2|negative",
                "left,right/1,2/3+,4|not one age",
                "time,status/1,L/20,I|between two",
                "left,right,status/1,2,1/3,4,0|means censored",
                "left,right,status/1,2,1/3,,1|empty",
                "time,status/1,1/<5,0|means censored",
                "left,right,status/1,1,E/3,4,E|says exact",
                "entry,time/1,2/5,3|after the unit's time",
                "entry,time/1,2/,3|watched from new"
            })
    void badInputIsRefusedWithItsLineAndCause(String table, String cause) {
        assertThat(refusal(table.replace('/', '\n'))).startsWith("Line 3").contains(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "entry,time,status",
                "tstart,tstop,status",
                "t0,t1,event",
                "_t0,_t,_d",
                "enter,exit,event",
                "Entry age,Exit age,dead"
            })
    void anEntryIsKnownByItsName(String header) {
        assertThat(rows(header + "\n2,5,1\n0,7,0\n")).isEqualTo("2~5 7+");
    }

    @Test
    void anEntryGoesWithAnInterval() {
        assertThat(rows("entry,left,right\n5,0,10\n2,3,\n0,1,2\n")).isEqualTo("1-2 2~3+ 5~5-10");
    }

    @Test
    void aRowWithNoTimeAtRiskIsDroppedWithAWarning() {
        Reading reading = read("entry,time,status\n5,5,1\n1,4,0\n0,0,1\n");
        assertThat(rows(reading.data())).isEqualTo("0 1~4+");
        assertThat(notice(reading, "no-time-at-risk")).contains("WARNING", "1 row", "line 2");
    }

    @Test
    void anEntryThatNumbersTheRowsGetsAWarning() {
        assertThat(notice(read("entry,time\n1,50\n2,60\n3,75\n4,80\n"), "entry-may-be-number"))
                .contains("WARNING", "--entry none");
    }

    @Test
    void pointsAndEntriesOfZeroArePlainData() {
        assertThat(read("entry,left,right\n0,5,5\n0,7,\n").data().shapes()).isEmpty();
    }

    @Test
    void rowsThatChainAreOneUnitInAnyOrder() {
        List<String> lines =
                new ArrayList<>(List.of("1,0,6,0", "1,6,20,1", "2,0,30,0", "3,2,4,0", "3,4,5,0", "3,5,9,0"));
        Random random = new Random(3);
        for (int i = 0; i < 10; i++) {
            Collections.shuffle(lines, random);
            Reading reading = read("id,tstart,tstop,status\n" + String.join("\n", lines), "--time", "tstop");
            assertThat(rows(reading.data())).isEqualTo("2~9+ 20 30+");
            assertThat(warnings(reading)).isEmpty();
        }
    }

    @Test
    void rowsThatDoNotChainStayApart() {
        assertThat(warnings(read("id,entry,time,status\n1,0,5,1\n1,5,9,1\n"))).containsExactly("ids-repeat");
        assertThat(warnings(read("id,entry,time,status\n1,0,5,0\n1,7,9,1\n"))).containsExactly("ids-repeat");
        assertThat(rows("id,entry,time,status,group\n1,0,5,0,a\n1,5,9,1,b\n")).isEqualTo("5+@a 5~9@b");
        assertThat(notice(read("Pumpe,tstart,tstop,status\na,0,5,0\na,5,9,1\nb,0,3,0\n"), "ids-repeat"))
                .contains("--id Pumpe");
    }

    @Test
    void failuresAndCensoredTimesMayHaveAColumnEach() {
        assertThat(rows("failures,right censored\n12,32\n15,32\n,35\n")).isEqualTo("12 15 32+*2 35+");
        assertThat(rows("vital_status,days_to_death,days_to_last_follow_up\nDead,100,90\nAlive,,400\nAlive,,700\n"))
                .isEqualTo("100 400+ 700+");
        assertThat(warnings(read("id,failure time,censoring time\na,12,32\nb,15,9\n")))
                .containsExactly("two-units-a-row");
        assertThat(rows("failure time,censored\n12,0\n15,1\n")).isEqualTo("12 15+");
        assertThat(refusal("week,failures,suspensions\n1,5,3\n2,4,10\n")).contains("numbers of units");
    }
}
