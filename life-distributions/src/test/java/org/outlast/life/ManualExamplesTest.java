package org.outlast.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.data.Sample;

/** The Java on the manual's pages stands here word for word, and so is compiled and run. */
class ManualExamplesTest {
    @ParameterizedTest
    @ValueSource(strings = {"life-fit", "forecast", "accelerated-life", "demonstration-plan"})
    void thePagesCodeIsHere(String method) throws IOException {
        String page = Files.readString(Path.of("../docs/methods", method + ".md"));
        int start = page.indexOf("```java") + "```java".length();
        assertThat(Files.readString(Path.of("src/test/java/org/outlast/life/ManualExamplesTest.java")))
                .containsIgnoringWhitespaces(page.substring(start, page.indexOf("```", start)));
    }

    @Test
    void lifeFit() {
        Sample sample = Sample.of(new double[] {1, 2, 3, 4}, new double[] {5, 5});
        LifeFit fit = LifeFitter.withDefaults().withConfidence(0.9).fit(sample);
        Estimate b10 = fit.life(0.1);
        AgeingTest ageing = AgeingTest.of(LifeData.of(sample));
        assertThat(fit.reliability(b10.lower()).lower()).isCloseTo(0.9, within(1e-7));
        assertThat(ageing.pValue()).isGreaterThan(0.05);
    }

    @Test
    void forecast() {
        LifeData fleet = LifeData.of(Sample.of(new double[] {1, 2, 3, 4}, new double[] {5, 5}));
        Forecast forecast = FleetForecaster.over(5)
                .forecast(fleet, LifeFitter.withDefaults().withShape(1));
        long most = forecast.atHorizon().upper();
        assertThat(most).isEqualTo(2);
    }

    @Test
    void acceleratedLife() {
        LifeData low = LifeData.of(Sample.complete(30, 50));
        LifeData high = LifeData.of(Sample.complete(5, 15));
        LifeFitter fitter = LifeFitter.withDefaults().withShape(1);
        AcceleratedLife model = AcceleratedLife.fit(Map.of(2.0, low, 4.0, high), StressLaw.POWER, fitter);
        Estimate inUse = model.at(1).life(0.1);
        assertThat(inUse.value()).isCloseTo(-160 * Math.log(0.9), within(1e-8));
    }

    @Test
    void demonstrationPlan() {
        ReliabilityGoal goal = new ReliabilityGoal(0.9, 1000, 0.9);
        DemonstrationPlan plan = goal.planForTime(2000, 2, 0);
        double chance = plan.chanceOfPassing(0.99);
        assertThat(chance).isCloseTo(Math.pow(0.99, 24), within(1e-12));
    }
}
