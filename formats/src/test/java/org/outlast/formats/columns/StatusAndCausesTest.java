package org.outlast.formats.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.notice;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Stratum;

class StatusAndCausesTest {
    @ParameterizedTest
    @CsvSource({
        "status,1,0",
        "status,1.0,0.0",
        "status,True,False",
        "status,yes,no",
        "status,F,S",
        "status,f,c",
        "status,T,F",
        "event,Failure,Suspended",
        "status,dead,alive",
        "status,FAILED.,right-censored",
        "censored,0,1",
        "Suspended,no,yes",
        "censored,F,T",
        "censored,failure,censored",
        "is_censored,false,true",
        "Status (1 = censored),0,1",
        "Status (0=censored),1,0",
        "not censored,1,0",
        "Censor,F,C",
        "status,1:DECEASED,0:LIVING",
        "status,Exact,Censored",
        "State F or S,F,S",
        "alive,0,1"
    })
    void codingsAreReadAndPrinted(String header, String failed, String censored) {
        Reading reading = read("time," + header + "\n5," + failed + "\n6," + censored + "\n");
        assertThat(rows(reading.data())).isEqualTo("5 6+");
        assertThat(reading.description())
                .endsWith("(column \"" + header + "\": " + failed + " = failed, " + censored + " = censored)");
    }

    @ParameterizedTest
    @CsvSource({"cens,1,0", "Censor,0,1", "status,-1,1", "status,a,b", "event,F,F", "Status (1=x),1,0"})
    void doubtfulCodingsAreRefused(String header, String first, String second) {
        assertThat(refusal("time," + header + "\n5," + first + "\n6," + second + "\n"))
                .contains("Line 2", "--failed");
    }

    @Test
    void theLastRowCanChangeWhatTheFirstMeans() {
        assertThat(rows("time,status\n" + "5,F\n".repeat(1000) + "6,T\n")).isEqualTo("5+*1000 6");
        assertThat(refusal("time,status\n" + "5,1\n".repeat(1000) + "6,2\n")).contains("Line 1002");
        assertThat(notice(read("time,status\n5,F\n"), "f-read-as-failed")).contains("--censored F");
    }

    @Test
    void listsOfValuesAreChecked() {
        String csv = "time,status\n1,0\n2,1\n3,2\n";
        assertThat(refusal(csv)).contains("--failed 1,2", "--cause status --censored 0");
        assertThat(rows(csv, "--failed", "1,2")).isEqualTo("1+ 2 3");
        assertThat(rows(csv, "--cause", "status", "--censored", "0")).isEqualTo("1+ 2:1 3:2");
        assertThat(notice(read(csv, "--failed", "1"), "status-by-default")).contains("\"0\" and \"2\"");
        assertThat(refusal(csv, "--failed", "3")).contains("does not hold");
        assertThat(refusal(csv, "--failed", "1", "--censored", "0")).contains("Line 4", "neither");
        assertThat(refusal(csv, "--failed", "1", "--censored", "1.0")).contains("both");
        assertThat(refusal("time\n1\n", "--failed", "1")).contains("--status");
    }

    @Test
    void plainWordsKeepTheirSenseBesideAList() {
        assertThat(rows("time,status\n1,kaput\n2,failed\n3,fine\n", "--failed", "kaput"))
                .isEqualTo("1 2 3+");
        assertThat(rows("time,status\n1,failed\n2,censored\n", "--failed", "censored"))
                .isEqualTo("1+ 2");
    }

    @Test
    void anEmptyStatusIsNeverGuessed() {
        assertThat(refusal("time,failed\n1,yes\n2,\n")).contains("Line 3", "--censored empty");
        assertThat(rows("time,failed\n1,yes\n2,\n", "--censored", "empty")).isEqualTo("1 2+");
        assertThat(refusal("time,status\n1,2\n2,NA\n", "--failed", "2")).contains("Line 3");
    }

    @Test
    void aPlusMarksACensoredTime() {
        assertThat(rows("time,status\n1,1\n2.5+,0\n3 +,\n")).isEqualTo("1 2.5+ 3+");
        assertThat(refusal("time\n1\n2*\n")).contains("12.5+");
    }

    @Test
    void contradictionsAreRefused() {
        assertThat(refusal("time,status\n1+,failed\n")).contains("Line 2", "+");
        assertThat(refusal("time,cause\n1+,wear\n")).contains("Line 2", "+");
        assertThat(refusal("time,status,cause\n1,0,wear\n")).contains("Line 2", "opposite sense");
        assertThat(refusal("time,status,cause\n1,failed,Censored\n")).contains("Line 2", "means censored");
        assertThat(refusal("time,status,cause\n1,0,0\n2,1,0\n")).contains("Line 3", "censored rows");
        assertThat(refusal("time,cause\n1,\n2+,\n")).contains("Line 2", "no cause");
    }

    @Test
    void causesMayBeMaskedOrStandForTheStatus() {
        assertThat(rows("time,cause\n1,1|3\n2,?\n3,\n4,Suspended\n5,3 | 1\n")).isEqualTo("1:1|3 2:? 3+ 4+ 5:1|3");
        assertThat(rows("time,status,cause\n1,1,\n2,0,0\n3,1,suspension\n4,0,NA\n"))
                .isEqualTo("1:? 2+ 3:suspension 4+");
        assertThat(refusal("time,cause\n1,0\n2,1\n")).contains("--censored 0");
        assertThat(rows("time,cause\n1,0\n2,1\n", "--failed", "0,1")).isEqualTo("1:0 2:1");
        assertThat(refusal("time,cause\n1,a||b\n")).contains("1|3");
    }

    @Test
    void causesThatMayMeanSomethingElseGetAWarning() {
        assertThat(notice(read("time,mode\n1,1\n2,3\n3,1;3\n"), "cause-may-be-several"))
                .contains("1;3");
        assertThat(notice(read("time,mode\n1,wear\n2,S\n"), "cause-may-be-censored"))
                .contains("--censored");
        assertThat(notice(read("time,mode\n1,wear\n2,Unknown\n"), "cause-may-be-unknown"))
                .contains("?");
    }

    @Test
    void anOutcomeIsAStatusOrACause() {
        assertThat(rows("time,outcome\n1,dead\n2,alive\n")).isEqualTo("1 2+");
        assertThat(rows("time,outcome\n1,lung tumour\n2,censor\n")).isEqualTo("1:lung tumour 2+");
        assertThat(refusal("time,outcome\n1,failed\n2,faild\n")).contains("Line 3");
    }

    @Test
    void candidateCausesMayHaveAColumnEach() {
        Dataset data = read("t,a,b,c\n1,T,F,F\n2,1,1,0\n3,no,no,no\n", "--cause", "a,b,c")
                .data();
        assertThat(rows(data)).isEqualTo("1:a 2:a|b 3+");
        assertThat(data.causes()).containsExactly("a", "b", "c");
        assertThat(rows("t,a,b,delta\n1,F,F,T\n2,NA,NA,F\n", "--cause", "a,b")).isEqualTo("1:? 2+");
        assertThat(refusal("t,a,b\n1,T,2\n", "--cause", "a,b")).contains("Line 2, column \"b\"");
        assertThat(refusal("t,a,b\n1,T,\n", "--cause", "a,b")).contains("Line 2, column \"b\"");
    }

    @Test
    void theSpellingWithTheMostUnitsIsKept() {
        Reading reading = read("time,group,count\n1,OLD,1\n2,old ,5\n3,Old,2\n4,cafe\u0301,1\n5,Caf\u00e9,1\n");
        assertThat(reading.data().groups()).containsExactly("Caf\u00e9", "old");
        assertThat(notice(reading, "labels-merged")).contains("\"OLD\", \"Old\" and \"old \" as \"old\"");
    }

    @Test
    void labelsThatLookAlikeGetAWarning() {
        assertThat(notice(read("time,group\n1,Old\n2,Old.\n"), "labels-alike")).contains("\"Old\" and \"Old.\"");
        assertThat(notice(read("time,group\n1,A+\n2,A-\n"), "labels-alike")).isEmpty();
    }

    @Test
    void aMissingGroupIsRefusedButNaMayBeALabel() {
        assertThat(refusal("time,group\n1,A\n2,\n")).contains("Line 3, column \"group\"");
        assertThat(notice(read("time,group\n1,EU\n2,NA\n"), "na-as-label")).contains("WARNING");
        assertThat(rows("time,group\n1,EU\n2,NA\n", "--skip-incomplete")).isEqualTo("1@EU");
    }

    @Test
    void byGivesADatasetForEachStratum() {
        Reading reading = read("time,group,site\n1,A,10\n2,B,9\n3,B,9\n", "--by", "site");
        assertThat(reading.strata()).extracting(Stratum::label).containsExactly("9", "10");
        assertThat(reading.strata()).extracting(stratum -> rows(stratum.data())).containsExactly("2@B 3@B", "1@A");
    }

    @Test
    void noUnitIsLostAmongManyGroupsAndCauses() {
        StringBuilder csv = new StringBuilder("time,group,cause,count\n");
        Dataset.Builder expected = Dataset.builder();
        for (int i = 0; i < 40_000; i++) {
            String group = "g" + i % 71;
            String cause = i % 5 == 0 ? "" : "c" + i % 67;
            csv.append(i % 97 + "," + group + "," + cause + "," + i % 3 + "\n");
            Outcome outcome =
                    cause.isEmpty() ? Outcome.censored() : Outcome.failed().causedBy(cause);
            expected.add(i % 97, outcome.inGroup(group), i % 3);
        }
        assertThat(rows(csv.toString())).isEqualTo(rows(expected.build()));
    }
}
