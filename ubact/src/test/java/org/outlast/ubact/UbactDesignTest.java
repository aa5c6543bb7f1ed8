package org.outlast.ubact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.ubact.UbactDesign.Power;

class UbactDesignTest {
    private final UbactDesign design = UbactDesign.withDefaults();

    @Test
    void hasTheKnownPowerAtFortyUnits() {
        List<Power> powers = design.power(
                40,
                List.of(LifeLaw.weibull(1.5), LifeLaw.gamma(2), LifeLaw.weibull(0.7), LifeLaw.exponential()),
                RunContext.create());
        assertThat(powers.get(0).ageing()).isCloseTo(0.86, within(0.03));
        assertThat(powers.get(1).ageing()).isCloseTo(0.74, within(0.04));
        assertThat(powers.get(2).antiAgeing()).isCloseTo(0.64, within(0.04));
        assertThat(powers.get(3).ageing()).isCloseTo(0.05, within(0.015));
    }

    @Test
    void censoringCostsPowerAndAnEarlyStopLeavesNone() {
        List<LifeLaw> weibull = List.of(LifeLaw.weibull(1.5));
        UbactDesign quick = design.withTrials(200);
        Power lost = quick.withCensoring(Censoring.exponential(0.25))
                .power(50, weibull, RunContext.create())
                .get(0);
        assertThat(lost.ageing()).isBetween(0.4, 0.8);
        Power stopped = quick.withCensoring(Censoring.fixedTime(0.8))
                .power(50, weibull, RunContext.create())
                .get(0);
        assertThat(stopped).isEqualTo(new Power(0, 0, 1, 200));
    }

    @Test
    void lifeLawsHaveThePapersSurvivalFunctions() {
        assertSurvival(LifeLaw.linearFailureRate(2), Math.exp(-0.6 - 2 * 0.6 * 0.6 / 2));
        assertSurvival(LifeLaw.makeham(2), Math.exp(-0.6 - 2 * (0.6 + Math.exp(-0.6) - 1)));
        assertSurvival(LifeLaw.gamma(2), 1.6 * Math.exp(-0.6));
        assertSurvival(LifeLaw.weibull(2), Math.exp(-0.36));
    }

    private static void assertSurvival(LifeLaw law, double expected) {
        long beyond = DoubleStream.generate(law.lives(new VariateStream(1)))
                .limit(100_000)
                .filter(life -> life > 0.6)
                .count();
        assertThat(beyond / 1e5).isCloseTo(expected, within(0.005));
    }

    @Test
    void givesCriticalValuesForAnySizeAndShare() {
        for (double share : new double[] {0.001, 0.999}) {
            for (Censoring law :
                    List.of(Censoring.exponential(share), Censoring.uniform(share), Censoring.fixedTime(share))) {
                for (long units : new long[] {2, 500, 1_000_000_000}) {
                    NullDistribution draws = design.withCensoring(law)
                            .withReplicates(199)
                            .nullDistribution(units, ReferenceSamples.oneThread());
                    assertThat(draws.quantile(0)).isBetween(-0.25, 0.0);
                    assertThat(draws.quantile(1)).isFinite();
                }
            }
        }
    }

    @Test
    void checksItsArguments() {
        List<Runnable> mistakes = List.of(
                () -> design.nullDistribution(1, ReferenceSamples.oneThread()),
                () -> design.power(10_001, List.of(), ReferenceSamples.oneThread()),
                () -> design.withTrials(0),
                () -> Censoring.uniform(1),
                () -> LifeLaw.weibull(0),
                () -> LifeLaw.makeham(-1));
        mistakes.forEach(mistake -> assertThatThrownBy(mistake::run).isInstanceOf(InvalidInputException.class));
    }
}
