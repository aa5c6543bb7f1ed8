package org.outlast.npi.precedence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;
import org.outlast.core.survival.Bounds;

/** Holds the one-pass formulas against {@link EnumeratedBounds} on seeded data with ties, censoring, zeros and counts. */
class DefinitionTest {
    private static final BigFraction HALF = BigFraction.of(1, 2);

    private final Random random = new Random(2009);

    private Dataset draw(int groups, int mostRows) {
        Dataset.Builder data = Dataset.builder();
        for (int group = 0; group < groups; group++) {
            for (int row = random.nextInt(mostRows); row >= 0; row--) {
                Outcome outcome = random.nextInt(4) == 0 ? Outcome.censored() : Outcome.failed();
                if (outcome.equals(Outcome.failed())) {
                    outcome = outcome.causedBy(random.nextBoolean() ? "wear" : "shock");
                }
                data.add(random.nextInt(7), outcome.inGroup("g" + group), random.nextInt(5) == 0 ? 2 : 1);
            }
        }
        return data.build();
    }

    private static void assertAgrees(Bounds fast, List<BigFraction> exact) {
        assertThat(fast.lower()).isCloseTo(exact.get(0).doubleValue(), within(1e-14));
        assertThat(fast.upper()).isCloseTo(exact.get(1).doubleValue(), within(1e-14));
        assertThat(fast.lower()).isBetween(0.0, fast.upper());
        assertThat(fast.upper()).isLessThanOrEqualTo(1);
    }

    @Test
    void pathIsCorrectlyRoundedAndDecidesWhenTheFractionsDo() {
        int exactHalves = 0;
        for (int trial = 0; trial < 500; trial++) {
            Dataset data = draw(2, 5);
            Precedence result =
                    NpiPrecedence.of(data.sample("g0"), data.sample("g1")).compare();
            OptionalDouble decidedAt = OptionalDouble.empty();
            for (PathPoint point : result.path()) {
                List<BigFraction> exact = new EnumeratedBounds(data, point.time()).outliving(group -> group == 1, true);
                assertThat(point.bounds())
                        .isEqualTo(new Bounds(
                                exact.get(0).doubleValue(), exact.get(1).doubleValue()));
                exactHalves += exact.contains(HALF) ? 1 : 0;
                boolean decided =
                        exact.get(0).compareTo(HALF) > 0 || exact.get(1).compareTo(HALF) < 0;
                if (decided && decidedAt.isEmpty()) {
                    decidedAt = OptionalDouble.of(point.time());
                }
            }
            assertThat(result.decidedAt()).isEqualTo(decidedAt);
            assertAgrees(result.bounds(), new EnumeratedBounds(data, 99).outliving(group -> group == 1, true));
        }
        assertThat(exactHalves).as("bounds of exactly 1/2 met").isGreaterThan(20);
    }

    @Test
    void groupsAndSubsetsAgreeAtAnyStoppingTime() {
        for (int trial = 0; trial < 250; trial++) {
            int groups = 2 + trial % 4;
            Dataset data = draw(groups, groups > 3 ? 2 : 3);
            double stop = random.nextInt(18) / 2.0;
            EnumeratedBounds definition = new EnumeratedBounds(data, stop);
            NpiSelection selection = NpiSelection.of(data).withStopTime(stop);
            Map<String, Bounds> longest = selection.longestLived();
            IntStream.range(0, groups)
                    .forEach(g -> assertAgrees(longest.get("g" + g), definition.outliving(group -> group == g, true)));

            int mask = 1 + random.nextInt((1 << groups) - 2);
            IntPredicate chosen = group -> (mask >> group & 1) == 1;
            SubsetBounds subset = selection.subset(IntStream.range(0, groups)
                    .filter(chosen)
                    .mapToObj(group -> "g" + group)
                    .toList());
            assertAgrees(subset.allOutliveRest(), definition.outliving(chosen, true));
            assertAgrees(subset.holdsLongest(), definition.outliving(chosen, false));
        }
    }

    @Test
    void outlookIsWhatTheMostOneSidedEndingsReach() {
        int seen = 0;
        for (int trial = 0; trial < 300; trial++) {
            Dataset data = draw(2, 6);
            double stop = random.nextInt(5) + 0.5;
            Precedence stopped = NpiPrecedence.of(data.sample("g0"), data.sample("g1"))
                    .withStopTime(stop)
                    .compare();
            if (stopped.outlook().filter(outlook -> outlook.stopTime() == stop).isPresent()) {
                seen++;
                Outlook outlook = stopped.outlook().get();
                assertThat(outlook.highestLower())
                        .isEqualTo(ending(data, stop, 0).lower());
                assertThat(outlook.lowestUpper())
                        .isEqualTo(ending(data, stop, 1).upper());
                Bounds actual = NpiPrecedence.of(data.sample("g0"), data.sample("g1"))
                        .compare()
                        .bounds();
                assertThat(actual.lower()).isBetween(stopped.bounds().lower(), outlook.highestLower());
                assertThat(actual.upper())
                        .isBetween(outlook.lowestUpper(), stopped.bounds().upper());
            }
        }
        assertThat(seen).isGreaterThan(200);
    }

    private static Bounds ending(Dataset data, double stop, int failsFirst) {
        Dataset.Builder ended = Dataset.builder();
        for (int row = 0; row < data.rows(); row++) {
            boolean running = data.time(row) > stop;
            Outcome outcome = running || data.failed(row) ? Outcome.failed() : Outcome.censored();
            double time = !running ? data.time(row) : data.group(row) == failsFirst ? 100 : 200;
            ended.add(time, outcome.inGroup("g" + data.group(row)), data.count(row));
        }
        Map<String, Sample> samples = ended.build().samples();
        return NpiPrecedence.of(samples.get("g0"), samples.get("g1")).compare().bounds();
    }
}
