package org.outlast.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;
import org.outlast.core.survival.Bounds;
import org.outlast.core.survival.KaplanMeier;

/** Holds the one-pass formulas against their definitions, on seeded random data full of ties. */
class DefinitionTest {
    private static final List<String> ALL = List.of("a", "b", "c");
    private static final MaskedSelection RULE = MaskedSelection.withDefaults().withComponents(ALL);

    /** A unit, with no candidates if it was censored. */
    private record Unit(double time, List<String> candidates) {}

    private static List<Unit> units(SplittableRandom random, int count, double censoring) {
        List<Unit> units = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int first = random.nextInt(3);
            List<String> candidates = switch (random.nextInt(5)) {
                case 0 -> ALL;
                case 1 -> List.of(ALL.get(first), ALL.get((first + 1) % 3));
                default -> List.of(ALL.get(first));
            };
            units.add(new Unit(random.nextInt(6), random.nextDouble() < censoring ? List.of() : candidates));
        }
        return units;
    }

    /** A failure that may be any is written as one of unknown cause. */
    private static Dataset dataset(List<Unit> units) {
        Dataset.Builder builder = Dataset.builder();
        for (Unit unit : units) {
            List<String> named = unit.candidates().equals(ALL) ? List.of() : unit.candidates();
            builder.add(
                    unit.time(),
                    unit.candidates().isEmpty()
                            ? Outcome.censored()
                            : Outcome.failed().causedBy(named));
        }
        return builder.build();
    }

    /** Returns, for every classification of the masked failures, which units are this population's own. */
    private static List<boolean[]> classifications(List<Unit> units, String population) {
        List<boolean[]> all = new ArrayList<>();
        long total = units.stream()
                .mapToLong(unit -> Math.max(1, unit.candidates().size()))
                .reduce(1, (a, b) -> a * b);
        for (long code = 0; code < total; code++) {
            boolean[] own = new boolean[units.size()];
            long rest = code;
            for (int i = 0; i < own.length; i++) {
                List<String> candidates = units.get(i).candidates();
                if (!candidates.isEmpty()) {
                    own[i] = candidates.get((int) (rest % candidates.size())).equals(population);
                    rest /= candidates.size();
                }
            }
            all.add(own);
        }
        return all;
    }

    @Test
    void lemmaOneGivesTheExtremesOverEveryClassification() {
        SplittableRandom random = new SplittableRandom(1);
        for (int run = 0; run < 300; run++) {
            List<Unit> units = units(random, random.nextInt(1, 11), 0);
            double time = random.nextInt(12) / 2.0;
            for (Unreliability one : RULE.select(dataset(units), time).populations()) {
                if (count(units, unit -> unit.candidates().equals(List.of(one.population()))) == 0) {
                    assertThat(one.support()).isEqualTo(Unreliability.Support.NO_SURE_OBSERVATION);
                    assertThat(one.limits()).isEqualTo(new Bounds(0, 1));
                    continue;
                }
                DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
                for (boolean[] own : classifications(units, one.population())) {
                    int early = 0;
                    int all = 0;
                    for (int i = 0; i < own.length; i++) {
                        all += own[i] ? 1 : 0;
                        early += own[i] && units.get(i).time() <= time ? 1 : 0;
                    }
                    shares.accept((double) early / all);
                }
                assertThat(one.bounds()).isEqualTo(new Bounds(shares.getMin(), shares.getMax()));
                assertThat(one.estimate())
                        .isBetween(one.limits().lower(), one.limits().upper());
            }
        }
    }

    @Test
    void seriesBoundsAreTheExtremesOfKaplanMeierOverEveryClassification() {
        SplittableRandom random = new SplittableRandom(2);
        for (int run = 0; run < 200; run++) {
            List<Unit> units = units(random, random.nextInt(1, 10), 0.25);
            double[] times = units.stream().mapToDouble(Unit::time).toArray();
            double time = random.nextInt(12) / 2.0;
            for (Unreliability one :
                    RULE.withModel(Model.SERIES).select(dataset(units), time).populations()) {
                DoubleSummaryStatistics failed = classifications(units, one.population()).stream()
                        .mapToDouble(
                                own -> 1 - KaplanMeier.of(Sample.of(times, own)).at(time))
                        .summaryStatistics();
                assertThat(one.bounds().lower()).isCloseTo(failed.getMin(), within(1e-14));
                assertThat(one.bounds().upper()).isCloseTo(failed.getMax(), within(1e-14));
                assertThat(one.limits().lower()).isBetween(0.0, one.bounds().lower());
                assertThat(one.limits().upper()).isBetween(one.bounds().upper(), 1.0);
            }
        }
    }

    @Test
    void seriesLimitsAreLogLogGreenwood() {
        SplittableRandom random = new SplittableRandom(3);
        for (int run = 0; run < 100; run++) {
            List<Unit> units = units(random, 80, 0.25);
            for (Unreliability one : RULE.select(dataset(units), 4).populations()) {
                String name = one.population();
                assertThat(one.limits().lower())
                        .isCloseTo(logLog(units, unit -> unit.candidates().equals(List.of(name)), -1), within(1e-13));
                assertThat(one.limits().upper())
                        .isCloseTo(logLog(units, unit -> unit.candidates().contains(name), 1), within(1e-13));
            }
        }
    }

    private static double logLog(List<Unit> units, Predicate<Unit> own, int side) {
        double survival = 1;
        double greenwood = 0;
        for (double time : new double[] {0, 1, 2, 3, 4}) {
            double atRisk = count(units, unit -> unit.time() >= time);
            double failures = count(units, own.and(unit -> unit.time() == time));
            survival *= 1 - failures / atRisk;
            greenwood += failures / (atRisk * (atRisk - failures));
        }
        return 1 - Math.pow(survival, Math.exp(side * 1.959963984540054 * Math.sqrt(greenwood) / -Math.log(survival)));
    }

    @Test
    void cautiousLimitsLeaveTheStatedBinomialTails() {
        SplittableRandom random = new SplittableRandom(4);
        MaskedSelection rule = RULE.withInterval(IntervalKind.CAUTIOUS).withConfidence(0.9);
        for (int run = 0; run < 30; run++) {
            List<Unit> units = units(random, 120, 0);
            Bounds limits = rule.select(dataset(units), 2).populations().get(0).limits();
            Predicate<Unit> sure = unit -> unit.candidates().equals(List.of("a"));
            Predicate<Unit> possible = unit -> unit.candidates().contains("a");
            Predicate<Unit> early = unit -> unit.time() <= 2;
            int least = count(units, sure.and(early));
            int most = count(units, possible.and(early));
            assertThat(BinomialDistribution.of(least + count(units, possible.and(early.negate())), limits.lower())
                            .survivalProbability(least - 1))
                    .isCloseTo(0.05, within(1e-12));
            assertThat(BinomialDistribution.of(most + count(units, sure.and(early.negate())), limits.upper())
                            .cumulativeProbability(most))
                    .isCloseTo(0.05, within(1e-12));
        }
    }

    private static int count(List<Unit> units, Predicate<Unit> test) {
        return (int) units.stream().filter(test).count();
    }
}
