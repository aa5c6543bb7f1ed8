package org.outlast.life.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Report;
import org.outlast.life.SimulatedTests;
import org.outlast.testkit.Fixtures;
import org.outlast.testkit.MethodContract;

class AcceleratedLifeMethodTest extends MethodContract {
    @Override
    protected InferenceMethod method() {
        return new AcceleratedLifeMethod();
    }

    @Override
    protected Options options() {
        return Fixtures.options(method(), "--law", "power", "--use", "1");
    }

    @Override
    protected List<Dataset> datasets() {
        return List.of(
                stresses(2, 1),
                Fixtures.csv("time,status,group\n9,censored,2\n4,failed,3\n7,failed,3\n1,failed,4\n2,failed,4"));
    }

    /** Lives that halve as the stress doubles, but for the shape and a factor on the scale at the highest. */
    private static Dataset stresses(double lastShape, double lastFactor) {
        SplittableRandom random = new SplittableRandom(3);
        Dataset.Builder data = Dataset.builder();
        SimulatedTests.RANDOMLY_CENSORED.addTo(data, "2", random, 30, 2, 1);
        SimulatedTests.RANDOMLY_CENSORED.addTo(data, "4", random, 30, 2, 0.5);
        SimulatedTests.RANDOMLY_CENSORED.addTo(data, "8", random, 30, lastShape, 0.25 * lastFactor);
        return data.build();
    }

    private Report run(Dataset data) {
        return Fixtures.run(method(), data, "--law", "power", "--use", "1");
    }

    @Test
    void carriesTheLifeToTheStressOfUse() {
        // With a constant rate the means are 40 and 10, so life goes as the stress to the power -2.
        Report report = Fixtures.run(
                method(),
                Fixtures.csv("time,group\n30,2\n50,2\n5,4\n15,4"),
                "--law",
                "power",
                "--use",
                "1",
                "--distribution",
                "exponential");
        assertThat(report.value("slope").number()).isCloseTo(-2, within(1e-9));
        assertThat(report.value("b10").number()).isCloseTo(-160 * Math.log(0.9), within(1e-8));
        assertThat(report.table("stresses").cell(1, "acceleration_factor").number())
                .isCloseTo(16, within(1e-8));
        assertThat(LifeFitMethodTest.codes(report)).contains("law-untested", "beyond-stresses");
    }

    @Test
    void warnsWhenTheSigmaOrTheLawFails() {
        assertThat(run(stresses(2, 1)).findings().get(0).warnings()).isEmpty();
        assertThat(LifeFitMethodTest.codes(run(stresses(6, 1)))).contains("sigma-differs");
        assertThat(LifeFitMethodTest.codes(run(stresses(2, 0.2)))).contains("law-does-not-fit");
    }

    @Test
    void needsALawAUseAndNumbersForNames() {
        assertThat(method().whyNotApplicable(stresses(2, 1), Options.none()).orElseThrow())
                .contains("--law and --use");
        assertThatThrownBy(() -> run(Fixtures.csv("time,group\n1,hot\n2,85")))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("\"hot\"");
        assertThatThrownBy(() -> run(Fixtures.csv("time,group\n1,0\n2,0\n3,5\n4,5")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("above 0");
    }

    /** The contract's awkward data have no numbers for names, and so never reach the fit. */
    @Test
    void awkwardTimesGiveAReportOrAReason() {
        double[][] samples = {{0, 0}, {0, 1}, {7, 7}, {1e-300, 3e-300}, {1e300, 9e300}, {1e-300, 1e300}, {1, 2}};
        for (double[] low : samples) {
            for (double[] high : samples) {
                Dataset.Builder data = Dataset.builder();
                for (int i = 0; i < 2; i++) {
                    data.add(low[i], Outcome.failed().inGroup("2"));
                    data.add(high[i], Outcome.failed().inGroup("3"));
                }
                String said;
                try {
                    said = run(data.build()).toString();
                } catch (NotApplicableException e) {
                    said = String.valueOf(e.getMessage());
                }
                assertThat(said).isNotBlank().doesNotContain("NaN", "Infinity");
            }
        }
    }
}
