package org.outlast.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outlast.core.report.Verdict.ESTIMATE;
import static org.outlast.core.report.Verdict.NOT_SHOWN;
import static org.outlast.core.report.Verdict.SHOWN;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.outlast.core.io.Answer;
import org.outlast.core.io.Results.Analysis;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Question;
import org.outlast.core.report.Report;
import org.outlast.core.report.Verdict;

class AnswersTest {
    private static Analysis analysis(String method, String stratum, Finding... findings) {
        Report.Builder report = Report.builder("A summary.");
        List.of(findings).forEach(report::finding);
        return new Analysis(method, "?", List.of(), stratum, Map.of(), report.build());
    }

    private static Finding longer(Verdict verdict, int priority, String sentence) {
        return Finding.of(Question.LONGEST_LIVED, verdict, priority, sentence);
    }

    private static Answer answer(Finding first, Finding second) {
        List<Answer> answers = Answers.of(List.of(analysis("first", null, first), analysis("second", null, second)));
        assertThat(answers).hasSize(1);
        return answers.get(0);
    }

    @Test
    void theHighestPriorityLeadsEvenIfAnotherFindsSomething() {
        Answer answer = answer(longer(SHOWN, 30, "A is longer.").about("A"), longer(NOT_SHOWN, 100, "Not shown."));
        assertThat(answer.lead()).isEqualTo("second");
        assertThat(answer.beside()).containsExactly("first");
        assertThat(answer.finding().verdict()).isEqualTo(NOT_SHOWN);
        assertThat(answer.text()).isEqualTo("Not shown. first points the other way: A is longer.");
    }

    @Test
    void ofEqualPrioritiesTheEarlierMethodLeads() {
        assertThat(answer(longer(NOT_SHOWN, 5, "No."), longer(SHOWN, 5, "Yes.")).lead())
                .isEqualTo("first");
    }

    @Test
    void onlyAnOppositeClaimIsADissent() {
        Finding lead = longer(SHOWN, 100, "A.").about("A");
        assertThat(answer(lead, longer(NOT_SHOWN, 1, "No.").withDissent("But no."))
                        .text())
                .isEqualTo("A.");
        assertThat(answer(lead, longer(SHOWN, 1, "A too.").about("A").withDissent("But."))
                        .text())
                .isEqualTo("A.");
        assertThat(answer(lead, longer(SHOWN, 1, "B.").about("B").withDissent("Early on, B."))
                        .text())
                .isEqualTo("A. Early on, B.");
        assertThat(answer(lead, longer(ESTIMATE, 1, "B.").about("B").withDissent("Likelier B."))
                        .text())
                .isEqualTo("A. Likelier B.");
    }

    @Test
    void aSupplementJoinsTheTextWithItsWarning() {
        Notice ties = Notice.warning("ties", "Many ties.");
        Answer answer = answer(
                longer(NOT_SHOWN, 100, "Not shown."),
                longer(ESTIMATE, 10, "60% to 80%.").about("B").supplementing().withWarning(ties));
        assertThat(answer.text()).isEqualTo("Not shown. 60% to 80%.");
        assertThat(answer.finding().warnings()).containsExactly(ties);
        assertThat(answer.finding().subject()).isEmpty();
    }

    @Test
    void aFindingThatNeverLeadsGivesNoAnswerAlone() {
        assertThat(Answers.of(List.of(analysis("m", null, longer(ESTIMATE, Finding.NEVER_LEADS, "Aside.")))))
                .isEmpty();
    }

    @Test
    void answersGoByStratumQuestionAndGroup() {
        Finding life = Finding.of(Question.LIFE, ESTIMATE, 1, "Long.");
        Finding own = Finding.of(new Question("cost", "What will it cost?", 15), ESTIMATE, 1, "Much.");
        List<Answer> answers = Answers.of(List.of(
                analysis("m", "10", life.forGroup("b"), life.forGroup("a")),
                analysis("m", "9", life.forGroup("a")),
                analysis("n", "10", own)));
        assertThat(answers)
                .map(answer ->
                        answer.stratum() + " " + answer.finding().question().id() + " "
                                + answer.finding().group().orElse("-"))
                .containsExactly("9 life a", "10 cost -", "10 life a", "10 life b");
    }
}
