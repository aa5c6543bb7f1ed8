package org.outlast.npi.competingrisks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outlast.core.data.CauseSet;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;
import org.outlast.core.survival.Bounds;
import org.outlast.core.survival.KaplanMeier;
import org.outlast.core.survival.NpiSurvival;

/**
 * Holds the one-pass formulas against {@link NestedSums} on seeded data, over every way to break ties and to resolve
 * masked failures, with counts, pools and unseen modes.
 */
class DefinitionTest {
    private static final List<String> CAUSES = List.of("a", "b", "c");

    private final Random random = new Random(2010);
    private final NestedSums paper = new NestedSums();

    private Dataset draw(int units, boolean masking) {
        Dataset.Builder data = Dataset.builder();
        CAUSES.forEach(data::declareCause);
        int left = units;
        while (left > 0) {
            int cause = random.nextInt(3);
            Outcome outcome = switch (random.nextInt(masking ? 8 : 6)) {
                case 0 -> Outcome.censored();
                case 6 -> Outcome.failed().causedBy(CAUSES.get(cause), CAUSES.get((cause + 1) % 3));
                case 7 -> Outcome.failed();
                default -> Outcome.failed().causedBy(CAUSES.get(cause));
            };
            int count = Math.min(left, random.nextInt(5) == 0 ? 2 : 1);
            data.add(random.nextInt(5), outcome.inGroup(random.nextBoolean() ? "p" : "q"), count);
            left -= count;
        }
        return data.build();
    }

    private NpiCompetingRisks configure(Dataset data) {
        NpiCompetingRisks risks = NpiCompetingRisks.of(data);
        return switch (random.nextInt(6)) {
            case 0 -> risks.withKept(List.of("b"));
            case 1 -> risks.withModeCount(4);
            case 2 -> risks.withMerged("ac", List.of("a", "c")).withModeCount(5);
            case 3 -> risks.withMerged("all", CAUSES).withModeCount(4);
            default -> risks;
        };
    }

    private static List<Integer> candidates(Dataset data, int row, NpiCompetingRisks risks) {
        CauseSet causes = data.causes(row);
        if (!data.failed(row)) {
            return List.of(NestedSums.CENSORED);
        }
        return IntStream.range(0, risks.modeCount())
                .filter(mode -> causes.isAny()
                        || (mode < risks.modes().size()
                                && risks.modes().get(mode).causes().stream()
                                        .anyMatch(cause -> causes.contains(data.causeIndex(cause)))))
                .boxed()
                .toList();
    }

    /** Puts each unit, with each of its candidates, at each place among the failures tied with it. */
    private static Set<List<Integer>> histories(Dataset data, NpiCompetingRisks risks, boolean reorder) {
        Set<List<Integer>> histories = Set.of(List.of());
        int placed = 0;
        int tieStart = 0;
        for (int row = 0; row < data.rows(); row++) {
            if (row > 0 && data.time(row) != data.time(row - 1)) {
                tieStart = placed;
            }
            for (long unit = 0; unit < data.count(row); unit++, placed++) {
                Set<List<Integer>> longer = new HashSet<>();
                for (List<Integer> history : histories) {
                    for (int mode : candidates(data, row, risks)) {
                        for (int at = reorder && data.failed(row) ? tieStart : placed; at <= placed; at++) {
                            List<Integer> copy = new ArrayList<>(history);
                            copy.add(at, mode);
                            longer.add(copy);
                        }
                    }
                }
                histories = longer;
            }
        }
        return histories;
    }

    private static DoubleSummaryStatistics over(Set<List<Integer>> histories, ToDoubleFunction<List<Integer>> value) {
        return histories.stream().mapToDouble(value).summaryStatistics();
    }

    private static void assertSpans(Bounds fast, double lower, double upper) {
        assertThat(fast.lower()).isCloseTo(lower, within(1e-14)).isBetween(0.0, fast.upper());
        assertThat(fast.upper()).isCloseTo(upper, within(1e-14)).isLessThanOrEqualTo(1);
    }

    @Test
    void onePassEqualsTheNestedSumsOverEveryTieBreakAndMasking() {
        for (int trial = 0; trial < 1500; trial++) {
            boolean masking = trial % 3 == 0;
            Dataset data = draw(1 + random.nextInt(masking ? 4 : 6), masking);
            NpiCompetingRisks risks = configure(data);
            Set<List<Integer>> histories = histories(data, risks, true);
            List<ModeRisk> fast = risks.nextFailure().risks();
            int k = risks.modeCount();
            IntStream.range(0, fast.size())
                    .forEach(mode -> assertSpans(
                            fast.get(mode).bounds(),
                            over(histories, h -> paper.bound(h, k, mode, true).doubleValue())
                                    .getMin(),
                            over(histories, h -> paper.bound(h, k, mode, false).doubleValue())
                                    .getMax()));
        }
    }

    private static double[] unitTimes(Dataset data) {
        return IntStream.range(0, data.rows())
                .boxed()
                .flatMap(row -> Collections.nCopies((int) data.count(row), data.time(row)).stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static Sample alone(List<Integer> history, double[] times, int mode) {
        boolean[] failed = new boolean[times.length];
        IntStream.range(0, times.length).forEach(unit -> failed[unit] = history.get(unit) == mode);
        return Sample.of(times, failed);
    }

    private static double aalenJohansen(List<Integer> history, int mode) {
        double surviving = 1;
        double incidence = 0;
        for (int unit = 0; unit < history.size(); unit++) {
            double share = history.get(unit) == NestedSums.CENSORED ? 0 : surviving / (history.size() - unit);
            incidence += history.get(unit) == mode ? share : 0;
            surviving -= share;
        }
        return incidence;
    }

    @Test
    void survivalAndIncidenceSpanEveryWayToResolveMasking() {
        for (int trial = 0; trial < 300; trial++) {
            Dataset data = draw(1 + random.nextInt(7), true);
            NpiCompetingRisks risks = configure(data);
            Set<List<Integer>> histories = histories(data, risks, false);
            double[] times = unitTimes(data);
            double time = random.nextInt(10) / 2.0;
            int mode = random.nextInt(risks.modes().size());
            SurvivalPoint fast =
                    risks.survival(time).mode(risks.modes().get(mode).name()).get(0);
            assertSpans(
                    fast.bounds(),
                    over(
                                    histories,
                                    h -> NpiSurvival.of(alone(h, times, mode))
                                            .at(time)
                                            .lower())
                            .getMin(),
                    over(
                                    histories,
                                    h -> NpiSurvival.of(alone(h, times, mode))
                                            .at(time)
                                            .upper())
                            .getMax());
            DoubleSummaryStatistics estimates =
                    over(histories, h -> KaplanMeier.of(alone(h, times, mode)).at(time));
            DoubleSummaryStatistics failures =
                    over(histories, h -> alone(h, times, mode).stoppedAt(time).failures());
            assertThat(fast.kaplanMeier().isPresent()).isEqualTo(failures.getMin() == failures.getMax());
            fast.kaplanMeier().ifPresent(value -> assertThat(value).isCloseTo(estimates.getMin(), within(1e-14)));

            DoubleSummaryStatistics incidence = over(histories, h -> aalenJohansen(h, mode));
            assertSpans(
                    risks.nextFailure().risks().get(mode).cumulativeIncidence(),
                    incidence.getMin(),
                    incidence.getMax());
        }
    }

    /** The paper forms the unit's survival as the product of the modes', each from its M-function. */
    @Test
    void unitSurvivalIsTheProductOverTheModes() {
        for (int trial = 0; trial < 200; trial++) {
            Dataset data = draw(1 + random.nextInt(8), trial % 2 == 0);
            NpiCompetingRisks risks = configure(data);
            List<Integer> history = histories(data, risks, false).iterator().next();
            double time = random.nextInt(5) + 0.5;
            long passed = Arrays.stream(unitTimes(data)).filter(t -> t < time).count();
            double lower = 1;
            double upper = 1;
            for (int mode = 0; mode < risks.modeCount(); mode++) {
                lower *= massBeyond(NestedSums.ends(history, mode, true), 2 * passed);
                upper *= massBeyond(NestedSums.ends(history, mode, false), 2 * passed);
            }
            assertSpans(risks.survival(time).unit().get(0).bounds(), lower, upper);
        }
    }

    private static double massBeyond(Map<Integer, ? extends Number> ends, long position) {
        return ends.entrySet().stream()
                .filter(end -> end.getKey() > position)
                .mapToDouble(end -> end.getValue().doubleValue())
                .sum();
    }

    @Test
    void boundsNestAsModesAreToldApart() {
        for (int trial = 0; trial < 300; trial++) {
            NpiCompetingRisks three = NpiCompetingRisks.of(draw(1 + random.nextInt(40), true));
            Bounds coarse = three.withKept(List.of("a")).nextFailure().risk("a").bounds();
            Bounds middle = three.nextFailure().risk("a").bounds();
            Bounds fine = three.withModeCount(9).nextFailure().risk("a").bounds();
            assertThat(List.of(fine.lower(), middle.lower(), coarse.lower(), coarse.upper()))
                    .isSorted();
            assertThat(List.of(middle.upper(), fine.upper())).containsOnly(coarse.upper());
        }
    }
}
