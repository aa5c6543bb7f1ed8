package org.outlast.npi.precedence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.survival.Bounds;
import org.outlast.testkit.Fixtures;

class NpiSelectionTest {
    private static final Dataset THREE = Fixtures.csv("""
            time,status,group
            1,failed,A
            3,failed,A
            4,censored,A
            6,failed,A
            2,failed,B
            3,failed,B
            5,failed,B
            7,censored,B
            3,censored,C
            8,failed,C
            9,failed,C
            """);

    private static void assertNear(Bounds actual, double lower, double upper) {
        assertThat(new double[] {actual.lower(), actual.upper()})
                .containsExactly(new double[] {lower, upper}, within(1e-12));
    }

    @Test
    void threeGroupsWorkedExactly() {
        Map<String, Bounds> longest = NpiSelection.of(THREE).longestLived();
        assertNear(longest.get("A"), 0, 21.0 / 50);
        assertNear(longest.get("B"), 0, 149.0 / 300);
        assertNear(longest.get("C"), 22.0 / 75, 1);
        assertNear(NpiSelection.of(THREE).subset(List.of("a", "B")).holdsLongest(), 0, 53.0 / 75);
    }

    /** The product over the others starts at 4^-9999, far below the smallest double, and must come back. */
    @Test
    void tenThousandGroupsRecoverFromUnderflow() {
        Dataset.Builder data = Dataset.builder();
        for (int group = 0; group < 10_000; group++) {
            data.add(group + 1, Outcome.failed().inGroup("g" + group), 99_999);
        }
        NpiSelection selection = NpiSelection.of(data.build());
        double lastIsSurelyLongest = Math.exp(10_000 * Math.log1p(-1e-5));
        assertThat(selection.longestLived().get("g9999").lower()).isCloseTo(lastIsSurelyLongest, within(1e-11));
        assertThat(selection.subset(List.of("g9999")).holdsLongest().lower())
                .isCloseTo(lastIsSurelyLongest, within(1e-11));
        assertNear(selection.longestLived().get("g0"), 0, 1e-5);
    }

    @Test
    void agreesWithThePairsDoubleDoubleSumsOnLargeData() {
        Random random = new Random(7);
        Outcome[] outcomes = {
            Outcome.failed().inGroup("A"), Outcome.censored().inGroup("A"),
            Outcome.failed().inGroup("B"), Outcome.censored().inGroup("B")
        };
        Dataset.Builder builder = Dataset.builder();
        for (int row = 0; row < 200_000; row++) {
            builder.add(random.nextInt(150_000), outcomes[random.nextInt(4)], 1 + random.nextInt(5000));
        }
        Dataset data = builder.build();
        Bounds pair =
                NpiPrecedence.of(data.sample("A"), data.sample("B")).compare().bounds();
        assertNear(NpiSelection.of(data).longestLived().get("B"), pair.lower(), pair.upper());
        assertNear(NpiSelection.of(data).subset(List.of("B")).allOutliveRest(), pair.lower(), pair.upper());
    }

    @Test
    void withoutFailuresNothingIsKnown() {
        Dataset.Builder data = Dataset.builder();
        List.of("A", "B", "C").forEach(group -> data.add(5, Outcome.censored().inGroup(group), 48));
        assertThat(NpiSelection.of(data.build()).longestLived().values()).containsOnly(new Bounds(0, 1));
    }

    @Test
    void refusesOneGroupAndImproperSubsets() {
        assertThatThrownBy(() -> NpiSelection.of(Fixtures.csv("time\n1"))).isInstanceOf(NotApplicableException.class);
        for (List<String> subset : List.of(List.<String>of(), List.of("A", "B", "C"), List.of("D"))) {
            assertThatThrownBy(() -> NpiSelection.of(THREE).subset(subset)).isInstanceOf(InvalidInputException.class);
        }
    }

    @Test
    void neverTakesAnIntervalOrALateEntryForATime() {
        Outcome first = Outcome.failed().inGroup("A").causedBy("a");
        Outcome second = Outcome.failed().inGroup("B").causedBy("b");
        for (Dataset data : List.of(
                Dataset.builder().addInterval(1, 2, first, 3).add(4, second).build(),
                Dataset.builder().addLate(1, 2, 2, first, 3).add(4, second).build())) {
            assertThatThrownBy(() -> NpiSelection.of(data).longestLived()).isInstanceOf(NotApplicableException.class);
            assertThatThrownBy(() -> NpiSelection.of(data).withStopTime(0).subset(List.of("A")))
                    .isInstanceOf(NotApplicableException.class);
        }
    }
}
