package org.outlast.formats.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.notice;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;
import static org.outlast.formats.columns.Readings.warnings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.io.Reading;

/** What is not understood is judged by what it holds, in any language. */
class IgnoredContentTest {

    @ParameterizedTest
    @CsvSource({"F,R", "P,F", "F,UF", "Exact,Right", "x,''", "*,''", "1,2", "kaputt,l\u00e4uft", "\u2717,\u2713"})
    void aColumnOfFewValuesMayBeTheStatus(String first, String second) {
        String csv = "time,category\n10,%s\n30,%s\n40,%s\n50,%s\n".formatted(first, second, second, first);
        assertThat(notice(read(csv), "possible-status")).contains("WARNING", "--status category");
        assertThat(warnings(read(csv, "--status", "none"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,kV\n10,26\n30,30\n40,34\n50,26\n",
                "rig,time\nA,10\nB,20\nC,30\n",
                "pump,hours\nNorth,10\nSouth,20\nEast,35\n",
                "time,status,lot\n10,1,a\n30,0,b\n40,1,a\n50,1,b\n",
                "time,tested\n10,2024-01-02\n30,2024-01-03\n40,2024-01-02\n",
                "specimen,group,time\n1,A,5\n2,A,6\n1,B,7\n2,B,8\n",
                "unit,hours\nAnna,10\nBob,30\nMax,25\n",
                "lot,hours,status\na,10,F\nb,20,S\nspare,20,S\n"
            })
    void aCleanFileGetsNoWarning(String csv) {
        assertThat(warnings(read(csv))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "MTTF,15",
        "MTBF,15",
        "Avg.,15",
        "Std Dev,7.07",
        "Max,20",
        "Summe,30",
        "Yhteens\u00e4,30",
        "Keskiarvo,15",
        "\u00c9cart-type,7.1",
        "Anzahl,2",
        "Pienin,10",
        "'',15"
    })
    void aLastRowThatIsAStatisticAndLooksDifferentIsRefused(String label, String time) {
        assertThat(refusal("unit,hours\nA,10\nB,20\n" + label + "," + time + "\n"))
                .startsWith("Line 4")
                .contains("totals");
    }

    @Test
    void aChanceMatchIsNoSummary() {
        assertThat(rows("unit,operator,time\nA,Bo,110\nB,Ann,50\nC,Max,110\n")).isEqualTo("50 110*2");
        assertThat(rows("time,flag,design\n10,-x,A\n20,-x,A\n30,fine,B\n25,-x,B\n"))
                .isEqualTo("10@A 20@A 25@B 30@B");
        assertThat(rows("time,note\n10,ok\n20,ok\n30,leak\n")).isEqualTo("10 20 30");
        assertThat(rows("unit,time\nA,10\nB,20\nspare,30\nD,45\n")).isEqualTo("10 20 30 45");
    }

    @Test
    void aSummaryIsFoundUnderGroupsInABlockAndUnderManyRows() {
        assertThat(refusal("unit,hours\nA,10\nB,20\nC,40\nMin,10\nMax,40\nN,3\n"))
                .startsWith("Line 5");
        assertThat(refusal("group,hours\nOld,10\nOld,20\nNew,30\nNew,45\nMoyenne,26.25\n"))
                .startsWith("Line 6");
        assertThat(refusal("no,hours\n1,10\n2,20\n3,35\nKeskiarvo,21.7\nHajonta,12.6\n"))
                .startsWith("Line 5");
        assertThat(refusal(",Old,New\n1,10,30\n2,20,50\nMittel,15,40\n", "--wide"))
                .startsWith("Line 4");
        assertThat(refusal("no,hours\n" + "1,10\n2,30\n".repeat(2000) + "Keskiarvo,20\n"))
                .startsWith("Line 4002");
    }

    @Test
    void aStatisticWithoutATellingLabelGetsAWarning() {
        assertThat(notice(read("hours\n10\n20\n35\n47\n51\n32.6\n"), "possible-total"))
                .contains("WARNING", "mean");
        assertThat(notice(read("unit,hours\nAlpha,10\nBeta,20\nGamma,35\nYhteens\u00e4,65\n"), "possible-total"))
                .contains("WARNING", "sum");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Serial", "Pump ID", "Anlage"})
    void idsThatRepeatGetAWarning(String name) {
        String csv = name + ",Hours,Status\nP1,100,F\nP1,250,F\nP1,400,S\nP2,150,F\nP2,400,S\n";
        assertThat(notice(read(csv), "ids-repeat")).contains("WARNING", "repaired", "--id none");
        assertThat(warnings(read(csv, "--id", "none"))).isEmpty();
    }

    @Test
    void serialNumbersAreKnownByTheirLook() {
        assertThat(warnings(read("Teil,hours\nP1,100\nP1,250\nP2,150\nP3,20\nP4,1\nP5,7\n")))
                .containsExactly("ids-repeat");
    }

    @Test
    void oneRepeatIsFoundAmongManyIds() {
        StringBuilder csv = new StringBuilder("serial,time,status\n");
        for (int i = 0; i < 140_000; i++) {
            csv.append('s').append(i).append(",5,1\n");
        }
        assertThat(warnings(read(csv.toString()))).isEmpty();
        assertThat(notice(read(csv + "S70001,6,0\n"), "ids-repeat")).contains("\"s70001\"");
    }

    @Test
    void numbersThatNeverExceedTheTimeGetANote() {
        assertThat(notice(read("time,vorher\n100,40\n200,150\n300,0\n"), "possible-entry"))
                .contains("NOTE", "--entry vorher", "--left vorher");
        assertThat(notice(read("time,load\n100,40\n200,250\n300,0\n"), "possible-entry"))
                .isEmpty();
        assertThat(notice(read("a,b\n0,380\n45,Inf\n", "--time", "a"), "possible-truncation"))
                .contains("WARNING", "--right b");
    }

    @Test
    void aStarIsAnEmptyCell() {
        assertThat(rows("time,Failure Mode\n10,Seal\n40,*\n90,*\n50,Bearing\n"))
                .isEqualTo("10:Seal 40+ 50:Bearing 90+");
        assertThat(refusal("time,group\n10,A\n40,*\n")).contains("Line 3", "missing value");
        assertThat(rows("A,B\n1,2\n3,*\n", "--wide")).isEqualTo("1@A 2@B 3@A");
    }

    @Test
    void aRowThatHoldsValuesIsNotTheHeader() {
        assertThat(rows("Old,New\n>500,>600\n250,300\n320,400\n", "--wide"))
                .isEqualTo("250@Old 300@New 320@Old 400@New 500+@Old 600+@New");
        assertThat(refusal("Old,New\n~500,~600\n250,300\n", "--wide")).startsWith("Line 2");
        assertThat(notice(read("Old,New\nbroke,broke too\n250,300\n", "--wide"), "title-skipped"))
                .contains("WARNING");
        assertThat(rows("id,time,unit,status\nA,5,hours,failed\nB,2,days,censored\n"))
                .isEqualTo("5 48+");
    }

    @Test
    void droppedRowsAreDescribed() {
        Reading reading = read("status,time,group\nDead,100,a\nAlive,,a\nAlive,,b\n", "--skip-incomplete");
        assertThat(notice(reading, "rows-skipped"))
                .contains("2 incomplete rows", "All had \"Alive\"", "differed in \"group\"");
        assertThat(notice(reading, "status-dropped")).contains("WARNING", "no censored unit");
    }

    @Test
    void dittoMarksInTheFirstColumnGetAWarning() {
        assertThat(notice(read("rig,time\nA,1\n\",2\n\",3\nB,4\n"), "quoted-rows"))
                .contains("WARNING", "line 3");
        assertThat(warnings(read("rig,time\n\"left\nside\",1\nB,4\nC,5\n"))).isEmpty();
    }
}
