package org.outlast.formats.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.notice;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.io.Reading;

class UnitsTest {

    private static String timesAndUnit(String csv, String... args) {
        Reading reading = read(csv, args);
        return (rows(reading.data()) + " " + reading.data().timeUnit().name()).strip();
    }

    @ParameterizedTest
    @CsvSource({
        "Hours,5 hours",
        "Time (h),5 hours",
        "time_in_days,5 days",
        "Cycles to failure,5 cycles",
        "Life [km],5 km",
        "Cycles (x1000),5 thousand cycles",
        "Time (shots),5 shots",
        "time,5",
        "min time,5",
        "log hours,5"
    })
    void theHeaderGivesTheUnit(String header, String expected) {
        assertThat(timesAndUnit(header + ",status\n5,1\n")).isEqualTo(expected);
    }

    @Test
    void aRowOfUnitsGivesTheUnit() {
        assertThat(timesAndUnit("Hours,status\n-,\n5,1\n")).isEqualTo("5 hours");
        assertThat(timesAndUnit("time,status\nh,F/S\n5,F\n6,S\n")).isEqualTo("5 6+ hours");
        assertThat(timesAndUnit("in,out\nyyyy-mm-dd,(date)\n2024-01-01,2024-02-01\n", "--start", "in", "--end", "out"))
                .isEqualTo("31 days");
    }

    @Test
    void theOptionNamesOrConverts() {
        assertThat(timesAndUnit("time\n48\n", "--unit", "h")).isEqualTo("48 hours");
        assertThat(timesAndUnit("Hours\n48\n", "--unit", "days")).isEqualTo("2 days");
        assertThat(timesAndUnit("Hours\n48\n", "--unit", "flight hours")).isEqualTo("48 flight hours");
        assertThat(timesAndUnit("in,out\n2024-01-01,2024-01-15\n", "--start", "in", "--end", "out", "--unit", "weeks"))
                .isEqualTo("2 weeks");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,unit,status/120,h,F/5,d,F/300,h,S|120*2 300+ hours",
                "time,unit,status/5,d,F/300,h,S/120,h,F|120*2 300+ hours",
                "time;Einheit/1,5;Std/2;Tage|1.5 48 hours",
                "time/5 d/120 h/1000+ h/1000 h+/2 d 4 h/1-2 d|24-48 52 120*2 1000+*2 hours",
                "Days/1/12 h|0.5 1 days",
                "time/1 mi/2 km|1.609344 2 km",
                "left (d),right (h)/1,48|24-48 hours",
                "entry (d),Hours/1,48|24~48 hours",
                "time/5 days 12:00:00|132 hours"
            })
    void timesAreConvertedToOneUnitWithANote(String table, String expected) {
        assertThat(timesAndUnit(table.replace('/', '\n'))).isEqualTo(expected);
        assertThat(notice(read(table.replace('/', '\n')), "units-converted")).contains("NOTE");
    }

    @Test
    void durationsAreHoursUnlessTheHeaderSaysMinutes() {
        assertThat(timesAndUnit("time\n12:30:00\n36:15\n0:00:04.5\n")).isEqualTo("0.00125 12.5 36.25 hours");
        assertThat(timesAndUnit("Time (mm:ss)\n12:30\n")).isEqualTo("12.5 minutes");
        assertThat(notice(read("time\n12:30\n"), "durations-converted")).contains("12.5 hours");
    }

    @Test
    void theColumnsOfAWideTableMayDiffer() {
        assertThat(timesAndUnit("A (h),B (d)\n5,1\n", "--wide")).isEqualTo("5@A (h) 24@B (d) hours");
        assertThat(timesAndUnit("Day,Night\n5,1\n6,4\n", "--wide")).isEqualTo("1@Night 4@Night 5@Day 6@Day");
    }

    @Test
    void labelsAreNotTakenForUnits() {
        assertThat(timesAndUnit("unit,time\nD,5\nH,6\nA,7\n")).isEqualTo("5 6 7");
        assertThat(timesAndUnit("hours,distance,unit\n5,100,km\n6,90,km\n", "--id", "none"))
                .isEqualTo("5 6 hours");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time/120 h/5 cycles|do not convert",
                "time,units/100,cycles/5,h|do not convert",
                "Hours/120/5 km|do not convert",
                "time/120 h/5|has no unit",
                "time/120/5 d|has a unit",
                "time/1 h/5 shifts|not known",
                "time/1:00/12:75|duration"
            })
    void unitsThatDoNotFitAreRefused(String table, String cause) {
        assertThat(refusal(table.replace('/', '\n'))).startsWith("Line 3").contains(cause);
    }

    @Test
    void anOptionThatDoesNotConvertIsRefused() {
        assertThat(refusal("Hours\n5\n", "--unit", "cycles")).contains("do not convert", "--unit");
    }
}
