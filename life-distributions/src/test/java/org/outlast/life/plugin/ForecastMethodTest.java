package org.outlast.life.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Report;
import org.outlast.testkit.Fixtures;
import org.outlast.testkit.MethodContract;

class ForecastMethodTest extends MethodContract {
    private static final Dataset FLEETS = Fixtures.csv("""
            time,status,group,count
            50,failed,A,2
            100,censored,A,99
            50,failed,B,4
            100,censored,B,98
            100,censored,C,50
            """).withTimeUnit(UnitOfTime.of("hours"));

    @Override
    protected InferenceMethod method() {
        return new ForecastMethod();
    }

    @Override
    protected Options options() {
        return Fixtures.options(method(), "--horizon", "5", "--periods", "2");
    }

    @Test
    void needsAHorizon() {
        assertThat(method().whyNotApplicable(FLEETS, Options.none()).orElseThrow())
                .contains("--horizon");
    }

    @Test
    void sumsTheGroups() {
        Report report = Fixtures.run(method(), FLEETS, "--horizon", "100", "--periods", "2", "--shape", "1");
        assertThat(report.value("expected").number())
                .isCloseTo(-99 * Math.expm1(-0.02) - 98 * Math.expm1(-0.04), within(1e-9));
        assertThat(report.summary())
                .startsWith("About 5.8 of the 247 units in service will fail in the next 100 hours");
        assertThat(report.table("periods").column("group"))
                .extracting(cell -> cell.value().orElse("total"))
                .containsExactly("A", "A", "B", "B", "C", "C", "total", "total");
        assertThat(LifeFitMethodTest.codes(report)).contains("no-failures", "beyond-data");
    }

    @Test
    void saysBesideTheAnswerThatAGroupIsLeftOut() {
        Report report = Fixtures.run(method(), FLEETS, "--horizon", "10", "--periods", "1");
        assertThat(report.value("units").number()).isEqualTo(197);
        assertThat(report.findings().get(0).warnings().get(0).message()).startsWith("C is not in the total.");
    }
}
