package org.outlast.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.outlast.core.NotApplicableException;
import org.outlast.core.data.Sample;

/** Complete lognormal samples make these models least squares on the logs, which can be worked by hand. */
class SeveralGroupsTest {
    private static final LifeFitter LOGNORMAL = LifeFitter.withDefaults().withDistribution(Distribution.LOGNORMAL);

    private static LifeData logs(double... values) {
        return LifeData.of(Sample.complete(Arrays.stream(values).map(Math::exp).toArray()));
    }

    @Test
    void testsOneShapeAndOneDistribution() {
        // The variances are 1 and 4 apart, 2.5 about each mean, and 4.75 about the common one.
        LifeData noFit = logs(3);
        GroupTests tests =
                GroupTests.of(List.of(logs(0, 2), noFit, logs(2, 6)), LOGNORMAL).orElseThrow();
        assertThat(tests.groups()).isEqualTo(2);
        assertThat(tests.oneShape().orElseThrow().statistic()).isCloseTo(4 * Math.log(2.5 / 2), within(1e-9));
        assertThat(tests.oneDistribution().statistic()).isCloseTo(4 * Math.log(4.75 / 2), within(1e-9));
        assertThat(tests.oneDistribution().pValue()).isCloseTo(Math.pow(2 / 4.75, 2), within(1e-9));
    }

    @Test
    void theLongestLivedMustBeatItsClosestRivalByStudentsTest() {
        LongestLived result =
                LongestLived.of(Map.of("A", logs(1, 2, 3), "B", logs(4, 5, 6), "C", logs(-9, -8, -7)), LOGNORMAL);
        double error = Math.sqrt(2.0 / 3);
        assertThat(List.of(result.group(), result.rival())).containsExactly("B", "A");
        assertThat(result.pValue()).isCloseTo(2 * TDistribution.of(4).survivalProbability(3 / error), within(1e-9));
        assertThat(Math.log(result.ratio().orElseThrow().lower())).isCloseTo(3 - 2.7764451052 * error, within(1e-6));
    }

    @Test
    void aGroupWithoutFailuresCanWin() {
        LongestLived result = LongestLived.of(
                Map.of(
                        "A", LifeFitterTest.data("left,right,count\n0,1,5\n1,2,6\n2,,9"),
                        "B", LifeFitterTest.data("left,right,count\n2,,20")),
                LifeFitter.withDefaults());
        assertThat(result.group()).isEqualTo("B");
        assertThat(result.ratio()).isEmpty();
        assertThat(result.pValue()).isLessThan(0.001);
    }

    @Test
    void theLawIsALineThroughTheLogs() {
        // The means 9, 8 and 4 give the line 12 - 2.5 x. The squares sum to 6 about the means, and to 9 about the line.
        AcceleratedLife model = AcceleratedLife.fit(
                Map.of(1.0, logs(8, 10), 2.0, logs(7, 9), 3.0, logs(3, 5)),
                StressLaw.LINEAR,
                LOGNORMAL.withLimits(LimitMethod.WALD));
        assertThat(model.slope().value()).isCloseTo(-2.5, within(1e-9));
        assertThat(model.slope().upper()).isCloseTo(-2.5 + 1.959963984540054 * Math.sqrt(1.5 / 4), within(1e-8));
        assertThat(model.at(0).curve().mu()).isCloseTo(12, within(1e-9));
        assertThat(model.at(0).curve().sigma()).isCloseTo(Math.sqrt(1.5), within(1e-9));
        assertThat(model.accelerationFactor(2, 0).value()).isCloseTo(Math.exp(5), within(1e-6));
        assertThat(model.lawFits().orElseThrow().statistic()).isCloseTo(6 * Math.log(1.5), within(1e-8));
        assertThat(model.oneSigma().orElseThrow().statistic()).isCloseTo(0, within(1e-9));
    }

    @Test
    void theSlopeIsInElectronVoltsOrIsAPower() {
        Map<Double, LifeData> two = Map.of(100.0, logs(8, 10), 200.0, logs(3, 5));
        assertThat(AcceleratedLife.fit(two, StressLaw.ARRHENIUS, LOGNORMAL)
                        .slope()
                        .value())
                .isCloseTo(5 / (11604.518 / 373.15 - 11604.518 / 473.15), within(1e-9));
        assertThat(AcceleratedLife.fit(two, StressLaw.POWER, LOGNORMAL).slope().value())
                .isCloseTo(-5 / Math.log(2), within(1e-9));
    }

    @Test
    void aStressWithoutFailuresCountsButCannotSetTheSlope() {
        LifeData sound = LifeData.of(Sample.of(new double[0], new double[] {Math.exp(12), Math.exp(12)}));
        AcceleratedLife model =
                AcceleratedLife.fit(Map.of(1.0, sound, 2.0, logs(7, 9), 3.0, logs(5, 7)), StressLaw.LINEAR, LOGNORMAL);
        assertThat(model.slope().value()).isLessThan(-3);
        assertThatThrownBy(() -> AcceleratedLife.fit(Map.of(1.0, sound, 2.0, logs(7, 9)), StressLaw.LINEAR, LOGNORMAL))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("two or more stresses");
    }
}
