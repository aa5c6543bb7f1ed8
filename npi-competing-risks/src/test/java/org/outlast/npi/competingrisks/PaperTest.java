package org.outlast.npi.competingrisks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.survival.Bounds;
import org.outlast.testkit.Fixtures;

/** The tables, examples and equations of "Nonparametric predictive inference for competing risks". */
class PaperTest {
    private static NpiCompetingRisks example(String name) {
        return NpiCompetingRisks.of(Fixtures.csv(Path.of(System.getProperty("outlast.root"), "examples/data", name)));
    }

    private static NextFailure inOrder(String modes) {
        Dataset.Builder data = Dataset.builder().declareCause("1").declareCause("2");
        for (int i = 0; i < modes.length(); i++) {
            data.add(i + 1, Outcome.failed().causedBy(modes.substring(i, i + 1)));
        }
        return NpiCompetingRisks.of(data.build()).nextFailure();
    }

    static void assertBounds(Bounds actual, double lower, double upper, double tolerance) {
        assertThat(actual.lower()).as("lower").isCloseTo(lower, within(tolerance));
        assertThat(actual.upper()).as("upper").isCloseTo(upper, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({
        "11122,0.3972,0.8056", "11212,0.3833,0.7917", "11221,0.3556,0.7639", "12112,0.3750,0.7833",
        "12121,0.3472,0.7556", "12211,0.3333,0.7417", "21112,0.3694,0.7778", "21121,0.3417,0.7500",
        "21211,0.3278,0.7361", "22111,0.3194,0.7278"
    })
    void table1(String ordering, double lower, double upper) {
        NextFailure next = inOrder(ordering);
        assertBounds(next.risk("1").bounds(), lower, upper, 5e-5);
        assertBounds(next.risk("2").bounds(), 1 - upper, 1 - lower, 5e-5);
        assertThat(next.indication()).isEqualTo(Indication.WEAK);
    }

    /** The paper's 0.4084 is the difference of two rounded bounds. */
    @Test
    void imprecisionOfExample1() {
        assertThat(inOrder("12121").risk("1").bounds().width()).isCloseTo(49.0 / 120, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({
        "appliance.csv,9,9,0.4358,0.5804",
        "appliance.csv,9,other,0.4196,0.5642",
        "appliance.csv,9 6,9,0.3915,0.5804",
        "appliance.csv,9 6,6,0.1749,0.3279",
        "appliance.csv,9 6,other,0.2265,0.3808",
        "appliance-progressive.csv,9,9,0.4658,0.6258",
        "appliance-progressive.csv,9 6,9,0.4109,0.6258",
        "appliance-progressive.csv,9 6,6,0.1668,0.3349",
        "appliance-progressive.csv,9 6,other,0.1906,0.3593"
    })
    void examples2To4(String file, String kept, String mode, double lower, double upper) {
        NextFailure next = example(file).withKept(List.of(kept.split(" "))).nextFailure();
        assertBounds(next.risk(mode).bounds(), lower, upper, 5e-5);
    }

    @Test
    void indicationsOfExamples2And3() {
        NpiCompetingRisks risks = example("appliance.csv");
        assertThat(risks.withKept(List.of("9")).nextFailure().indication()).isEqualTo(Indication.WEAK);
        NextFailure three = risks.withKept(List.of("9", "6")).nextFailure();
        assertThat(three.indication()).isEqualTo(Indication.STRONG);
        assertThat(three.ranked()).extracting(ModeRisk::failures).containsExactly(17L, 9L, 7L);
    }

    @Test
    void equations9And10AndTheImprecision() {
        Random random = new Random(9);
        for (int n = 1; n < 80; n++) {
            StringBuilder ordering = new StringBuilder();
            double[] sums = new double[2];
            for (int rank = 1; rank <= n; rank++) {
                int mode = random.nextInt(2);
                ordering.append(mode + 1);
                sums[mode] += (n + 1.0 - rank) / (n + 2 - rank) / (n + 1);
            }
            Bounds bounds = inOrder(ordering.toString()).risk("1").bounds();
            assertBounds(bounds, sums[0], 1 - sums[1], 1e-14);
            double harmonic =
                    IntStream.rangeClosed(1, n + 1).mapToDouble(i -> 1.0 / i).sum();
            assertThat(bounds.width()).isCloseTo(harmonic / (n + 1), within(1e-14));
        }
    }

    @Test
    void applianceWithEverySeenAndUnseenMode() {
        NpiCompetingRisks seen = example("appliance.csv");
        assertBounds(seen.nextFailure().risk("9").bounds(), 0.2722098086, 0.5804299204, 1e-10);
        NextFailure all = seen.withModeCount(18).nextFailure();
        assertBounds(all.risk("9").bounds(), 0.1287266470, 0.5804299204, 1e-10);
        assertBounds(all.risk("unseen").bounds(), 0, 0.1445899426, 1e-10);
        assertBounds(seen.survival(3000).mode("9").get(0).bounds(), 0.6366610765, 0.6897161662, 1e-10);
    }

    @Test
    void lowerSurvivalIsNotEquation3AsPrinted() {
        Dataset data = Fixtures.csv("time,status\n3,failed\n4,censored\n6,failed\n7,censored\n8,failed\n9,failed");
        List<SurvivalPoint> curve = NpiCompetingRisks.of(data)
                .survival(0, 1.5, 3.5, 5, 6.5, 7.5, 8.5, 9.5)
                .unit();
        int[] lower = {35, 30, 25, 24, 18, 16, 8, 0};
        int[] upper = {35, 35, 30, 30, 24, 24, 16, 8};
        for (int i = 0; i < lower.length; i++) {
            assertBounds(curve.get(i).bounds(), lower[i] / 35.0, upper[i] / 35.0, 1e-15);
        }
        // After the last unit, (3) gives 1/7 * 1 * 6/5 * 4/3 = 8/35. The M-function has no left end beyond that unit.
        assertThat(NestedSums.ends(List.of(0, -1, 0, -1, 0, 0), 0, true).keySet())
                .allMatch(position -> position <= 11);
    }

    @Test
    void bernoulliDataGiveNarrowerBoundsInExample3() {
        NextFailure next = example("appliance.csv").withKept(List.of("9", "6")).nextFailure();
        assertBounds(next.bernoulli().get(1), 17.0 / 34, 18.0 / 34, 1e-15);
        assertThat(next.risks().get(1).imprecision()).isCloseTo(0.5804 - 0.3915, within(1e-4));
    }
}
