package org.outlast.ubact.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.chart.Chart;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.testkit.Fixtures;
import org.outlast.testkit.MethodContract;

class UbactDesignMethodTest extends MethodContract {
    @Override
    protected InferenceMethod method() {
        return new UbactDesignMethod();
    }

    @Override
    protected Options options() {
        return Fixtures.options(
                method(),
                "--n",
                "12",
                "--sizes",
                "6",
                "--censoring",
                "uniform",
                "--replicates",
                "399",
                "--trials",
                "25");
    }

    private Report run(String words) {
        return Fixtures.run(method(), Dataset.empty(), words.split(" "));
    }

    @Test
    void givesCriticalValuesPowerAndEfficacies() {
        Report report = run("--n 40 --sizes 10");
        assertThat(report.value("critical_ageing").number()).isCloseTo(-0.134, within(0.003));
        assertThat(report.value("critical_anti_ageing").number()).isCloseTo(0.183, within(0.012));
        assertThat(report.table("percentiles").cell(0, "percentile_50").number())
                .isCloseTo(-0.098, within(0.004));
        assertThat(report.table("power").cell(1, "weibull").number()).isCloseTo(0.86, within(0.03));
        assertThat(report.table("efficacy").cell(1, "efficacy").number()).isCloseTo(0.2295, within(1e-4));
        assertThat(report.table("efficacy").cell(0, "signed_efficacy").number()).isCloseTo(-0.9914, within(1e-4));
        assertThat(report.table("efficacy").cell(0, "relative_to_ubae").number())
                .isCloseTo(-0.9914 / 0.630, within(1e-3));
        assertThat(report.summary()).contains("reaches 80% is 40");
    }

    @Test
    void chartsBothFiguresAndWarnsOfAWeakPlan() {
        Report report = run("--n 20 --censoring type1 --censored-share 0.7 --trials 20 --replicates 199");
        assertThat(report.charts())
                .extracting(Chart::key)
                .containsExactly("power", "critical_values_complete", "critical_values_censored");
        assertThat(report.notices()).extracting(Notice::code).contains("weak-plan");
    }

    @Test
    void givesCriticalValuesWithoutPowerForHugeTests() {
        Report report = run("--n 1000000 --sizes 1000000");
        assertThat(report.value("critical_ageing").number())
                .isCloseTo(-1.645 * Math.sqrt(989.0 / 1728 / 1e6), within(6e-5));
        assertThat(report.value("power_weibull").isUndefined()).isTrue();
    }

    @Test
    void refusesOptionsThatContradictEachOther() {
        assertThatThrownBy(() -> run("--censored-share 0.3"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("needs --censoring");
        assertThatThrownBy(() -> run("--alpha 0.001 --replicates 99"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("beyond the reach");
    }
}
