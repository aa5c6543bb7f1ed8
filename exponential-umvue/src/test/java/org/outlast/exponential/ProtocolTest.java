package org.outlast.exponential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Sample;

class ProtocolTest {
    private static final Protocol UNKNOWN = Protocol.unknown();

    /** Reads times such as {@code 1 2 3+}, with a plus for a censored unit. */
    private static Sample sample(String text) {
        String[] words = text.split(" ");
        boolean[] failed = new boolean[words.length];
        for (int i = 0; i < words.length; i++) {
            failed[i] = !words[i].endsWith("+");
        }
        return Sample.of(
                Arrays.stream(words)
                        .mapToDouble(word -> Double.parseDouble(word.replace("+", "")))
                        .toArray(),
                failed);
    }

    private static Protocol plan(Plan plan) {
        return UNKNOWN.withPlan(plan);
    }

    private static void assertRefused(ThrowingCallable call, String words) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(words);
    }

    @Test
    void infersThePlanFromTheCensoring() {
        assertThat(LifeTest.of(sample("1 2 3"))).isEqualTo(LifeTest.type2(3, 3, 6));
        assertThat(LifeTest.of(sample("1 2 2+ 2+"))).isEqualTo(LifeTest.type2(4, 2, 7));
        assertThat(LifeTest.of(sample("1 1+ 2 4 4+"))).isEqualTo(LifeTest.type2(5, 3, 12));
        assertThat(LifeTest.of(sample("1 2 3+ 3+"))).isEqualTo(LifeTest.type1(4, 2, 3, 3));
        assertThat(LifeTest.of(sample("3+ 3+"))).isEqualTo(LifeTest.type1(2, 0, 3, 0));
    }

    @Test
    void otherCensoringHasNoPlanButKeepsItsTimeOnTest() {
        assertThat(LifeTest.of(sample("1 1+ 2 3+")).plan()).isEmpty();
        assertThat(LifeTest.of(sample("1 2+ 3+")).plan()).isEmpty();
        LifeTest test = LifeTest.of(sample("1 2+ 3"));
        assertThat(test.plan()).isEmpty();
        assertThat(test.meanLife()).isEqualTo(3);
    }

    @Test
    void statedUnitsAndStopTimesFillInWhatTheDataOmit() {
        Sample failures = sample("1 2");
        assertThat(UNKNOWN.withUnits(5).read(failures)).isEqualTo(LifeTest.type2(5, 2, 9));
        assertThat(UNKNOWN.withUnits(5).withStopTime(3).read(failures)).isEqualTo(LifeTest.type1(5, 2, 3, 3));
        assertThat(plan(Plan.TYPE1).read(sample("1 2 2+"))).isEqualTo(LifeTest.type1(3, 2, 2, 3));
        assertThat(UNKNOWN.withStopTime(0.3)
                        .read(sample("0.30000000000000004+"))
                        .plan())
                .contains(Plan.TYPE1);
    }

    @Test
    void replacementReadsTheTestsClock() {
        assertThat(plan(Plan.TYPE2_REPLACE).withUnits(2).read(sample("1 2 4 4+")))
                .isEqualTo(LifeTest.type2Replace(2, 3, 4));
        assertThat(plan(Plan.TYPE1_REPLACE).withUnits(2).withStopTime(5).read(sample("1 2 4")))
                .isEqualTo(LifeTest.type1Replace(2, 3, 5));
        assertThat(plan(Plan.TYPE1_REPLACE).read(sample("1 2 4 5+ 5+"))).isEqualTo(LifeTest.type1Replace(2, 3, 5));
        assertThat(plan(Plan.TYPE1_REPLACE).withCutAt(3).read(sample("1 2 4 5+ 5+")))
                .isEqualTo(LifeTest.type1Replace(2, 2, 3));
    }

    @Test
    void aCutMakesATypeOneTestOfAllThatItReaches() {
        assertThat(UNKNOWN.withCutAt(2).read(sample("1 2 4"))).isEqualTo(LifeTest.type1(3, 2, 2, 3));
        assertThat(UNKNOWN.withCutAt(9).read(sample("1 2 4"))).isEqualTo(LifeTest.type1(3, 3, 9, 7));
        assertThat(UNKNOWN.withCutAt(3).read(sample("1 4+ 5"))).isEqualTo(LifeTest.type1(3, 1, 3, 1));
        assertThat(UNKNOWN.withCutAt(3).withStopTime(6).read(sample("1 5"))).isEqualTo(LifeTest.type1(2, 1, 3, 1));
        assertThat(UNKNOWN.withCutAt(9).read(sample("1 2 2+"))).isEqualTo(LifeTest.type2(3, 2, 5));
        assertThat(UNKNOWN.withCutAt(9).read(sample("1 2+"))).isEqualTo(LifeTest.type1(2, 1, 2, 1));
        assertThat(UNKNOWN.withCutAt(3).read(sample("1 1+ 5")).plan()).isEmpty();
    }

    @Test
    void refusesDataThatContradictTheProtocol() {
        assertRefused(() -> plan(Plan.TYPE2).read(sample("1 2+")), "censored at 2, when none failed");
        assertRefused(() -> plan(Plan.TYPE2).withStopTime(3).read(sample("1")), "takes no stop time");
        assertRefused(() -> plan(Plan.TYPE2).withCutAt(1.5).read(sample("1 2")), "cannot be cut short");
        assertRefused(() -> plan(Plan.TYPE1).read(sample("1 2+ 3+")), "censored at 2 and go on to 3");
        assertRefused(() -> plan(Plan.TYPE1).read(sample("1 2")), "needs its stop time");
        assertRefused(() -> UNKNOWN.withStopTime(2).read(sample("1 3")), "a failure at 3");
        assertRefused(() -> UNKNOWN.withStopTime(4).read(sample("1 3+")), "units censored at 3");
        assertRefused(() -> UNKNOWN.withUnits(1).read(sample("1 3")), "did not have 1");
        assertRefused(() -> UNKNOWN.withUnits(3).read(sample("1 3+")), "did not have 3");
        assertRefused(() -> plan(Plan.TYPE2_REPLACE).read(sample("1 1+")), "needs the number of units");
        assertRefused(() -> plan(Plan.TYPE2_REPLACE).withUnits(3).read(sample("1 1+ 2")), "only at its end");
        assertRefused(() -> plan(Plan.TYPE1_REPLACE).withUnits(1).read(sample("1 2+ 2+")), "more than the 1");
    }

    @Test
    void refusesImpossibleStatistics() {
        assertRefused(() -> LifeTest.type2(3, 0, 1), "from 1 to 3 failures");
        assertRefused(() -> LifeTest.type1(3, 4, 1, 1), "from 0 to 3 failures");
        assertRefused(() -> LifeTest.type1(3, 2, 1, 2.5), "cannot sum to 2.5");
        assertRefused(() -> LifeTest.type1Replace(0, 1, 1), "a billion units");
        assertRefused(() -> LifeTest.type2Replace(1, 1, Double.NaN), "must be finite");
        assertThat(LifeTest.type1(3, 3, 0.1, 0.1 + 0.1 + 0.1))
                .isEqualTo(plan(Plan.TYPE1).withStopTime(0.1).read(sample("0.1 0.1 0.1")));
    }
}
