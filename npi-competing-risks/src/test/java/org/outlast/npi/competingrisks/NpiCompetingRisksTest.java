package org.outlast.npi.competingrisks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.outlast.npi.competingrisks.PaperTest.assertBounds;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.survival.Bounds;
import org.outlast.testkit.Fixtures;

class NpiCompetingRisksTest {
    private static NpiCompetingRisks of(String rows) {
        return NpiCompetingRisks.of(Fixtures.csv("time,cause\n" + rows.replace(' ', '\n')));
    }

    @Test
    void tiesAcrossModesWorkedExactly() {
        assertBounds(of("1,a 2,a 2,b 2, 3,c 4,a").nextFailure().risk("a").bounds(), 6277.0 / 25725, 239.0 / 315, 1e-15);
    }

    @Test
    void aBillionUnitsKeepTheImprecisionFormula() {
        Dataset data = Fixtures.csv("time,cause,count\n1,a,400000000\n2,b,599999999");
        double harmonic = Math.log(1e9) + 0.5772156649015329 + 0.5e-9;
        NextFailure next = NpiCompetingRisks.of(data).nextFailure();
        assertThat(next.risk("a").bounds().width()).isCloseTo(harmonic / 1e9, within(3e-16));
        assertThat(next.risk("b").bounds().width()).isCloseTo(harmonic / 1e9, within(3e-16));
    }

    @Test
    void longTiesEqualTheWorstAndBestOrderWrittenOut() {
        NpiCompetingRisks tied = NpiCompetingRisks.of(Fixtures.csv("time,cause,count\n1,a,3000\n1,b,2000\n1,,70"));
        for (int modes : new int[] {2, 3, 40, 20_000}) {
            assertBounds(
                    tied.withModeCount(modes).nextFailure().risk("a").bounds(),
                    writtenOut(2000, modes).lower(),
                    writtenOut(0, modes).upper(),
                    1e-13);
        }
    }

    private static Bounds writtenOut(int firstOfA, int modes) {
        Dataset.Builder data = Dataset.builder().add(9999, Outcome.censored(), 70);
        for (int time = 0; time < 5000; time++) {
            data.add(time, Outcome.failed().causedBy(time >= firstOfA && time < firstOfA + 3000 ? "a" : "b"));
        }
        return NpiCompetingRisks.of(data.build())
                .withModeCount(modes)
                .nextFailure()
                .risk("a")
                .bounds();
    }

    @Test
    void tenThousandModesStayInOrder() {
        Dataset.Builder data = Dataset.builder();
        for (int mode = 0; mode < 10_000; mode++) {
            data.add(mode, Outcome.failed().causedBy("m" + mode));
        }
        NextFailure next = NpiCompetingRisks.of(data.build()).nextFailure();
        assertThat(next.risk("m0").bounds().lower()).isCloseTo(Math.pow(1e4 / 10_001, 9999) / 10_001, within(1e-16));
        assertThat(next.risk("m9999").bounds().lower()).isZero();
        assertThat(next.risks())
                .allMatch(risk -> risk.bounds().lower() >= 0 && risk.bounds().width() > 0);
    }

    @Test
    void poolingUnmasksListedCandidatesButNotAnUnknownCause() {
        NpiCompetingRisks risks = of("1,a 2,b|c 3,? 4,b 5,c");
        NextFailure pooled = risks.withKept(List.of("a")).nextFailure();
        assertThat(pooled.risk("other").failures()).isEqualTo(3);
        assertThat(pooled.maskedFailures()).isEqualTo(1);
        assertThat(risks.withModeCount(5).nextFailure().risk("unseen").masked()).isEqualTo(1);
    }

    @Test
    void oneModeIsCertainUntilOthersAreSaidToExist() {
        NpiCompetingRisks risks = of("1,a 2,? 3,");
        assertThat(risks.nextFailure().risk("a").bounds()).isEqualTo(new Bounds(1, 1));
        assertBounds(risks.withModeCount(2).nextFailure().risk("a").bounds(), 3.0 / 16, 1, 1e-15);
        assertBounds(risks.withModeCount(2).nextFailure().risk("unseen").bounds(), 0, 13.0 / 16, 1e-15);
    }

    @Test
    void causesNamedOtherAndUnseenKeepTheirNames() {
        NpiCompetingRisks risks = of("1,Other 2,unseen 3,a 4,b");
        assertThat(risks.withKept(List.of("other", "unseen")).withModeCount(6).modes())
                .containsExactly(
                        new Mode("Other", List.of("Other")),
                        new Mode("unseen", List.of("unseen")),
                        new Mode("other (pooled)", List.of("a", "b")),
                        new Mode("unseen (never seen)", List.of()));
        assertThat(risks.withKept(List.of("a")).modes())
                .last()
                .isEqualTo(new Mode("other", List.of("b", "Other", "unseen")));
    }

    @Test
    void mergedModesAreKeptAndUnseenOnesStayApart() {
        NpiCompetingRisks risks = of("1,a 2,b 3,c 4,d 5,e")
                .withKept(List.of("e"))
                .withMerged("a", List.of("a", "B"))
                .withModeCount(8);
        assertThat(risks.modes()).extracting(Mode::name).containsExactly("a", "e", "other", "unseen");
        assertThat(risks.modeCount()).isEqualTo(6);
    }

    @Test
    void halfOfACompleteSampleGivesExactlyOneHalf() {
        Dataset.Builder data = Dataset.builder();
        for (int time = 1; time <= 36; time++) {
            data.add(time, Outcome.failed().causedBy(time % 2 == 0 ? "a" : "b"));
        }
        assertThat(NpiCompetingRisks.of(data.build()).survival(18).unit().get(0).kaplanMeier())
                .hasValue(0.5);
    }

    @Test
    void equalModesGiveNoIndication() {
        assertThat(of("1,a 1,b 2,a 2,b 3,c").nextFailure().indication()).isEqualTo(Indication.NONE);
        assertThat(Indication.of(new Bounds(0.1 + 0.2, 0.9), new Bounds(0, 0.3)))
                .isEqualTo(Indication.WEAK);
    }

    private static void assertRefused(ThrowingCallable call, String words) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(words);
    }

    @Test
    void refusesContradictions() {
        NpiCompetingRisks risks = of("1,a 2,b 3,c");
        NpiCompetingRisks merged = risks.withMerged("ab", List.of("a", "b"));
        assertRefused(() -> risks.withModeCount(2), "the data name 3");
        assertRefused(() -> risks.withKept(List.of("z")), "no cause \"z\"");
        assertRefused(() -> risks.withMerged("c", List.of("a", "b")), "cannot be named \"c\"");
        assertRefused(() -> risks.withKept(List.of("a")).withMerged("c", List.of("b")), "cannot be named \"c\"");
        assertRefused(() -> merged.withMerged("bc", List.of("b", "c")), "into both");
        assertRefused(() -> merged.withMerged("AB", List.of("c")), "Two merged modes");
        assertRefused(() -> merged.withKept(List.of("a")), "both kept and merged");
        assertRefused(() -> risks.survival(-1), "zero or more");
        assertRefused(() -> merged.survival(1).mode("a"), "no mode \"a\"");
    }

    @Test
    void neverTakesAnIntervalOrALateEntryForATime() {
        Outcome first = Outcome.failed().inGroup("A").causedBy("a");
        Outcome second = Outcome.failed().inGroup("B").causedBy("b");
        for (Dataset data : List.of(
                Dataset.builder().addInterval(1, 2, first, 3).add(4, second).build(),
                Dataset.builder().addLate(1, 2, 2, first, 3).add(4, second).build())) {
            assertThatThrownBy(() -> NpiCompetingRisks.of(data).nextFailure())
                    .isInstanceOf(NotApplicableException.class);
            assertThatThrownBy(() -> NpiCompetingRisks.of(data).survival(0)).isInstanceOf(NotApplicableException.class);
            assertThatThrownBy(() -> NpiCompetingRisks.of(data).masses(RunContext.create()))
                    .isInstanceOf(NotApplicableException.class);
        }
    }
}
