package org.outlast.life.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Report;
import org.outlast.testkit.Fixtures;
import org.outlast.testkit.MethodContract;

class DemonstrationPlanMethodTest extends MethodContract {
    @Override
    protected InferenceMethod method() {
        return new DemonstrationPlanMethod();
    }

    @Override
    protected Options options() {
        return Fixtures.options(method(), "--reliability", "0.9", "--life", "1000");
    }

    private Report run(String line) {
        return Fixtures.run(method(), Dataset.empty(), ("--reliability 0.9 " + line).split(" ", -1));
    }

    @Test
    void statesThePlanAndRoundsItsTimeUp() {
        assertThat(run("--failures 1").summary())
                .startsWith("Test 38 units for the required life. If at most 1 fails,");
        assertThat(run("--life 1000 --units 10 --shape 2 --time-unit hours").summary())
                .startsWith(
                        "Test 10 units for 1,478.4 hours. If none fails, that shows 90% reliability at 1,000 hours");
    }

    @Test
    void saysWhichWayAWrongShapeMisleads() {
        assertThat(run("--life 1 --test-time 2 --shape 2").notices().get(0).message())
                .contains("below 2");
        assertThat(run("--life 2 --test-time 1 --shape 2").notices().get(0).message())
                .contains("above 2");
    }

    @Test
    void refusesOptionsThatDoNotSettleAPlan() {
        assertThatThrownBy(() -> run("--life 1 --test-time 2")).hasMessageContaining("needs --shape");
        assertThatThrownBy(() -> run("--life 1 --units 5")).hasMessageContaining("needs --shape");
        assertThatThrownBy(() -> run("--test-time 2 --shape 2")).hasMessageContaining("needs --life");
        assertThatThrownBy(() -> run("--life 1 --test-time 2 --units 5")).hasMessageContaining("not both");
    }
}
