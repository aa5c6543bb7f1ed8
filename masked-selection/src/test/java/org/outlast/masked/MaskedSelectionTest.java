package org.outlast.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.survival.Bounds;
import org.outlast.masked.Unreliability.Support;
import org.outlast.testkit.Fixtures;

class MaskedSelectionTest {
    private static final MaskedSelection RULE = MaskedSelection.withDefaults();
    private static final MaskedSelection SERIES = RULE.withModel(Model.SERIES);

    /** An empty cause is a censored unit. */
    private static Dataset causes(String rows) {
        return Fixtures.csv("time,cause,count\n" + rows.replace(' ', '\n'));
    }

    private static Dataset groups(String rows) {
        return Fixtures.csv("time,status,group,count\n" + rows.replace(' ', '\n'));
    }

    private static Unreliability first(MaskedSelection rule, Dataset data, double time) {
        return rule.select(data, time).populations().get(0);
    }

    @Test
    void anUnknownCauseMayBeAComponentThatWasNeverNamed() {
        Dataset data = causes("1,b,1 2,?,1 3,b|c,1 4,,7");
        List<Unreliability> all =
                SERIES.withComponents(List.of("C", "a", "b")).select(data, 3).populations();
        assertThat(all).extracting(Unreliability::population).containsExactly("a", "b", "c");
        assertThat(all).extracting(Unreliability::masked).containsExactly(1L, 2L, 2L);
        assertThat(all.get(0).bounds().lower()).isZero();
        assertThat(all.get(0).bounds().upper()).isCloseTo(1 / 9.0, within(1e-15));
        assertThatThrownBy(() -> SERIES.withComponents(List.of("a", "b")).select(data, 3))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("leave out c");
    }

    @Test
    void withoutAFailureTheLimitRestsOnTheUnitsFollowedThatFar() {
        Dataset data = causes("1,b,5 2,,5 4,,10");
        MaskedSelection rule = RULE.withComponents(List.of("a", "b"));
        assertThat(first(rule, data, 2).limits().upper()).isCloseTo(1 - Math.pow(0.025, 1 / 15.0), within(1e-15));
        assertThat(first(rule, data, 3).limits().upper()).isCloseTo(1 - Math.pow(0.025, 1 / 10.0), within(1e-15));
        assertThat(first(rule, data, 3).limits().lower()).isZero();
    }

    @Test
    void eachGroupHasItsOwnRiskSetAndItsOwnEnd() {
        Dataset data = groups("1,failed,A,1 2,censored,A,3 1,failed,B,5 9,censored,B,5");
        assertThat(first(RULE, data, 2).estimate()).isCloseTo(0.25, within(1e-15));
        assertThat(first(RULE, data, 2).support()).isEqualTo(Support.OBSERVED);
        Unreliability beyond = first(RULE, data, 3);
        assertThat(beyond.support()).isEqualTo(Support.BEYOND_DATA);
        assertThat(beyond.limits())
                .isEqualTo(new Bounds(first(RULE, data, 2).limits().lower(), 1));
        assertThat(RULE.select(data, 3).selected()).contains("B");
    }

    @Test
    void atSurvivalZeroTheLowerLimitIsTheBetterOfTwo() {
        Dataset oneLeft = causes("1,a,8 2,b,1 3,a,1");
        assertThat(first(SERIES, oneLeft, 3).bounds()).isEqualTo(new Bounds(1, 1));
        assertThat(first(SERIES, oneLeft, 3).limits())
                .isEqualTo(new Bounds(first(SERIES, oneLeft, 2).limits().lower(), 1));
        assertThat(first(SERIES, causes("1,b,1 3,a,9"), 3).limits().lower())
                .isCloseTo(Math.pow(0.025, 1 / 9.0), within(1e-13));
    }

    /** Both have 7 of 20 failed, by paths whose logarithms round differently. */
    @Test
    void equalLimitsTieHoweverTheyWereReached() {
        Dataset data = groups("1,failed,A,1 2,failed,A,1 3,failed,A,2 4,failed,A,3 9,censored,A,13 "
                + "4,failed,B,7 9,censored,B,13 4,failed,C,8 9,censored,C,12");
        Selection selection = RULE.select(data, 5);
        assertThat(selection.selected()).isEmpty();
        assertThat(selection.best()).extracting(Unreliability::population).containsExactly("A", "B");
    }

    @Test
    void theChoiceIsGoodOnlyBelowTheRequiredUnreliability() {
        Selection selection = RULE.select(causes("1,b,1 4,,9 4,a,1"), 2);
        // The zero-failure limit on ten units, with the 2.5% shared between two components.
        double upper = 1 - Math.pow(0.0125, 1 / 10.0);
        assertThat(selection.isGood(1 - upper - 1e-9)).isTrue();
        assertThat(selection.isGood(1 - upper + 1e-9)).isFalse();
    }

    /** The midpoint is a quarter of an observation from the end, where the printed root is of a negative number. */
    @Test
    void wilsonLimitsStayRealNearZeroAndOne() {
        MaskedSelection rule = RULE.withConfidence(0.5);
        assertThat(first(rule, causes("1,?,1 5,a,1 5,b,1"), 2).limits().lower()).isZero();
        assertThat(first(rule, causes("1,a,1 5,?,1 5,b,1"), 2).limits().upper()).isOne();
    }

    @Test
    void aTimeWithinRoundingOfAFailureIncludesIt() {
        assertThat(first(RULE, causes("0.30000000000000004,a,1 1,b,1"), 0.3).failures())
                .isOne();
        assertThat(first(RULE, causes("0.3,a,1 0.3,,1 0.1,b,1"), 0.1 + 0.2).support())
                .isEqualTo(Support.OBSERVED);
    }

    @Test
    void quartilesCountFailuresAlone() {
        assertThat(MaskedSelection.quartiles(causes("0,,9 1,a,2 2,a,1 3,b,1 4,b,3 5,a,1")))
                .containsExactly(1.0, 3.0, 4.0);
        assertThat(MaskedSelection.quartiles(causes("1,a,1"))).containsExactly(1.0);
        assertThat(MaskedSelection.quartiles(causes("1,,1"))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(IntervalKind.class)
    void aBillionUnits(IntervalKind kind) {
        Dataset data = causes("1e300,a,100000000 2e300,a,300000000 2e300,b,600000000");
        Bounds limits = first(RULE.withInterval(kind), data, 1e300).limits();
        double margin = 1.959963984540054 * Math.sqrt(0.25 * 0.75 / 4e8);
        assertThat(limits.lower()).isCloseTo(0.25 - margin, within(1e-8));
        assertThat(limits.upper()).isCloseTo(0.25 + margin, within(1e-8));
    }

    /** Every other row may belong to any cause, so a pass for each cause would take two billion steps. */
    @ParameterizedTest
    @EnumSource(Model.class)
    void tenThousandCauses(Model model) {
        Dataset.Builder builder = Dataset.builder();
        for (int i = 0; i < 100_000; i++) {
            builder.add(1 + i, Outcome.failed().causedBy("c" + i % 10_000));
            builder.add(1.5 + i, Outcome.failed());
        }
        Dataset data = builder.build();
        Selection selection = RULE.withModel(model).select(data, 9_999.75);
        assertThat(selection.populations()).hasSize(10_000);
        assertThat(selection.selected()).contains("c9999");
        assertThat(selection.best().get(0).masked()).isEqualTo(9_999);
        List<Double> times = IntStream.range(0, 51).mapToObj(i -> (double) i).toList();
        assertThatThrownBy(() -> RULE.select(data, times, RunContext.create())).hasMessageContaining("fewer times");
    }

    @Test
    void candidatesKeepTheirLimits() {
        Dataset data = causes("1,a,1 2,b|c,2 3,c,1 4,,5");
        assertThat(RULE.withCandidates(List.of("c")).select(data, 3).populations())
                .containsExactly(RULE.select(data, 3).populations().get(2));
        assertThatThrownBy(() -> RULE.withCandidates(List.of("d")).select(data, 3))
                .hasMessageContaining("no population d");
    }

    @Test
    void saysWhyItCannotSelect() {
        assertThatThrownBy(() -> RULE.withModel(Model.POPULATIONS).select(causes("1,a,1 2,b,1 3,,1"), 1))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("units that survive");
        assertThatThrownBy(() -> RULE.select(causes("1,a,1"), 1)).isInstanceOf(NotApplicableException.class);
        assertThatThrownBy(() -> RULE.select(causes("1,a,1 2,b,1"), -1)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> RULE.withConfidence(0)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void neverTakesAnIntervalOrALateEntryForATime() {
        Outcome first = Outcome.failed().inGroup("A").causedBy("a");
        Outcome second = Outcome.failed().inGroup("B").causedBy("b");
        for (Dataset data : List.of(
                Dataset.builder().addInterval(1, 2, first, 3).add(4, second).build(),
                Dataset.builder().addLate(1, 2, 2, first, 3).add(4, second).build())) {
            assertThatThrownBy(() -> RULE.select(data, 0)).isInstanceOf(NotApplicableException.class);
            assertThatThrownBy(() -> RULE.withModel(Model.SERIES).select(data, 9))
                    .isInstanceOf(NotApplicableException.class);
            assertThatThrownBy(() -> MaskedSelection.quartiles(data)).isInstanceOf(NotApplicableException.class);
        }
    }

    /** R's binom.test at 1 - 0.05/3 has these upper limits for 5, 10 and 30 of 100. */
    @Test
    void namesEveryGoodPopulationAtEachTimeAndThroughout() {
        Dataset data = causes("1,a,5 3,a,25 9,a,70 1,b,10 9,b,90 1,c,30 9,c,70");
        RequiredReliability required = RequiredReliability.of(Map.of(2.0, 0.8, 4.0, 0.7));
        List<Selection> selections =
                RULE.withInterval(IntervalKind.CAUTIOUS).select(data, required.times(), RunContext.create());
        assertThat(selections.get(0).populations().stream()
                        .mapToDouble(Unreliability::simultaneousUpper)
                        .toArray())
                .containsExactly(new double[] {0.128337, 0.194184, 0.421483}, within(1e-6));
        assertThat(selections.get(0).good(required.at(2))).containsExactly("a", "b");
        assertThat(selections.get(1).good(required.at(4))).containsExactly("b");
        assertThat(required.metThroughout(selections)).containsExactly("b");
        assertThatThrownBy(() -> required.metThroughout(selections.subList(0, 1)))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> required.at(3)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void anEarlyFailureGivesNoBetterClaimThanNone() {
        Selection late = RULE.withComponents(List.of("a", "b")).select(causes("1,a,1 2,,997 5,,2"), 4);
        assertThat(late.populations())
                .allSatisfy(one -> assertThat(one.simultaneousUpper()).isCloseTo(1 - Math.sqrt(0.0125), within(1e-12)));
    }
}
