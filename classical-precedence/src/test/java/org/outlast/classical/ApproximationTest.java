package org.outlast.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.outlast.classical.PrecedenceStatistic.WILCOXON_EXPECTED;
import static org.outlast.classical.PrecedenceStatistic.WILCOXON_MAX;
import static org.outlast.classical.PrecedenceStatistic.WILCOXON_MIN;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.report.Computation;

/** Holds the approximations to their documented errors, at sizes where the exact answer is still at hand. */
class ApproximationTest {
    private static final List<PrecedenceStatistic> RANK_SUMS = List.of(WILCOXON_MIN, WILCOXON_MAX, WILCOXON_EXPECTED);

    @ParameterizedTest
    @CsvSource({
        "400, 400, 400",
        "400, 400, 300",
        "500000000, 500000000, 250",
        "10, 100000, 50000",
        "3, 100000, 100000",
        "20000, 10, 4",
        "20000, 40, 40",
        "1000000, 1000, 2",
        "1000, 1000000, 10000"
    })
    void pValuesAreWithinTheStatedError(long nx, long ny, long r) {
        LifeTestPlan plan = new LifeTestPlan(nx, ny, r);
        ApproximateRankTails approximate = new ApproximateRankTails(plan);
        List<RankScore> scores =
                RANK_SUMS.stream().map(test -> RankScore.of(plan, test)).toList();
        long[][] thresholds = scores.stream()
                .map(score -> List.of(0.5, 0.05, 1e-2, 1e-4).stream()
                        .mapToLong(p ->
                                IntegerBisection.first(1, score.highest(), t -> approximate.atLeast(score, t) <= p))
                        .toArray())
                .toArray(long[][]::new);
        double[][] exact = new ExactRankTails(plan, 1e-5).atLeast(scores, thresholds, RunContext.create());
        for (int i = 0; i < 3; i++) {
            for (int t = 0; t < 4; t++) {
                assertThat(approximate.atLeast(scores.get(i), thresholds[i][t]))
                        .isCloseTo(exact[i][t], withinPercentage(0.05));
            }
        }
    }

    @Test
    void aHugeGroupAgainstTwoUnitsMeetsItsContinuousLimit() {
        // Y's two failures are uniform among X's. At the 30% and 50% points, X's rank sum is as low with chance
        // P(U1 + U2 >= 0.8) = 1 - 0.8^2 / 2, where a normal curve gives 0.688.
        Dataset data = Dataset.builder()
                .add(1, Outcome.failed().inGroup("X"), 270_000_000)
                .add(2, Outcome.failed().inGroup("Y"))
                .add(3, Outcome.failed().inGroup("X"), 180_000_000)
                .add(4, Outcome.failed().inGroup("Y"))
                .add(5, Outcome.failed().inGroup("X"), 450_000_000)
                .build();
        PrecedenceResult result = PrecedenceTests.withDefaults().test(data.sample("X"), data.sample("Y"));
        assertThat(result.outcome(WILCOXON_MIN).computation()).isEqualTo(Computation.APPROXIMATE);
        assertThat(result.outcome(WILCOXON_MIN).pValue()).isCloseTo(0.68, within(1e-7));
        assertThat(result.outcome(PrecedenceStatistic.PRECEDENCE).pValue()).isCloseTo(0.75, within(1e-7));
    }

    @Test
    void theMixtureMeetsItsContinuousLimit() {
        // The minimal score over nx tends to the sum of the two smallest of three uniforms, and that exceeds 1 with
        // chance 1/4: it is 2 D1 + D2 in uniform spacings, for which P(> t) = (2 - t)^3 / 4 from t = 1.
        LifeTestPlan plan = new LifeTestPlan(900_000_000, 3, 2);
        RankScore score = RankScore.of(plan, WILCOXON_MIN);
        for (double t : new double[] {1, 1.5, 1.99}) {
            assertThat(new ApproximateRankTails(plan).atLeast(score, Math.round(t * plan.nx())))
                    .isCloseTo(Math.pow(2 - t, 3) / 4, withinPercentage(1e-3));
        }
    }

    @Test
    void aSmoothSumMatchesTheSumOfAllTerms() {
        LongToDoubleFunction term = i -> Math.exp(-Math.pow((i - 400_000) / 30_000.0, 2)) + Math.max(0, i - 9e5) / 1e5;
        assertThat(SmoothSum.of(17, 1_000_003, term))
                .isCloseTo(
                        LongStream.rangeClosed(17, 1_000_003).mapToDouble(term).sum(), withinPercentage(1e-6));
        assertThat(SmoothSum.of(5, 4, term)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"90, 90, 90, 1.4", "120, 120, 60, 1.5", "3000, 8, 3, 3", "8, 3000, 900, 3", "100000, 100000, 50, 1.5"})
    void powersAreWithinTheStatedError(long nx, long ny, long r, double hazardRatio) {
        LifeTestPlan plan = new LifeTestPlan(nx, ny, r);
        RunContext context = RunContext.create();
        FailureLattice lattice = new FailureLattice(plan, hazardRatio, context);
        InversionLaw exact = InversionLaw.exact(lattice, context);
        InversionLaw approximate = InversionLaw.approximate(lattice, context);
        for (NullTail tail :
                new NullTails(plan, SignificanceLevel.DEFAULT, ComputeBudget.STANDARD, context).of(RANK_SUMS)) {
            RankScore score = RankScore.of(plan, tail.test());
            assertThat(approximate.chanceWithin(count -> score.mostInversions(count, tail.threshold())))
                    .isCloseTo(
                            exact.chanceWithin(count -> score.mostInversions(count, tail.threshold())), within(1e-3));
        }
    }
}
