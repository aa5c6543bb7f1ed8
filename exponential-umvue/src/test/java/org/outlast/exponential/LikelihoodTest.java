package org.outlast.exponential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.survival.Bounds;

class LikelihoodTest {
    private static final ExponentialUmvue METHOD = ExponentialUmvue.withDefaults();
    private static final double Z = 1.959963984540054;

    @Test
    void twoTypeTwoPlansGiveTheFInterval() {
        Comparison result =
                METHOD.withConfidence(0.9).compare(LifeTest.type2(10, 7, 14), LifeTest.type2Replace(5, 4, 4));
        double rateRatio = 4 / 20.0 / (7 / 14.0);
        FDistribution pivot = FDistribution.of(8, 14);
        assertThat(result.intervalKind()).isEqualTo(IntervalKind.EXACT_F);
        assertThat(result.isUmvue()).isTrue();
        assertThat(result.bias()).hasValue(0);
        assertThat(result.mle().orElseThrow()).isCloseTo(0.2 / 0.7, within(1e-15));
        assertThat(pivot.cumulativeProbability(odds(result.interval().lower()) / rateRatio))
                .isCloseTo(0.05, within(1e-12));
        assertThat(pivot.cumulativeProbability(odds(result.interval().upper()) / rateRatio))
                .isCloseTo(0.95, within(1e-12));
    }

    @Test
    void twoPoissonCountsGiveTheConditionalBinomialInterval() {
        Comparison result = METHOD.compare(LifeTest.type1Replace(5, 3, 10), LifeTest.type1Replace(4, 6, 8));
        double low = odds(result.interval().lower()) * 32 / 50;
        double high = odds(result.interval().upper()) * 32 / 50;
        assertThat(result.intervalKind()).isEqualTo(IntervalKind.CONDITIONAL_BINOMIAL);
        assertThat(result.isUmvue()).isFalse();
        assertThat(BinomialDistribution.of(9, low / (1 + low)).survivalProbability(5))
                .isCloseTo(0.025, within(1e-12));
        assertThat(BinomialDistribution.of(9, high / (1 + high)).cumulativeProbability(6))
                .isCloseTo(0.025, within(1e-12));
    }

    @Test
    void theProfileIsTheLikelihoodMaximisedOverTheSumOfTheRates() {
        Comparison result = METHOD.compare(LifeTest.type1(10, 8, 2.5, 10), LifeTest.type2(10, 4, 19));
        double peak = logLikelihood(8 / 15.0, 4 / 19.0);
        for (double p : new double[] {
            0.1, 0.6, result.interval().lower(), result.interval().upper()
        }) {
            double best = Double.NEGATIVE_INFINITY;
            for (double sum = 0.3; sum < 1.5; sum += 1e-5) {
                best = Math.max(best, logLikelihood(sum * (1 - p), sum * p));
            }
            assertThat(result.relativeLikelihood(p)).isCloseTo(Math.exp(best - peak), within(1e-9));
        }
        assertThat(result.intervalKind()).isEqualTo(IntervalKind.PROFILE_LIKELIHOOD);
        assertThat(result.relativeLikelihood(result.interval().lower())).isCloseTo(Math.exp(-Z * Z / 2), within(1e-12));
        assertThat(result.relativeLikelihood(result.interval().upper())).isCloseTo(Math.exp(-Z * Z / 2), within(1e-12));
        assertThat(result.relativeLikelihood(0)).isZero();
        assertThat(result.relativeLikelihood(1)).isZero();
    }

    private static double logLikelihood(double xRate, double yRate) {
        return 8 * Math.log(xRate) - 15 * xRate + 4 * Math.log(yRate) - 19 * yRate;
    }

    /** With equal times on test the likelihood is (1 - p)^3. */
    @Test
    void aGroupWithoutFailuresHasAOneSidedInterval() {
        LifeTest failing = LifeTest.type1Replace(2, 3, 5);
        Comparison profile = METHOD.compare(failing, LifeTest.type1(2, 0, 5, 0));
        assertThat(profile.mle()).hasValue(0);
        assertThat(profile.interval().lower()).isZero();
        assertThat(profile.interval().upper()).isCloseTo(1 - Math.exp(-Z * Z / 6), within(1e-14));
        assertThat(profile.relativeLikelihood(0.5)).isCloseTo(0.125, within(1e-15));
        Bounds exact = METHOD.compare(LifeTest.type1Replace(2, 0, 5), failing).interval();
        assertThat(exact.lower()).isCloseTo(Math.cbrt(0.025), within(1e-14));
        assertThat(exact.upper()).isOne();
    }

    @Test
    void allThreeIntervalsAreNormalAtABillionFailures() {
        long many = 1_000_000_000;
        double margin = Z * Math.sqrt(2.0 / many) / 4;
        LifeTest fixed = LifeTest.type2Replace(1, many, 1);
        LifeTest timed = LifeTest.type1Replace(1, many, 1);
        for (LifeTest[] pair : new LifeTest[][] {{fixed, fixed}, {timed, timed}, {fixed, timed}}) {
            Bounds interval = METHOD.compare(pair[0], pair[1]).interval();
            assertThat(interval.lower()).isCloseTo(0.5 - margin, within(1e-9));
            assertThat(interval.upper()).isCloseTo(0.5 + margin, within(1e-9));
        }
    }

    /** The fitted rates are 1 and 0.5. */
    @Test
    void theBiasIsThatAtTheFittedRates() {
        LifeTest x = LifeTest.type1Replace(4, 2, 0.5);
        LifeTest y = LifeTest.type1(4, 1, 0.625, 0.125);
        assertThat(bias(x, y)).isCloseTo(-Math.exp(-3) / 3, within(1e-15));
        assertThat(bias(LifeTest.type2(3, 3, 3), y)).isCloseTo(2 * Math.exp(-3.75) / 3, within(1e-15));
        assertThat(bias(x, LifeTest.type1Replace(2, 1, 1))).isCloseTo(2 * Math.exp(-3) / 3, within(1e-15));
    }

    @Test
    void checksItsArguments() {
        assertThatThrownBy(() -> METHOD.withConfidence(1)).isInstanceOf(InvalidInputException.class);
        Comparison result = METHOD.compare(LifeTest.type2(1, 1, 1), LifeTest.type2(1, 1, 2));
        assertThatThrownBy(() -> result.relativeLikelihood(Double.NaN)).isInstanceOf(InvalidInputException.class);
    }

    private static double bias(LifeTest x, LifeTest y) {
        return METHOD.compare(x, y).bias().orElseThrow();
    }

    private static double odds(double probability) {
        return probability / (1 - probability);
    }
}
