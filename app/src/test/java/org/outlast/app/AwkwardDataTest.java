package org.outlast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Cases that users of other tools have reported, from the file to the methods' answers. */
class AwkwardDataTest {
    private static JsonNode run(String rows) {
        return Run.withInput(rows.replace(' ', '\n'), "run", "-", "--format", "json")
                .succeeded()
                .json();
    }

    private static JsonNode report(JsonNode results, String method) {
        return results.get("reports")
                .valueStream()
                .filter(report -> report.get("method").asString().equals(method))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void whenAllAreCensoredNpiKnowsNothingAndTheOthersSayWhy() {
        JsonNode results = run("time,status,group 1,0,A 2,0,A 3,0,B 4,0,B");
        JsonNode values = report(results, "npi-precedence").get("values");
        assertThat(List.of(values.get("lower").asDouble(), values.get("upper").asDouble()))
                .containsExactly(0.0, 1.0);
        assertThat(results.get("skipped").findValuesAsString("method"))
                .contains("classical-precedence", "exponential-umvue", "masked-selection", "ubact");
    }

    @Test
    void everyMethodAcceptsAFailureAtTimeZero() {
        assertThat(run("time,group 0,A 2,A 5,A 9,A 1,B 3,B 4,B 8,B").get("skipped"))
                .extracting(skipped -> skipped.get("method").asString())
                .isSubsetOf(run("time,group 0.5,A 2,A 5,A 9,A 1,B 3,B 4,B 8,B")
                        .get("skipped")
                        .findValuesAsString("method"));
    }

    /** Equation (3.6) of the precedence paper: 2 of 2 units of X failed, and none of the 3 of Y. */
    @Test
    void aGroupWithoutFailuresGetsBounds() {
        JsonNode values = report(run("time,status,group 1,1,A 2,1,A 3,0,B 3,0,B 3,0,B"), "npi-precedence")
                .get("values");
        assertThat(List.of(values.get("lower").asDouble(), values.get("upper").asDouble()))
                .containsExactly(6 / 12.0, 1.0);
    }

    @Test
    void tiedCausesRowOrderAndCountsChangeNoReport() {
        assertThat(run("time,group,cause,count 2,A,a,2 2,B,b,1 1,B,a,1 5,A,b,1 7,B,a,2")
                        .get("reports"))
                .isEqualTo(run("time,group,cause 7,B,a 2,B,b 5,A,b 2,A,a 1,B,a 2,A,a 7,B,a")
                        .get("reports"));
    }

    /** Equation (3.8): every X fails before every Y, so the lower bound is n squared over (n + 1) squared. */
    @Test
    void aHundredThousandUnitsAGroupDoNotOverflow() {
        JsonNode results = run("time,group,count 1,A,50000 2,A,50000 3,B,50000 4,B,50000");
        assertThat(report(results, "npi-precedence").at("/values/lower").asDouble())
                .isCloseTo(1e10 / (100_001.0 * 100_001), within(1e-15));
        assertThat(report(results, "classical-precedence")
                        .at("/tables/tests/2/statistic")
                        .asDouble())
                .isEqualTo(100_000 * 100_001L / 2.0);
    }

    @Test
    void failuresAndSuspensionsAllAtOneTimeStopNoMethod() {
        JsonNode results = run("time,status,count 20,F,10 20,S,75");
        assertThat(report(results, "npi-competing-risks")
                        .at("/tables/survival/0/upper")
                        .asDouble())
                .isCloseTo(76 / 86.0, within(1e-15));
        assertThat(results.get("skipped").valueStream())
                .isNotEmpty()
                .allSatisfy(
                        skipped -> assertThat(skipped.get("reason").asString()).doesNotContain("threw"));
    }
}
