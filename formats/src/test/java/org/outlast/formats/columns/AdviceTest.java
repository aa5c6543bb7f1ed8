package org.outlast.formats.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.warnings;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Notice;

/** A message suggests only options under which the file reads without a warning. */
class AdviceTest {

    private static final Pattern SUGGESTION =
            Pattern.compile("--[a-z-]+(?: (?!or |--)[\\w,-]+)?(?: --[a-z-]+(?: (?!or |--)[\\w,-]+)?)*");

    private static List<String> suggestions(String csv, String... args) {
        String message;
        try {
            message = String.join(
                    " ", read(csv, args).notices().stream().map(Notice::message).toList());
        } catch (InvalidInputException e) {
            message = String.valueOf(e.getMessage());
        }
        return SUGGESTION.matcher(message).results().map(match -> match.group()).toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b/0,380/0,470/45,Inf||--left a --right b",
                "Start,End,Frequency/0,1000,20/1000,2000,10/2000,*,190||--left Start --right End",
                "id,start,stop,status/1,0,6,0/1,6,20,1/2,0,30,0||--entry start --time stop",
                "Year,Shipped,Returned 2021,Returned 2022/2020,1000,5,6/2021,1500,,7||--warranty",
                "Months,Quantity,R1,R2/1,100,3,3/2,140,2,||--warranty",
                "AVAL,CNSR/10,0/20,1/30,2|--time AVAL|--failed 0",
                "status,a,b/Dead,100,/Alive,,400/Alive,,700|--time a|--censored-time b",
                "Zustand,Tod,Letzte/Dead,100,/Alive,,400/Alive,,700||--time Tod --censored-time Letzte --status Zustand",
                "Ausfall,Zensiert/12,32/15,32/,35||--time Ausfall --censored-time Zensiert",
                "Temp80,Cens80,Temp100,Cens100/50,1,101,0/60,1,11,1/99,0,48,1||--wide --failed 1",
                "time,status/1,x/2,--|--failed x|--censored empty",
                "time,status/1,x/2,/3,x||--failed x --censored empty",
                "time,status/1,F/2,S/3,X||--failed F,X",
                "time,k/10,1/30,2/40,2/50,1||--status k --failed 2",
                "source,value/A,5/A,6/B,7/B,9||--time value --group source"
            })
    void everySuggestionWorks(String table, String given, String expected) {
        String csv = table.replace('/', '\n');
        String[] args = given == null ? new String[0] : given.split(" ", -1);
        List<String> suggestions = suggestions(csv, args);
        assertThat(suggestions).contains(expected);
        for (String suggestion : suggestions) {
            String[] all = Stream.concat(Stream.of(args), Stream.of(suggestion.split(" ", -1)))
                    .toArray(String[]::new);
            assertThat(warnings(read(csv, all))).as(suggestion).isSubsetOf("rows-skipped");
        }
    }

    @Test
    void aPlainShapeIsTheOnlyOneSuggested() {
        assertThat(suggestions("a,b\n0,380\n0,470\n45,Inf\n")).containsExactly("--left a --right b");
        assertThat(suggestions("Year,Shipped,R 2021,R 2022\n2020,1000,5,6\n2021,1500,,7\n"))
                .containsExactly("--warranty");
        assertThat(suggestions("AVAL,CNSR\n10,0\n20,1\n30,2\n", "--time", "AVAL"))
                .containsExactly("--failed 0");
    }

    @Test
    void aColumnInDoubtIsOfferedAsTheStatusFirst() {
        assertThat(suggestions("Stunden;Ergebnis\n10,5;Ausfall\n30;heil\n40;heil\n50;Ausfall\n"))
                .containsExactly(
                        "--time Stunden --status Ergebnis --failed Ausfall",
                        "--time Stunden --status Ergebnis --failed heil",
                        "--time Stunden --group Ergebnis");
    }

    @Test
    void columnsOfWhichOneNeverExceedsTheOtherMayBeAnEntryAndATime() {
        assertThat(suggestions("hours_in,hours_out\n60,70\n65,80\n")).contains("--entry hours_in --time hours_out");
        assertThat(suggestions("age_in,age_out,dead\n60,70,1\n65,80,0\n"))
                .contains("--entry age_in --time age_out")
                .doesNotContain("--wide");
    }

    @Test
    void droppingEveryCensoredUnitIsNeverSuggested() {
        assertThat(refusal("status,time\nDead,100\nAlive,\nAlive,\n")).doesNotContain("--skip-incomplete");
    }

    @Test
    void numbersInStartAndEndAreRefusedWithEachMeaning() {
        assertThat(suggestions("Start,End\n10,1000\n1000,2000\n"))
                .containsExactly("--left Start --right End", "--entry Start --time End", "--start Start --end End");
        assertThat(refusal("Start,End,Frequency\n0,1000,20\n2000,*,190\n", "--start", "Start", "--end", "End"))
                .contains("--left Start --right End in place of");
    }

    @Test
    void whereASecondFaultRemainsTheAdviceSaysSo() {
        assertThat(refusal("AVAL,CNSR\n10,0\n20,1\n30,2\n")).contains("--time AVAL", "more to settle");
    }

    @Test
    void aFaultFarDownIsAmongTheRowsTried() {
        assertThat(suggestions("time,status\n" + "5,1\n".repeat(6000) + "6,2\n"))
                .containsExactly("--failed 2", "--failed 1");
    }
}
