package org.outlast.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.life.prediction.PredictedCount;
import org.outlast.testkit.Fixtures;

class FleetForecasterTest {
    private static final LifeFitter WEIBULL = LifeFitter.withDefaults();
    private static final LifeFitter EXPONENTIAL = WEIBULL.withDistribution(Distribution.EXPONENTIAL);

    @ParameterizedTest
    @CsvSource({"WEIBULL, 40", "LOGNORMAL, 40", "LOGLOGISTIC, 40", "WEIBULL, 2000"})
    void theCountIsAveragedOverTheParameters(Distribution distribution, int running) {
        Dataset data = Fixtures.csv("time,status,count\n3,failed,1\n5,failed,1\n6,failed,2\n8,failed,1\n9,failed,1\n"
                + "10,censored," + running);
        SlowLikelihood slow = new SlowLikelihood(data, distribution);
        long[] counts = {0, 3, 8, 20};
        double[] sums = new double[counts.length];
        double total = 0;
        // The nodes are even in log sigma and in z at time 10, where d(mu) d(sigma) / sigma squared is flat.
        for (double log = -3; log < 3; log += 0.05) {
            for (double z = -10; z < 1; z += 0.04) {
                double sigma = Math.exp(log);
                double mu = Math.log(10) - sigma * z;
                double weight = Math.exp(slow.at(mu, sigma));
                double chance = 1 - slow.survival(mu, sigma, 15) / slow.survival(mu, sigma, 10);
                total += weight;
                for (int i = 0; i < counts.length && weight > 0; i++) {
                    sums[i] += weight * BinomialDistribution.of(running, chance).cumulativeProbability((int) counts[i]);
                }
            }
        }
        PredictedCount count = new Fleet(
                        LifeData.of(data), WEIBULL.withDistribution(distribution), Double.POSITIVE_INFINITY, 0.05)
                .over(5, RunContext.create())
                .count();
        for (int i = 0; i < counts.length; i++) {
            assertThat(count.atMost(counts[i])).isCloseTo(sums[i] / total, within(1e-4));
        }
    }

    private static Dataset hugeFleets(int groups, int failures) {
        Dataset.Builder data = Dataset.builder();
        for (int group = 0; group < groups; group++) {
            data.add(0.5, Outcome.failed().inGroup("G" + group), failures);
            data.add(1, Outcome.censored().inGroup("G" + group), 300_000_000);
        }
        return data.build();
    }

    /** With a constant rate and rare failures the count is negative binomial, and so is a sum of such counts. */
    @ParameterizedTest
    @CsvSource({"1, 1, 1", "1, 5, 2", "1, 5, 2000", "3, 4, 2", "3, 4, 1000", "1, 4000, 3", "2, 4000, 3"})
    void rareFailuresAreNegativeBinomial(int groups, int failures, double horizon) {
        Forecast forecast = FleetForecaster.over(horizon)
                .forecast(LifeData.byGroup(hugeFleets(groups, failures)), group -> EXPONENTIAL, RunContext.create());
        PascalDistribution exact = PascalDistribution.of(groups * failures, 1 / (1 + horizon));
        Forecast.Period total = forecast.atHorizon();
        assertThat(total.expected()).isCloseTo(exact.getMean(), within(1e-4 * exact.getMean()));
        if (forecast.approximate()) {
            assertThat(exact.cumulativeProbability((int) total.lower())).isCloseTo(0.05, within(0.001));
            assertThat(exact.cumulativeProbability((int) total.upper())).isCloseTo(0.95, within(0.001));
        } else {
            assertThat(total.lower()).isEqualTo(exact.inverseCumulativeProbability(0.05));
            assertThat(total.upper()).isEqualTo(exact.inverseCumulativeProbability(0.95));
        }
        assertThat(forecast.approximate()).isEqualTo(exact.getMean() > 1000);
    }

    @Test
    void aKnownShapeBoundsAFleetWithoutFailures() {
        Forecast.Period period = FleetForecaster.over(1)
                .forecast(LifeData.of(hugeFleets(1, 0)), WEIBULL.withShape(2))
                .atHorizon();
        // The coming exposure is 3 times the past. The count is then geometric, and 0.75 to the 11th is under 0.05.
        assertThat(period).isEqualTo(new Forecast.Period(1, 0, 0, 10));
    }

    @Test
    void theWarrantyLimitEndsEachUnitsExposure() {
        LifeData data =
                LifeFitterTest.data("time,status,count\n10,failed,1\n2,censored,10\n7,censored,5\n9,censored,5");
        Forecast forecast =
                FleetForecaster.over(4).withPeriods(2).withWarrantyLimit(8).forecast(data, EXPONENTIAL);
        double atLimit = -5 * Math.expm1(-1 / 110.0);
        assertThat(forecast.units()).isEqualTo(15);
        assertThat(forecast.total().get(0).expected()).isCloseTo(atLimit - 10 * Math.expm1(-2 / 110.0), within(1e-10));
        assertThat(forecast.atHorizon().expected()).isCloseTo(atLimit - 10 * Math.expm1(-4 / 110.0), within(1e-10));
    }

    @Test
    void aGroupWithoutAFitIsLeftOutAndNamed() {
        Map<String, LifeData> groups = LifeData.byGroup(
                Fixtures.csv("time,status,group\n1,failed,A\n2,failed,A\n3,censored,A\n3,censored,B\n3,failed,C"));
        Forecast forecast = FleetForecaster.over(1).forecast(groups, group -> WEIBULL, RunContext.create());
        assertThat(forecast.groups()).containsOnlyKeys("A");
        assertThat(forecast.omitted()).containsOnlyKeys("B");
    }

    @Test
    void saysWhyThereIsNoForecast() {
        assertThatThrownBy(() -> FleetForecaster.over(1).forecast(LifeFitterTest.data("time\n1\n2"), WEIBULL))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("No unit is still running");
        LifeData seenOnce = LifeFitterTest.data("left,right,count\n0,1,2\n1,,8\n0,2,3\n2,,7");
        assertThatThrownBy(() -> FleetForecaster.over(1).forecast(seenOnce, WEIBULL))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContainingAll("no limits", "--shape");
        LifeData late = LifeFitterTest.data("entry,time,status\n234,300,failed\n232,300,censored\n10,400,failed");
        LifeFitter loglogistic = WEIBULL.withDistribution(Distribution.LOGLOGISTIC);
        assertThatThrownBy(() -> FleetForecaster.over(50).forecast(late, loglogistic))
                .hasMessageContaining("no limits");
    }

    @Test
    void eachLimitCoversAboutAsOftenAsItSays() {
        for (MeasuredRates.FleetDesign fleet : MeasuredRates.FLEETS.subList(1, 3)) {
            for (double rate : MeasuredRates.forecast(fleet, WEIBULL, 500)) {
                assertThat(rate).as(fleet.name()).isBetween(0.925, 0.985);
            }
        }
    }
}
