package org.outlast.formats.write;

import java.util.ArrayList;
import java.util.List;
import org.outlast.core.io.Answer;
import org.outlast.core.io.Results;
import org.outlast.core.io.Results.Analysis;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Question;
import org.outlast.core.report.Report;
import org.outlast.core.report.Verdict;

/** Made-up results that have answers. */
public final class AnswerSamples {
    private static final Notice ROUNDED = Notice.warning("rounded", "The times are coarsely rounded.");

    private AnswerSamples() {}

    private static Finding ageing(boolean shown) {
        return shown
                ? Finding.of(Question.AGEING, Verdict.SHOWN, 50, "Yes, they wear out.")
                        .about("wear-out")
                        .withHeadline("wears out")
                        .atLevel(0.05)
                : Finding.of(Question.AGEING, Verdict.NOT_SHOWN, 50, "Not shown.")
                        .withHeadline("wear-out not shown")
                        .atLevel(0.05);
    }

    private static Results with(Results base, List<Analysis> analyses, List<Answer> answers) {
        return new Results(
                base.version(), base.command(), base.input(), analyses, base.comparisons(), base.skipped(), answers);
    }

    /** The method race answers for the groups "g1" and up, of which the last wears out; the method ageing has no findings. */
    public static Results groups(int count) {
        List<Finding> findings =
                new ArrayList<>(List.of(Finding.of(Question.LONGEST_LIVED, Verdict.SHOWN, 100, "New lasts longer.")
                        .about("New")
                        .withChart("path")
                        .withWarning(ROUNDED)));
        for (int i = 1; i <= count; i++) {
            Finding finding = ageing(i == count).forGroup("g" + i).withChart("path");
            findings.add(i == count ? finding.withWarning(ROUNDED) : finding);
        }
        Report race = Samples.race(3);
        Report.Builder report = Report.builder(race.summary());
        race.tables().forEach(report::table);
        race.charts().forEach(report::chart);
        race.notices().forEach(report::notice);
        findings.forEach(report::finding);
        Results base = Samples.several();
        return with(
                base,
                List.of(
                        Samples.analysis("race", null, report.build()),
                        base.analyses().get(1)),
                findings.stream()
                        .map(finding -> new Answer(null, finding, finding.sentence(), "race", List.of()))
                        .toList());
    }

    /** Strata "Site 1" to "Site 20", of which 17 wears out and 9 has a warning, and "Void", which has no answer. */
    public static Results strata() {
        List<Analysis> analyses = new ArrayList<>();
        List<Answer> answers = new ArrayList<>();
        for (int i = 1; i <= 20; i++) {
            Finding finding = i == 9 ? ageing(false).withWarning(ROUNDED) : ageing(i == 17);
            analyses.add(Samples.analysis(
                    "race",
                    "Site " + i,
                    Report.builder("A race.").finding(finding).build()));
            answers.add(new Answer("Site " + i, finding, finding.sentence(), "race", List.of()));
        }
        analyses.add(Samples.analysis(
                "quiet",
                "Site 1",
                Report.builder("Nothing to say.").background().build()));
        return with(Samples.strata(20), analyses, answers);
    }

    /** Answers that hold this text wherever text can stand. */
    public static Results labelled(String text) {
        Results base = Samples.labelled(text);
        Finding finding = Finding.of(new Question("odd", text, 1), Verdict.SHOWN, 1, text)
                .forGroup(text)
                .about(text)
                .withWarning(Notice.warning("odd", text));
        return with(base, base.analyses(), List.of(new Answer(text, finding, text, "race", List.of())));
    }
}
