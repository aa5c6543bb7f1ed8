package org.outlast.nonparametric.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.core.report.Verdict;
import org.outlast.nonparametric.Lifetimes;
import org.outlast.testkit.Fixtures;
import org.outlast.testkit.MethodContract;

class SequentialTestMethodTest extends MethodContract {
    @Override
    protected InferenceMethod method() {
        return new SequentialTestMethod();
    }

    private Report run(String x, String y, String... options) {
        return Fixtures.run(method(), Lifetimes.groups(x, y).withTimeUnit(UnitOfTime.of("hours")), options);
    }

    @Test
    void saysWhenItWasDecidedAndForWhom() {
        Report report = run("1 2 3 4 5 6 7 9+x3", "9+x10");
        assertThat(report.value("decided_at").number()).isEqualTo(6);
        assertThat(report.value("longer").text()).isEqualTo("B");
        assertThat(report.findings().get(0).subject()).contains("B");
        assertThat(report.summary()).contains("6 hours");
    }

    @Test
    void anEarlierReadingSaysHowFewFailuresAreMissing() {
        Report report = run("1 2 3 4 5 6 7 9+x3", "9+x10", "--stop-time", "4.5");
        assertThat(report.value("decided_at").value()).isEmpty();
        assertThat(report.findings().get(0).verdict()).isEqualTo(Verdict.NOT_SHOWN);
        assertThat(report.summary()).contains("decided by 2 more failures, if all are of A");
    }

    @Test
    void saysWhenRunningOnIsOfNoUse() {
        assertThat(run("1 3 9+", "2 9+x2").summary()).contains("No early stop is in reach");
    }

    @Test
    void anEndedTestRaisesNoQuestion() {
        Report report = run("1 3", "2 4");
        assertThat(report.findings()).isEmpty();
        assertThat(report.answersBySummary()).isFalse();
    }

    @Test
    void warnsWhenLaterFailuresUndoADecision() {
        assertThat(run("1 2 3 4 5 6 99+x4", "11 12 13 14 15 16 17 18 19 20")
                        .findings()
                        .get(0)
                        .warnings())
                .map(Notice::code)
                .containsExactly("evidence-reversed");
    }

    @Test
    void evidenceBeyondTheRangeOfADoubleKeepsItsLog() {
        Report report = run("1x30000 2+x70000", "1x3000 2+x97000");
        assertThat(report.value("e_value").isUndefined()).isTrue();
        assertThat(report.value("log10_e_value").number()).isGreaterThan(308);
    }
}
