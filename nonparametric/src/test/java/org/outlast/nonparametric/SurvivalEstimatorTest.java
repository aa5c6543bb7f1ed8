package org.outlast.nonparametric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.survival.Bounds;

class SurvivalEstimatorTest {
    private static SurvivalCurve curve(String words) {
        return curve(Lifetimes.groups(words));
    }

    private static SurvivalCurve curve(Dataset data) {
        return SurvivalEstimator.withDefaults()
                .estimate(data)
                .values()
                .iterator()
                .next();
    }

    private static double survival(SurvivalCurve curve, double time) {
        return curve.at(time).orElseThrow().survival();
    }

    private static Bounds limits(SurvivalCurve curve, double time) {
        return curve.at(time).orElseThrow().limits().orElseThrow();
    }

    @Test
    void followsAHandCalculation() {
        SurvivalCurve curve = curve("1 2+ 3 3+ 5+");
        double survival = 4.0 / 5 * 2 / 3;
        double spread = Math.exp(1.959964 * Math.sqrt(1.0 / 20 + 1.0 / 6) / -Math.log(survival));
        assertThat(survival(curve, 3)).isCloseTo(survival, within(1e-15));
        assertThat(curve.step(1).atRisk()).hasValue(3);
        assertThat(limits(curve, 4).lower()).isCloseTo(Math.pow(survival, spread), within(1e-7));
        assertThat(limits(curve, 4).upper()).isCloseTo(Math.pow(survival, 1 / spread), within(1e-7));
        assertThat(curve.restrictedMean().lower()).isCloseTo(1 + 2 * 0.8 + 2 * survival, within(1e-14));
        assertThat(curve.median().time()).isInfinite();
        assertThat(curve.censoringTimes()).containsExactly(2, 3, 5);
        assertThat(curve.at(5.1)).isEmpty();
    }

    @Test
    void theMedianOfCompleteDataIsTheUsualOne() {
        assertThat(curve("1 2 7").median().time()).isEqualTo(2);
        assertThat(curve("1 2 4 9").median().time()).isEqualTo(3);
        assertThat(survival(curve("1 2 4 9"), 100)).isZero();
    }

    @Test
    void limitsAreBinomialWhereGreenwoodHasNone() {
        assertThat(limits(curve("5+x10"), 5).lower()).isCloseTo(0.691503, within(1e-6));
        assertThat(limits(curve("5x10"), 5).upper()).isCloseTo(0.308497, within(1e-6));
        assertThat(limits(curve("1 2 3"), 3).upper())
                .isEqualTo(limits(curve("1 2 3"), 2).upper());
    }

    @Test
    void aUnitIsAtRiskOnlyAfterItsEntry() {
        SurvivalCurve curve = curve("2 4 6+ 2>4 3>5+");
        assertThat(curve.step(0).atRisk()).hasValue(3);
        assertThat(survival(curve, 4)).isCloseTo(2.0 / 3 * 2 / 4, within(1e-15));
        assertThat(curve.thinStartUntil()).isEmpty();
    }

    @Test
    void noticesAThinStartAndAGap() {
        SurvivalCurve curve = curve("1>2 1>3 5>8x10 5>9+x10");
        assertThat(curve.start()).isEqualTo(1);
        assertThat(curve.thinStartUntil()).hasValue(3);
        assertThat(curve.gaps()).containsExactly(new Bounds(3, 5));
        assertThat(curve("1>2..3 5>7..8x10 5>9+x10").thinStartUntil()).hasValue(3);
    }

    @Test
    void turnbullIsUndefinedInsideAnIntervalThatHoldsMass() {
        // The likelihood p q^2 (p + q) of the intervals (1, 2] and (3, 4] is highest at p = 1/3.
        SurvivalCurve curve = curve("0..2 3..5x2 1..4");
        assertThat(survival(curve, 1)).isEqualTo(1);
        assertThat(curve.at(1.5)).isEmpty();
        assertThat(survival(curve, 2.5)).isCloseTo(2.0 / 3, within(1e-8));
        assertThat(survival(curve, 4)).isZero();
        assertThat(curve.median().earliest()).isEqualTo(3);
        assertThat(curve.median().time()).isEqualTo(4);
        assertThat(curve.restrictedMean().lower()).isCloseTo(7.0 / 3, within(1e-8));
        assertThat(curve.restrictedMean().upper()).isCloseTo(10.0 / 3, within(1e-8));
    }

    @Test
    void unitsSeenOncePoolTheirViolators() {
        // Found failed: 1 of 4 at age 1, 3 of 4 at 2, 1 of 4 at 3, 3 of 4 at 4.
        SurvivalCurve curve = curve("0..1 1+x3 0..2x3 2+ 0..3 3+x3 0..4x3 4+");
        assertThat(DoubleStream.of(1, 2, 3, 4).map(age -> survival(curve, age)).toArray())
                .containsExactly(new double[] {0.75, 0.5, 0.5, 0.25}, within(1e-8));
    }

    @Test
    void intervalsThatDoNotOverlapGiveKaplanAndMeier() {
        SurvivalCurve exact = curve("1x3 2+ 3x2 2>4 4+x3 5 3>6+");
        SurvivalCurve inspected = curve("0.5..1x3 2+ 3x2 2>3.5..4 4+x3 4..5 3>6+");
        for (double age : new double[] {0.2, 1, 3, 4, 5, 6}) {
            assertThat(survival(inspected, age)).isCloseTo(survival(exact, age), within(1e-8));
        }
        assertThat(limits(inspected, 5).lower()).isCloseTo(limits(exact, 5).lower(), within(1e-7));
    }

    @Test
    void noMassPlacedAnywhereRaisesTheLikelihood() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 100; trial++) {
            Dataset.Builder rows = Dataset.builder().add(40, Outcome.censored()).addInterval(0, 3, Outcome.failed(), 1);
            for (int i = 0; i < 40; i++) {
                int entry = trial % 2 * random.nextInt(6);
                int left = entry + 1 + random.nextInt(15);
                boolean failed = random.nextInt(5) > 0;
                double right = failed ? left + random.nextInt(8) : Double.POSITIVE_INFINITY;
                rows.addLate(entry, left, right, failed ? Outcome.failed() : Outcome.censored(), 1 + random.nextInt(3));
            }
            Dataset data = rows.build();
            SurvivalCurve curve = curve(data);
            double[] mass = new double[100];
            double left = 1;
            for (int step = 0; step < curve.steps(); step++) {
                mass[(int) (curve.stepStart(step) + curve.step(step).time())] =
                        left - curve.step(step).survival();
                left = curve.step(step).survival();
            }
            mass[99] = left;
            for (int half = 0; half < 100; half++) {
                assertThat(slope(data, mass, half / 2.0)).isLessThan(1e-4);
            }
        }
    }

    /** Returns the slope of the log-likelihood in the mass at an age. The masses lie on a grid of halves. */
    private static double slope(Dataset data, double[] mass, double age) {
        double slope = 0;
        for (int row = 0; row < data.rows(); row++) {
            double inside = 0;
            double entered = 0;
            for (int half = 0; half < mass.length; half++) {
                inside += holds(data, row, half / 2.0) ? mass[half] : 0;
                entered += seen(data, row, half / 2.0) ? mass[half] : 0;
            }
            slope += data.count(row)
                    * ((holds(data, row, age) ? 1 / inside : 0) - (seen(data, row, age) ? 1 / entered : 0));
        }
        return slope;
    }

    private static boolean holds(Dataset data, int row, double age) {
        return age == data.right(row) || (age < data.right(row) && (age > data.left(row) || data.left(row) == 0));
    }

    private static boolean seen(Dataset data, int row, double age) {
        return age > data.entry(row) || data.entry(row) == 0;
    }
}
