package org.outlast.exponential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.NotApplicableException;
import org.outlast.core.data.Sample;
import org.outlast.exponential.ReferenceFormulas.Case;

class EstimateTest {
    private static final double[] X = {0.49, 0.64, 0.82, 0.93, 1.08, 1.99, 2.06, 2.15, 2.57, 4.75};
    private static final double[] Y = {1.34, 1.49, 1.56, 2.10, 2.12, 3.83, 3.97, 5.13, 7.21, 8.71};

    static double estimate(LifeTest x, LifeTest y) {
        return ExponentialUmvue.withDefaults().compare(x, y).estimate().orElseThrow();
    }

    private static LifeTest fluid(double[] times, double stop, double scale) {
        return LifeTest.of(
                Sample.complete(Arrays.stream(times).map(time -> time * scale).toArray())
                        .stoppedAt(stop * scale));
    }

    /** At 1e307 the total time on test is beyond a double. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-300, 1e300, 1e307})
    void insulatingFluidInAnyUnitOfTime(double scale) {
        assertThat(estimate(fluid(X, 10, scale), fluid(Y, 10, scale))).isCloseTo(0.3091176892167472, within(1e-14));
        assertThat(estimate(fluid(X, 2.06, scale), fluid(Y, 2.10, scale))).isCloseTo(0.2642562852610970, within(1e-14));
        assertThat(estimate(fluid(X, 2.5, scale), fluid(Y, 2.5, scale))).isCloseTo(0.0982742233584596, within(1e-12));
        assertThat(estimate(fluid(X, 2.5, scale), fluid(Y, 2.10, scale))).isCloseTo(0.3218234271177072, within(1e-12));
    }

    @Test
    void typeOneWithReplacement() {
        assertThat(estimate(LifeTest.type1Replace(5, 3, 10), LifeTest.type1Replace(4, 6, 8)))
                .isCloseTo(0.7664792380952381, within(1e-15));
    }

    @Test
    void allSixteenPairsEqualExactRationalArithmetic() {
        SplittableRandom random = new SplittableRandom(1);
        for (Plan xPlan : Plan.values()) {
            for (Plan yPlan : Plan.values()) {
                for (int i = 0; i < 40; i++) {
                    Case x = randomCase(xPlan, random);
                    Case y = randomCase(yPlan, random);
                    assertThat(estimate(x.test(), y.test()))
                            .as("%s and %s", x, y)
                            .isCloseTo(ReferenceFormulas.exact(x, y), within(1e-11));
                }
            }
        }
    }

    /** Times are multiples of 1/16, so that ends and knots often coincide. */
    private static Case randomCase(Plan plan, SplittableRandom random) {
        int units = random.nextInt(1, 11);
        int failures = random.nextInt(plan.isTypeOne() ? 0 : 1, units + 1);
        double time = random.nextInt(8, 33) / 16.0;
        double share = random.nextInt(1, 32) / 32.0;
        return new Case(plan, units, failures, time, share * time * (plan == Plan.TYPE1 ? failures : units));
    }

    /** The rival ends at about the time on test of X's first failure, so that no estimate is near 0 or 1. */
    @ParameterizedTest
    @CsvSource({
        "20, 0.5, 60",
        "64, 0.03, 60",
        "64, 0.5, 80",
        "64, 0.97, 250",
        "65, 0.03, 60",
        "65, 0.5, 80",
        "65, 0.97, 250",
        "200, 0.3, 100",
        "200, 0.7, 220",
        "500, 0.0021, 60",
        "500, 0.1, 60",
        "500, 0.499, 220",
        "500, 0.5, 220",
        "500, 0.8, 620",
        "500, 0.997, 1700",
        "2000000, 0.000001, 60",
        "2000000, 0.08, 80",
        "900000000, 0.055, 80"
    })
    void typeOneHoldsItsAccuracyAgainstAFixedFirstFailure(long failures, double mean, int digits) {
        Case x = new Case(Plan.TYPE1, failures + 7, failures, 1, mean * failures);
        Case y = new Case(Plan.TYPE2, 1, 1, 0, typicalFirstFailure(x));
        assertThat(estimate(x.test(), y.test())).isCloseTo(ReferenceFormulas.precise(x, y, digits), within(1e-11));
    }

    /** Only chooses where to look. */
    private static double typicalFirstFailure(Case x) {
        FirstFailureLaw law = FirstFailureLaw.of(x.test());
        double low = 0;
        double high = 1;
        for (int i = 0; i < 60; i++) {
            double middle = (low + high) / 2;
            boolean early = law.at(middle, 1 - middle).survival() > 0.5;
            low = early ? middle : low;
            high = early ? high : middle;
        }
        return low * law.end().doubleValue();
    }

    @ParameterizedTest
    @CsvSource({
        "TYPE1, 500, 100, TYPE1, 480, 90, 70",
        "TYPE1, 500, 250, TYPE2, 12, 7, 220",
        "TYPE1, 70, 60.5, TYPE1, 4, 3.25, 200",
        "TYPE1, 64, 20, TYPE1, 65, 21, 70",
        "TYPE1, 3000000, 200000, TYPE1, 3000000, 160000, 30",
        "TYPE1, 2000000, 150000, TYPE2, 4000000, 700000, 60",
        "TYPE2, 1000000, 1000000, TYPE2, 1000000, 990000, 30",
        "TYPE2, 1000000, 1000000, TYPE2, 5, 6, 40",
        "TYPE2, 1000000000, 3, TYPE2, 999999999, 2, 30"
    })
    void manyFailuresInBothGroups(Plan xPlan, long d, double xTotal, Plan yPlan, long k, double yTotal, int digits) {
        Case x = new Case(xPlan, d, d, 1, xTotal);
        Case y = new Case(yPlan, k, k, 1, yTotal);
        double expected = ReferenceFormulas.precise(x, y, digits);
        assertThat(expected).isBetween(0.01, 0.99);
        assertThat(estimate(x.test(), y.test())).isCloseTo(expected, within(1e-11));
        assertThat(estimate(y.test(), x.test())).isCloseTo(1 - expected, within(1e-11));
    }

    /** At its centre the B-spline is a normal density, to a relative 1/d² within a few units of it. */
    @ParameterizedTest
    @ValueSource(longs = {1_000_000, 1_000_000_000})
    void millionsOfFailuresSpreadEvenly(long failures) {
        LifeTest x = LifeTest.type1(failures, failures, 1, failures / 2.0);
        double least = 1.5 / failures;
        double offset = (failures / 2.0 - failures * least) / (1 - least) - failures / 2.0;
        double expected = Math.exp((failures - 1) * Math.log1p(-least) - 6 * offset * offset / failures);
        assertThat(estimate(x, LifeTest.type2(1, 1, 1.5))).isCloseTo(expected, within(1e-10));
    }

    /** With a shortfall under the stop time, the earliest failure is the largest of d spacings: Whitworth's formula. */
    @ParameterizedTest
    @CsvSource({"40, 0.5", "500, 0.25", "500, 0.0009765625", "3000000, 0.5"})
    void failuresCrowdedAtTheStopTime(long failures, double shortfall) {
        LifeTest x = LifeTest.type1(failures, failures, 1, failures - shortfall);
        double end = failures - shortfall * (Math.log((double) failures) + 0.5);
        double spacing = (failures - end) / failures / shortfall;
        double expected = 0;
        double binomial = 1;
        for (int j = 0; j < 30 && j * spacing < 1; j++) {
            expected += binomial * Math.exp((failures - 1) * Math.log1p(-j * spacing));
            binomial *= (j - failures) / (j + 1.0);
        }
        assertThat(expected).isBetween(0.3, 0.8);
        assertThat(estimate(x, LifeTest.type2(1, 1, end))).isCloseTo(expected, within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 30, 48})
    void bothGroupsWithinRoundingOfTheStopTime(int bits) {
        Case x = new Case(Plan.TYPE1, 9, 5, 1, 5 - Math.scalb(3.0, -bits));
        Case y = new Case(Plan.TYPE1, 9, 7, 1, 7 - Math.scalb(4.0, -bits));
        double expected = ReferenceFormulas.exact(x, y);
        assertThat(expected).isBetween(0.2, 0.8);
        assertThat(estimate(x.test(), y.test())).isCloseTo(expected, within(1e-11));
    }

    /** Such a sum to the power 499 underflows. The stop time is then out of reach, and the law is that of type II. */
    @Test
    void failureSumsNearZero() {
        Case x = new Case(Plan.TYPE2, 500, 500, 0, 2);
        Case y = new Case(Plan.TYPE2, 400, 400, 0, 1);
        assertThat(estimate(LifeTest.type1(1000, 500, 1, 2e-300), LifeTest.type1(800, 400, 1, 1e-300)))
                .isCloseTo(ReferenceFormulas.precise(x, y, 40), within(1e-13));
    }

    @Test
    void theTwoDirectionsSumToOneAtAnySizeAndSpread() {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 60; i++) {
            long failures = (long) Math.pow(10, random.nextDouble(0.4, 8.9));
            double room = Math.pow(10, -random.nextDouble(0.3, 11));
            double mean = random.nextBoolean() ? room : 1 - room;
            long others = failures + random.nextLong(failures / 10 + 1);
            LifeTest x = LifeTest.type1(others, failures, 1, failures * mean);
            LifeTest y = LifeTest.type1(others, others, 1, others * mean);
            assertThat(estimate(x, y) + estimate(y, x)).as("%s and %s", x, y).isCloseTo(1, within(1e-10));
            assertThat(estimate(x, x)).as("%s", x).isCloseTo(0.5, within(1e-10));
        }
    }

    @Test
    void pointMassesOfTypeOne() {
        LifeTest uniformToTwenty = LifeTest.type1Replace(2, 1, 10);
        assertThat(estimate(LifeTest.type1(4, 0, 3, 0), uniformToTwenty)).isCloseTo(12 / 20.0, within(1e-15));
        assertThat(estimate(LifeTest.type1(4, 1, 3, 2), uniformToTwenty)).isCloseTo(8 / 20.0, within(1e-15));
        assertThat(estimate(LifeTest.type1(4, 3, 3, 9), uniformToTwenty)).isCloseTo(12 / 20.0, within(1e-15));
        assertThat(estimate(LifeTest.type1(4, 3, 3, 0), uniformToTwenty)).isZero();
        assertThat(estimate(uniformToTwenty, LifeTest.type1(4, 3, 3, 0))).isOne();
    }

    @Test
    void aTieGoesToXEvenWhenRoundingHidesIt() {
        LifeTest thirds = LifeTest.type2Replace(3, 1, 0.1);
        LifeTest whole = LifeTest.type2(1, 1, 0.3);
        assertThat(estimate(thirds, whole)).isOne();
        assertThat(estimate(whole, thirds)).isOne();
        assertThat(ExponentialUmvue.withDefaults().compare(whole, thirds).tie()).isTrue();
        assertThat(estimate(whole, LifeTest.type2(1, 1, 0.3000001))).isZero();
    }

    @Test
    void withoutFailuresTheLongerTestWinsAndNothingIsFitted() {
        Comparison result =
                ExponentialUmvue.withDefaults().compare(LifeTest.type1(5, 0, 2, 0), LifeTest.type1(3, 0, 3, 0));
        assertThat(result.estimate()).hasValue(1);
        assertThat(estimate(result.y(), result.x())).isZero();
        assertThat(result.mle()).isEmpty();
        assertThat(result.bias()).isEmpty();
        assertThat(result.interval().width()).isOne();
    }

    @Test
    void aBillionUnitsNearTheLargestTime() {
        Comparison result = ExponentialUmvue.withDefaults()
                .compare(LifeTest.type1Replace(1_000_000_000, 3, 5e300), LifeTest.type1Replace(400_000_000, 6, 8e300));
        assertThat(result.x().totalTimeOnTest()).isInfinite();
        assertThat(result.estimate().orElseThrow()).isCloseTo(0.7664792380952381, within(1e-14));
        assertThat(result.mle().orElseThrow()).isCloseTo(6 / 32.0 / (6 / 32.0 + 3 / 50.0), within(1e-14));
    }

    @Test
    void scalesTooFarApartForADouble() {
        Comparison result = ExponentialUmvue.withDefaults().compare(fluid(X, 2.5, 1e300), fluid(Y, 2.5, 1e-300));
        assertThat(result.estimate().orElseThrow()).isCloseTo(1, within(1e-12));
        assertThat(result.interval().lower()).isOne();
        assertThat(estimate(result.y(), result.x())).isZero();
    }

    @Test
    void refusesATestWithoutTime() {
        assertThatThrownBy(() -> estimate(LifeTest.type2(2, 2, 0), LifeTest.type2(2, 2, 1)))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("no time on test");
    }
}
