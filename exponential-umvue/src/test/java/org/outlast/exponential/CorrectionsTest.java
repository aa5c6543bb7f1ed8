package org.outlast.exponential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.outlast.exponential.EstimateTest.estimate;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.outlast.exponential.ReferenceFormulas.Case;

/** Each test works a formula as Bartoszewicz prints it, and shows why Outlast does otherwise. */
class CorrectionsTest {
    private static double printedSeries(int p, int q, double z) {
        double sum = 0;
        double term = 1;
        for (int i = 0; i <= p; i++) {
            sum += term;
            term *= z * (i - p) / (q + i + 1);
        }
        return sum;
    }

    private static double printedV(int failures, double sum, double stop) {
        double total = 0;
        double binomial = 1;
        for (int j = 0; j <= failures && sum > j * stop; j++) {
            total += binomial * Math.pow(sum - j * stop, failures - 1);
            binomial *= (j - failures) / (j + 1.0);
        }
        return total;
    }

    @Test
    void thePrintedSeriesCannotBeSummedInDoubles() {
        assertThat(Math.abs(printedSeries(199, 9, 0.9))).isGreaterThan(1e20);
        assertThat(ReferenceFormulas.series(199, 9, BigFraction.of(9, 10)).doubleValue())
                .isCloseTo(0.0478712505419723, within(1e-16));
        assertThat(estimate(LifeTest.type2(200, 200, 10), LifeTest.type2(10, 10, 9)))
                .isCloseTo(0.0478712505419723, within(1e-15));
    }

    @Test
    void thePrintedSplineCancels() {
        Case x = new Case(Plan.TYPE1, 64, 64, 1, 48);
        Case y = new Case(Plan.TYPE2, 1, 1, 0, 8);
        double exact = ReferenceFormulas.exact(x, y);
        assertThat(Math.abs(printedV(64, 40, 0.875) / printedV(64, 48, 1) - exact))
                .isGreaterThan(0.01);
        assertThat(estimate(x.test(), y.test())).isCloseTo(exact, within(1e-13));
    }

    /** With two failures each, the first failures are uniform up to S = 1 and Z = 4, and Y's is first one time in 8. */
    @Test
    void theSecondBranchIsForZAboveS() {
        assertThat(1 - printedSeries(1, 1, 1 / 4.0)).isEqualTo(0.125);
        assertThat(estimate(LifeTest.type2(2, 2, 1), LifeTest.type2(2, 2, 4))).isCloseTo(0.125, within(1e-15));
        assertThat(1 - printedSeries(1, 1, 4))
                .as("as printed, for S = 4 and Z = 1")
                .isEqualTo(2);
    }

    @Test
    void theConditionalDensityHasItsFactorUpsideDown() {
        DoubleUnaryOperator shape = x -> printedV(3, 1.7 - 4 * x, 1 - x) / printedV(4, 1.7, 1);
        double area = 0;
        for (int i = 0; i < 10_000; i++) {
            area += shape.applyAsDouble((i + 0.5) * 0.425e-4) * 0.425e-4;
        }
        assertThat(area / 12).as("as printed").isCloseTo(1 / 144.0, within(1e-6));
        FirstFailureLaw law = FirstFailureLaw.of(LifeTest.type1(4, 4, 1, 1.7));
        assertThat(law.at(0.4, 0.6).density() / 0.425).isCloseTo(12 * shape.applyAsDouble(0.17), within(1e-12));
    }

    /** Y fails almost at once, so it all but surely fails first. */
    @Test
    void theLastCaseHasAStrayOneMinus() {
        double ratio = printedV(3, 1.5 - 3 * 0.001, 1 - 0.001) / printedV(3, 1.5, 1);
        assertThat(1 - ratio).as("as printed").isLessThan(0.01);
        assertThat(estimate(LifeTest.type1(5, 3, 1, 1.5), LifeTest.type1(5, 1, 1, 0.001)))
                .isCloseTo(ratio, within(1e-13));
    }

    @Test
    void typeOnePlansBiasTheEstimate() {
        // Under replacement the failures are Poisson, with means 1.6 and 0.375, so the mean is a plain sum.
        double mean = 0;
        double ofX = Math.exp(-1.6);
        for (int d = 0; d < 25; ofX *= 1.6 / ++d) {
            double ofY = Math.exp(-0.375);
            for (int k = 0; k < 15; ofY *= 0.375 / ++k) {
                mean += ofX * ofY * estimate(LifeTest.type1Replace(4, d, 0.4), LifeTest.type1Replace(3, k, 0.25));
            }
        }
        assertThat(mean).isCloseTo(1 / 3.0 + 2 / 3.0 * Math.exp(-1.5 * 0.75), within(1e-12));
        assertThat(mean).isCloseTo(0.550, within(5e-4));

        SplittableRandom random = new SplittableRandom(3);
        double sum = 0;
        for (int i = 0; i < 4000; i++) {
            sum += estimate(
                    new SimulationTest.Design(1, 4, 0, 0.4).draw(Plan.TYPE1, random),
                    new SimulationTest.Design(0.5, 3, 0, 0.25).draw(Plan.TYPE1, random));
        }
        assertThat(sum / 4000).isCloseTo(0.550, within(0.025));
    }
}
