package org.outlast.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;
import org.outlast.testkit.Fixtures;

class LifeFitterTest {
    private static final LifeFitter WEIBULL = LifeFitter.withDefaults();
    private static final double Z = 1.959963984540054;
    private static final List<Distribution> WITH_SHAPE =
            List.of(Distribution.WEIBULL, Distribution.LOGNORMAL, Distribution.LOGLOGISTIC);

    @Test
    void aShareFailedThatBarelyGrowsGetsNoFit() {
        // Half have failed by 10, and 50.1% by 1,000: through those points the shape is 0.0006.
        Dataset data = Dataset.builder()
                .addInterval(0, 10, Outcome.failed(), 5)
                .add(10, Outcome.censored(), 5)
                .addInterval(0, 1000, Outcome.failed(), 501)
                .add(1000, Outcome.censored(), 499)
                .build();
        assertThatThrownBy(() -> LifeFitter.withDefaults().fit(LifeData.of(data)))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("barely grows with age");
    }

    @Test
    void theExponentialMeanIsTheTimeOnTestOverTheFailures() {
        LifeFit fit = WEIBULL.withDistribution(Distribution.EXPONENTIAL)
                .withLimits(LimitMethod.WALD)
                .fit(Sample.of(new double[] {1, 2, 3, 4}, new double[] {5, 5}));
        assertThat(fit.curve().mean()).isCloseTo(5, within(1e-10));
        assertThat(fit.logLikelihood()).isCloseTo(-4 * Math.log(5) - 4, within(1e-12));
        assertThat(fit.scale().upper()).isCloseTo(5 * Math.exp(Z / 2), within(1e-9));
        assertThat(fit.aicc()).isCloseTo(8 * Math.log(5) + 8 + 2 + 4.0 / 4, within(1e-10));
        assertThat(fit.curve().hazard(7)).isCloseTo(0.2, within(1e-12));
    }

    @Test
    void aCompleteLognormalHasTheMeanAndDeviationOfTheLogs() {
        LifeFitter fitter = WEIBULL.withDistribution(Distribution.LOGNORMAL);
        Sample sample = Sample.complete(Math.exp(1), Math.exp(2), Math.exp(3), Math.exp(6));
        Estimate mu = fitter.fit(sample).mu();
        assertThat(mu.value()).isCloseTo(3, within(1e-10));
        assertThat(mu.upper()).isCloseTo(3 + Math.sqrt(3.5 * Math.expm1(Z * Z / 4)), within(1e-7));
        Estimate sigma = fitter.withLimits(LimitMethod.WALD).fit(sample).sigma();
        assertThat(sigma.value()).isCloseTo(Math.sqrt(3.5), within(1e-10));
        assertThat(sigma.upper()).isCloseTo(Math.sqrt(3.5) * Math.exp(Z / Math.sqrt(8)), within(1e-9));
    }

    @Test
    void meansAreTheAreasUnderTheirCurves() {
        for (Distribution distribution : WITH_SHAPE) {
            LifeCurve curve = new LifeCurve(distribution, 0.5, 0.25);
            double area = 0;
            for (int i = 0; i < 20_000; i++) {
                area += curve.reliability((i + 0.5) / 100) / 100;
            }
            assertThat(curve.mean()).isCloseTo(area, within(1e-5));
        }
        assertThat(new LifeCurve(Distribution.LOGLOGISTIC, 0, 1).mean()).isInfinite();
    }

    @ParameterizedTest
    @EnumSource(SimulatedTests.class)
    void fitsAndLimitsAgreeWithASlowSearch(SimulatedTests design) {
        for (Distribution distribution : WITH_SHAPE) {
            Dataset data = design.draw(new SplittableRandom(4), 20, 2.5);
            SlowLikelihood slow = new SlowLikelihood(data, distribution);
            LifeFit fit = WEIBULL.withDistribution(distribution).fit(LifeData.of(data));
            double top =
                    SlowLikelihood.peak(log -> SlowLikelihood.peak(mu -> slow.at(mu, Math.exp(log)), -2, 2), -3, 1);
            assertThat(fit.logLikelihood()).isCloseTo(top, within(1e-8));
            assertThat(slow.at(fit.curve().mu(), fit.curve().sigma())).isCloseTo(top, within(1e-8));
            double floor = top - Z * Z / 2;
            for (double sigma : ends(fit.sigma())) {
                assertThat(SlowLikelihood.peak(mu -> slow.at(mu, sigma), -4, 4)).isCloseTo(floor, within(1e-6));
            }
            for (double life : ends(fit.life(0.1))) {
                assertThat(through(slow, life, 0.1)).isCloseTo(floor, within(1e-6));
            }
            for (double failed : ends(fit.fractionFailed(0.8))) {
                assertThat(through(slow, 0.8, failed)).isCloseTo(floor, within(1e-6));
            }
        }
    }

    private static double[] ends(Estimate estimate) {
        assertThat(estimate.value()).isStrictlyBetween(estimate.lower(), estimate.upper());
        return new double[] {estimate.lower(), estimate.upper()};
    }

    private static double through(SlowLikelihood slow, double time, double fraction) {
        double z = Math.log(new LifeCurve(slow.distribution(), 0, 1).life(fraction));
        return SlowLikelihood.peak(log -> slow.at(Math.log(time) - Math.exp(log) * z, Math.exp(log)), -4, 2);
    }

    @ParameterizedTest
    @EnumSource(names = {"RANDOMLY_CENSORED", "LATE_ENTRY"})
    void manyRowsGiveTheSumOfTheirTerms(SimulatedTests design) {
        Dataset data = design.draw(new SplittableRandom(1), 40_000, 3);
        for (Distribution distribution : WITH_SHAPE) {
            LifeFit fit = WEIBULL.withDistribution(distribution).fit(LifeData.of(data));
            assertThat(fit.logLikelihood())
                    .isCloseTo(
                            new SlowLikelihood(data, distribution)
                                    .at(fit.curve().mu(), fit.curve().sigma()),
                            within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e12})
    void theUnitOfTimeChangesNothing(double unit) {
        double[] failures = {11, 35, 49, 170, 329};
        double[] running = {100, 400, 400};
        for (Distribution distribution : Distribution.values()) {
            LifeFitter fitter = WEIBULL.withDistribution(distribution);
            LifeFit plain = fitter.fit(Sample.of(failures, running));
            LifeFit scaled = fitter.fit(Sample.of(times(failures, unit), times(running, unit)));
            assertThat(scaled.shape().upper()).isCloseTo(plain.shape().upper(), withinPercentage(1e-7));
            assertThat(scaled.life(0.1).lower()).isCloseTo(plain.life(0.1).lower() * unit, withinPercentage(1e-7));
        }
    }

    private static double[] times(double[] values, double unit) {
        return Arrays.stream(values).map(value -> value * unit).toArray();
    }

    @Test
    void twoFailuresHaveTheirClosedForm() {
        // The shape is 2 x / log(t2 / t1), where x tanh x = 1.
        for (double ratio : new double[] {1 + 1e-6, 1.05, 1e9}) {
            assertThat(WEIBULL.fit(Sample.complete(3, 3 * ratio)).shape().value())
                    .isCloseTo(2 * 1.19967864025773 / Math.log(ratio), withinPercentage(1e-6));
        }
    }

    @Test
    void hairlineIntervalsGiveTheFitOfExactTimes() {
        Dataset.Builder data = Dataset.builder();
        for (double time : new double[] {2, 3, 5, 9}) {
            data.addInterval(time, time * (1 + 1e-10), Outcome.failed(), 1);
        }
        assertThat(WEIBULL.fit(LifeData.of(data.build())).shape().upper())
                .isCloseTo(WEIBULL.fit(Sample.complete(2, 3, 5, 9)).shape().upper(), within(1e-7));
    }

    @Test
    void twoInspectionsAreMatchedExactlyAndMayLeaveNoUpperLimit() {
        LifeFit fit = WEIBULL.fit(data("left,right,count\n0,1,2\n1,,8\n0,2,3\n2,,7"));
        assertThat(fit.reliability(1).value()).isCloseTo(0.8, within(1e-9));
        assertThat(fit.reliability(2).value()).isCloseTo(0.7, within(1e-9));
        assertThat(fit.shape().lower()).isZero();
        assertThat(fit.life(0.5).upper()).isInfinite();
        assertThat(fit.life(0.01).lower()).isZero();
    }

    @Test
    void aFailureAtZeroIsLeftCensoredAtTheFirstStep() {
        assertThat(WEIBULL.fit(Sample.complete(0, 4, 6, 10)).logLikelihood())
                .isCloseTo(WEIBULL.fit(data("left,right\n0,2\n4,4\n6,6\n10,10")).logLikelihood(), within(1e-12));
    }

    @Test
    void aModeTakesTheOthersAsCensoring() {
        LifeData seal =
                data("time,cause\n2,seal\n3,wire\n5,seal\n6,seal|wire\n9,").forMode("seal");
        assertThat(WEIBULL.fit(seal).curve())
                .isEqualTo(WEIBULL.fit(Sample.of(new double[] {2, 5}, new double[] {3, 6, 9}))
                        .curve());
    }

    @Test
    void dataWithoutAMaximumGetAReason() {
        assertReason("time,status\n5,censored\n6,censored", "No unit failed");
        assertReason("time,status\n5,censored\n6,failed\n6,failed\n6,censored", "at one age");
        assertReason("left,right\n1,5\n3,8\n2,", "at one age");
        assertReason("left,right\n0,1\n2,\n0,3\n4,", "no older");
        assertReason("entry,time,status\n1,1.01,failed\n1,1.02,failed\n1,1000,censored", "keeps rising");
    }

    private static void assertReason(String csv, String words) {
        assertThatThrownBy(() -> WEIBULL.fit(data(csv)))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContainingAll(words, "--shape");
    }

    @Test
    void aKnownShapeFitsOneFailureAndBoundsNone() {
        LifeFitter known = WEIBULL.withShape(2).withConfidence(0.9);
        assertThat(known.fit(Sample.of(new double[] {4}, new double[] {3}))
                        .scale()
                        .value())
                .isCloseTo(5, within(1e-9));
        LifeData sound = data("entry,time,status\n0,3,censored\n3,5,censored");
        assertThat(Math.exp(known.zeroFailureBound(sound).orElseThrow().mu()))
                .isCloseTo(5 / Math.sqrt(Math.log(10)), within(1e-12));
        assertThat(WEIBULL.zeroFailureBound(sound)).isEmpty();
    }

    @Test
    void refusesOptionsThatMakeNoSense() {
        assertThatThrownBy(() -> WEIBULL.withShape(2).withDistribution(Distribution.LOGNORMAL))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> WEIBULL.withConfidence(95)).hasMessageContaining("between 0 and 1");
        assertThatThrownBy(() -> WEIBULL.fit(Sample.complete(1, 2)).life(10)).hasMessageContaining("between 0 and 1");
    }

    @Test
    void plotsTheMiddleOfEachStepAndTurnbullsEstimate() {
        LifeCurve any = new LifeCurve(Distribution.WEIBULL, 0, 1);
        assertThat(fractions(data("time,status\n1,failed\n2,censored\n3,failed\n4,failed"), any))
                .containsExactly(new double[] {0.125, 0.4375, 0.8125}, within(1e-12));
        // Seen once each: 1 of 4, then 3 of 4 and 1 of 4, which pool to a half.
        assertThat(fractions(data("left,right,count\n0,1,1\n1,,3\n0,2,3\n2,,1\n0,3,1\n3,,3"), any))
                .containsExactly(new double[] {0.25, 0.5}, within(1e-4));
        // Two are at risk at time 2; the curve has exp(-1) left at the first entry.
        assertThat(fractions(data("entry,time,status\n1,2,failed\n1,4,censored\n3,5,censored"), any))
                .containsExactly(new double[] {1 - 0.75 / Math.E}, within(1e-12));
        // No unit is watched between 0.5 and 1, so the curve starts afresh.
        assertThat(fractions(data("entry,time,status\n0,0.5,failed\n1,2,failed\n1,4,failed"), any))
                .containsExactly(new double[] {1 - 0.75 / Math.E, 1 - 0.25 / Math.E}, within(1e-12));
    }

    @Test
    void lackOfFitComparesFailuresWithTheHazardThatUnitsMet() {
        // At a rate of 0.5, the 20, 15, 10 and 5 units at risk in the four spans expect 10, 7.5, 5 and 2.5 failures.
        LifeCurve curve = new LifeCurve(Distribution.EXPONENTIAL, Math.log(2), 1);
        LackOfFit exact =
                LackOfFit.of(data("time,count\n1,5\n2,5\n3,5\n4,5"), curve).orElseThrow();
        assertThat(exact.deviance()).isCloseTo(10 * Math.log(2.0 / 3) + 10, within(1e-10));
        assertThat(exact.worst().expected()).isCloseTo(10, within(1e-10));
        // A unit that failed within the first span met, on average, the mean of an exponential cut off at 0.5.
        LackOfFit inspected = LackOfFit.of(data("left,right,count\n0,1,5\n1,2,5\n2,3,5\n3,4,5\n4,,90"), curve)
                .orElseThrow();
        assertThat(inspected.worst().expected()).isCloseTo(52.5 + 5 * (1 - 0.5 / Math.expm1(0.5)), within(1e-10));
        assertThat(LackOfFit.of(data("time\n1\n2\n3"), curve)).isEmpty();
    }

    private static double[] fractions(LifeData data, LifeCurve curve) {
        return PlottingPosition.of(data, curve, 100).stream()
                .mapToDouble(PlottingPosition::fractionFailed)
                .toArray();
    }

    static LifeData data(String csv) {
        return LifeData.of(Fixtures.csv(csv));
    }
}
