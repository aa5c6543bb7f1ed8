package org.outlast.nonparametric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.report.Computation;

class LogRankTestTest {
    private final LogRankTest test = LogRankTest.withDefaults();

    private static double count(Dataset data, int group, IntPredicate chosen) {
        return IntStream.range(0, data.rows())
                .filter(row -> (group < 0 || data.group(row) == group) && chosen.test(row))
                .mapToLong(data::count)
                .sum();
    }

    private static double atRisk(Dataset data, int group, double time) {
        return count(data, group, row -> data.entry(row) < time && time <= data.left(row));
    }

    private static double failed(Dataset data, int group, double time) {
        return count(data, group, row -> data.right(row) == time);
    }

    private static double[] failureTimes(Dataset data) {
        return IntStream.range(0, data.rows())
                .mapToDouble(data::right)
                .filter(Double::isFinite)
                .distinct()
                .toArray();
    }

    /** Returns the statistic and its rank from the whole covariance matrix, by Gauss's elimination. */
    private static double[] byDefinition(Dataset data) {
        int k = data.groups().size();
        double[] u = new double[k];
        double[][] v = new double[k][k];
        for (double time : failureTimes(data)) {
            double n = atRisk(data, -1, time);
            double d = failed(data, -1, time);
            for (int g = 0; g < k; g++) {
                double share = atRisk(data, g, time) / n;
                u[g] += failed(data, g, time) - d * share;
                for (int h = 0; h < k && n > 1; h++) {
                    v[g][h] += d * (n - d) / (n - 1) * share * ((g == h ? 1 : 0) - atRisk(data, h, time) / n);
                }
            }
        }
        double[] result = new double[2];
        for (int g = 0; g < k; g++) {
            if (v[g][g] > 1e-9) {
                result[0] += u[g] * u[g] / v[g][g];
                result[1]++;
                for (int h = g + 1; h < k; h++) {
                    double factor = v[h][g] / v[g][g];
                    u[h] -= factor * u[g];
                    for (int j = g; j < k; j++) {
                        v[h][j] -= factor * v[g][j];
                    }
                }
            }
        }
        return result;
    }

    @Test
    void followsAHandCalculation() {
        // X expects 2/4 + 1/3 + 1/2 of its 2 failures, with variance 1/4 + 2/9 + 1/4.
        LogRankResult result = test.test(Lifetimes.sample("1 3"), Lifetimes.sample("2 4"));
        assertThat(result.groups().get(0).expected()).isCloseTo(4.0 / 3, within(1e-12));
        assertThat(result.statistic()).isCloseTo(8.0 / 13, within(1e-12));
        assertThat(result.p().value()).isCloseTo(4.0 / 6, within(1e-12));
        assertThat(result.leader()).isEqualTo("Y");
    }

    @Test
    void agreesWithTheDefinitionForAnyGroupsTiesAndEntries() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            int groups = 2 + random.nextInt(6);
            Dataset data = Lifetimes.untidy(random, groups, groups + random.nextInt(20), trial % 3 > 0);
            double[] expected = byDefinition(data);
            if (expected[1] == 0) {
                assertThatThrownBy(() -> test.test(data)).isInstanceOf(NotApplicableException.class);
            } else {
                LogRankResult result = test.test(data);
                assertThat(result.statistic()).isCloseTo(expected[0], within(1e-8));
                assertThat(result.df()).isEqualTo((int) expected[1]);
            }
        }
    }

    @Test
    void groupsThatNeverMetLoseADegreeOfFreedom() {
        LogRankResult result = test.test(Lifetimes.groups("1 3", "2 4", "10>11 10>13", "10>12 10>14"));
        assertThat(result.df()).isEqualTo(2);
        assertThat(result.statistic()).isCloseTo(16.0 / 13, within(1e-10));
        assertThat(result.pairs()).hasSize(2);
        assertThat(result.closest()).isEmpty();
    }

    /** Returns the share of all deals of the units, to groups of the same sizes, whose statistic is as large. */
    private static double everyDeal(String... groups) {
        List<String> units = List.of(String.join(" ", groups).split(" ", -1));
        double observed = byDefinition(Lifetimes.groups(groups))[0];
        int deals = 0;
        int extreme = 0;
        for (int code = 0; code < Math.pow(groups.length, units.size()); code++) {
            List<List<String>> dealt = Stream.<List<String>>generate(ArrayList::new)
                    .limit(groups.length)
                    .toList();
            for (int unit = 0, rest = code; unit < units.size(); unit++, rest /= groups.length) {
                dealt.get(rest % groups.length).add(units.get(unit));
            }
            if (IntStream.range(0, groups.length)
                    .allMatch(g -> dealt.get(g).size() == groups[g].split(" ", -1).length)) {
                deals++;
                String[] words =
                        dealt.stream().map(group -> String.join(" ", group)).toArray(String[]::new);
                extreme += byDefinition(Lifetimes.groups(words))[0] >= observed - 1e-9 ? 1 : 0;
            }
        }
        return (double) extreme / deals;
    }

    @ParameterizedTest
    @CsvSource({
        "1 2 2 3+ 4, 0.5+ 2 5 6 9+ 9+",
        "1 2 3 4 5 7 8, 6 9 10",
        "0.5+ 1 1 4 6, 1 3+ 7 8 9+",
        "1 1 3+ 3+ 3+, 1 3+ 3+ 3+ 3+ 3+"
    })
    void theExactPermutationCountsEveryDeal(String x, String y) {
        PValue p = test.test(Lifetimes.groups(x, y)).p();
        assertThat(p.computation()).isEqualTo(Computation.EXACT);
        assertThat(p.value()).isCloseTo(everyDeal(x, y), within(1e-12));
    }

    @Test
    void randomDealsOfThreeGroupsComeNearAllDeals() {
        String[] groups = {"1 2 4", "2 3+ 6", "5 7 9+"};
        double mean = IntStream.range(0, 30)
                .mapToDouble(seed ->
                        test.withSeed(seed).test(Lifetimes.groups(groups)).p().value())
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(everyDeal(groups), withinPercentage(4));
    }

    @Test
    void randomDealsOfTwoGroupsComeNearFishersExactTest() {
        // With one time of failure the deals are hypergeometric, and equal groups make them symmetric.
        Dataset data = Lifetimes.groups("1x18 2+x22", "1x10 2+x30");
        double exact = 2 * HypergeometricDistribution.of(80, 40, 28).cumulativeProbability(10);
        assertThat(IntStream.range(0, 30)
                        .mapToDouble(seed -> test.withSeed(seed).test(data).p().value())
                        .average()
                        .orElseThrow())
                .isCloseTo(exact, withinPercentage(4));
    }

    private static double efron(Dataset data, double ratio) {
        double sum = 0;
        for (double time : failureTimes(data)) {
            double d = failed(data, -1, time);
            double risk = ratio * atRisk(data, 0, time) + atRisk(data, 1, time);
            double tied = ratio * failed(data, 0, time) + failed(data, 1, time);
            sum += failed(data, 0, time) * Math.log(ratio);
            for (int k = 0; k < d; k++) {
                sum -= Math.log(risk - k / d * tied);
            }
        }
        return sum;
    }

    @ParameterizedTest
    @CsvSource({"1 2 2 3+ 4, 2 5 6 9+", "1x300 2x90 3+x50, 1x100 2x200 3x70 4+", "1>3 2>4 2>5+ 6, 2 3>7 1>6+ 8"})
    void theHazardRatioMaximisesEfronsLikelihood(String x, String y) {
        Dataset data = Lifetimes.groups(x, y);
        HazardRatio ratio = test.test(data).pairs().get(0).hazardRatio();
        double top = efron(data, ratio.estimate());
        assertThat(efron(data, ratio.estimate() * 1.0001))
                .isCloseTo(efron(data, ratio.estimate() / 1.0001), within(1e-9));
        assertThat(2 * (top - efron(data, ratio.lower()))).isCloseTo(3.841459, within(1e-6));
        assertThat(2 * (top - efron(data, ratio.upper()))).isCloseTo(3.841459, within(1e-6));
    }

    @Test
    void aGroupWithoutFailuresLeavesOneLimit() {
        Dataset data = Lifetimes.groups("1 2 3x100 9+", "9+x80");
        HazardRatio ratio = test.test(data).pairs().get(0).hazardRatio();
        assertThat(ratio.estimate()).isInfinite();
        assertThat(ratio.upper()).isInfinite();
        assertThat(2 * (efron(data, 1e12) - efron(data, ratio.lower()))).isCloseTo(3.841459, within(1e-6));
        assertThat(test.test(data, List.of("B", "A"), RunContext.create())
                        .pairs()
                        .get(0)
                        .hazardRatio()
                        .upper())
                .isCloseTo(1 / ratio.lower(), withinPercentage(1e-6));
    }

    @Test
    void aBillionUnitsGiveTheirRatio() {
        LogRankResult result = test.test(Lifetimes.groups("1x2000000 2+x498000000", "1x1000000 2+x499000000"));
        assertThat(result.pairs().get(0).hazardRatio().estimate())
                .isCloseTo(Math.log(0.996) / Math.log(0.998), within(1e-5));
    }

    @Test
    void fewFailuresInALargeFleetAreJudgedByTheBinomial() {
        // One failure among 1% of the units: chi-squared would call it significant.
        LogRankResult result = test.test(Lifetimes.groups("1+x100 2 3+x99", "1+x9900 2x9 3+x9891"));
        assertThat(result.chiSquaredP()).isLessThan(0.01);
        assertThat(result.basis()).isEqualTo(LogRankResult.Basis.BINOMIAL);
        double one = 10 * 0.01 * Math.pow(0.99, 9);
        assertThat(result.p().value()).isCloseTo(2 * (1 - Math.pow(0.99, 10)) - one, within(1e-9));
        assertThat(result.differ()).isFalse();
    }

    @Test
    void holmStepsDownAndNeverFalls() {
        assertThat(SignificanceLevels.holm(new double[] {0.04, 0.01, 0.03, 0.6}))
                .containsExactly(new double[] {0.09, 0.04, 0.09, 0.6}, within(1e-15));
    }

    @Test
    void aLeaderMustBeatEachOtherGroup() {
        String early = "1 2 3 4 5 6 7 8";
        LogRankResult clear = test.test(Lifetimes.groups(early, "11 12 13 14 15 16 17 18", early));
        assertThat(clear.leader()).isEqualTo("B");
        assertThat(clear.leaderShown()).isTrue();
        LogRankResult tied = test.test(Lifetimes.groups(early, "11 13 15 17 19 21", "12 14 16 18 20 22"));
        assertThat(tied.differ()).isTrue();
        assertThat(tied.leaderShown()).isFalse();
        assertThat(tied.closest().orElseThrow().y()).isEqualTo("B");
    }

    @Test
    void namesAWinnerAmongHundredsOfGroupsWithoutPairs() {
        String[] groups = new String[300];
        Arrays.fill(groups, "1 2 3 4");
        groups[7] = "5x20";
        LogRankResult result = test.test(Lifetimes.groups(groups));
        assertThat(result.df()).isEqualTo(299);
        assertThat(result.pairs()).isEmpty();
        assertThat(result.leader()).isEqualTo("H");
        assertThat(result.closest().orElseThrow().p().value()).isCloseTo(1.0 / 10_626, within(1e-12));
    }

    @Test
    void findsCurvesThatCross() {
        assertThat(test.test(Lifetimes.groups("1x5 2x5 20x10", "5x4 6x4 7x4 8x4 9x4"))
                        .pairs()
                        .get(0)
                        .crossing())
                .contains(new CurveCrossing(7, "B", "A"));
    }

    @Test
    void refusesWhatItCannotCompare() {
        assertThatThrownBy(() -> test.test(Lifetimes.groups("1+", "2+"))).hasMessageContaining("No unit has failed");
        assertThatThrownBy(() -> test.test(Lifetimes.groups("1+", "2 3"))).hasMessageContaining("single group");
        assertThatThrownBy(() -> test.test(Lifetimes.groups("1..2", "2"))).hasMessageContaining("life-fit");
        assertThatThrownBy(() -> test.test(Lifetimes.groups("1 2"))).isInstanceOf(NotApplicableException.class);
        assertThatThrownBy(() -> test.withAlpha(0)).isInstanceOf(InvalidInputException.class);
    }
}
