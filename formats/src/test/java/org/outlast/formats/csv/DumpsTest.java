package org.outlast.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.formats.columns.Readings.notice;
import static org.outlast.formats.columns.Readings.read;
import static org.outlast.formats.columns.Readings.refusal;
import static org.outlast.formats.columns.Readings.rows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as R and pandas write them. */
class DumpsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'time' 'status'\n'5' 7 FALSE\n'2' 12.5 TRUE\n",
                "'time','status'\n'5',7,FALSE\n'2',12.5,TRUE\n",
                "'time'\t'status'\n'5'\t7\tFALSE\n'2'\t12.5\tTRUE\n",
                "'';'time';'status'\n'5';7;FALSE\n'2';12,5;TRUE\n",
                "   time status\n15  7.0      0\n2  12.5      1\n",
                ",time,event\n5,7.0,0.0\n2,12.5,1.0\n",
                ",duration,observed\n5,7.0,False\n2,12.5,True\n"
            })
    void theRowNumbersOfASortedTableAreIgnored(String text) {
        assertThat(rows(text.replace('\'', '"'))).isEqualTo("7+ 12.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"time status\n5 1 0\n9 0 1\n", "time\tstatus\n5\t1\t0\n9\t0\t1\n"})
    void aFirstColumnThatMayBeTheTimeIsNotTakenForRowNumbers(String text) {
        assertThat(refusal(text)).contains("Line 2 has 3 cells", "such as id");
    }

    @Test
    void pandasNamesAnUnnamedColumnZero() {
        assertThat(rows(",0\n0,5.5\n1,6.5\n")).isEqualTo("5.5 6.5");
        assertThat(notice(read("0\n5.5\n6.5\n"), "zero-as-data")).contains("--header 1");
        assertThat(rows("0\n5.5\n6.5\n", "--header", "1")).isEqualTo("5.5 6.5");
        assertThat(read("0\n5.5\n6.5\n", "--header", "0").notices()).isEmpty();
    }

    @Test
    void onlyTheVeryWordsGoWithoutSaying() {
        String text = "time,status\n1,Failed\n2,censored\n";
        assertThat(read(text).description()).endsWith("(as written in column \"status\")");
        assertThat(read(text, "--failed", "censored").description()).contains("censored = failed, Failed = censored");
        assertThat(read(text + "3,dead\n").description()).contains("dead", "censored = censored");
    }
}
