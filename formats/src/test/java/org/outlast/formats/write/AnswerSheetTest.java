package org.outlast.formats.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.Options;
import org.outlast.formats.write.csv.CsvReportWriter;
import org.outlast.formats.write.html.HtmlReportWriter;
import org.outlast.formats.write.json.JsonReportWriter;
import org.outlast.formats.write.text.TextReportWriter;

class AnswerSheetTest {
    private static String text(Results results) {
        return Samples.write(new TextReportWriter(), results);
    }

    private static String words(String text) {
        return text.replaceAll("\\s+", " ");
    }

    @Test
    void textGivesTheReadingThenTheAnswersWithTheirWarningsAndNoTables() {
        assertThat(words(text(AnswerSamples.groups(2))))
                .containsSubsequence(
                        "pumps.csv: 9 units: 6 failed",
                        "WARNING: Two incomplete rows were dropped.",
                        "Which group lasts longer? [race] New lasts longer. WARNING: The times are coarsely rounded.",
                        "Do they wear out? [race] g1: Not shown. g2: Yes, they wear out. (See the warning above.)",
                        "What does ageing say? [ageing] The pumps wear out.",
                        "WARNING for broken: It has a defect.",
                        "Not run: masked. It needs three causes.",
                        "Add --details for the evidence and further warnings (race)")
                .doesNotContain("Bounds by stopping time", "New outlasts Old.");
    }

    @Test
    void detailsFollowTheSameAnswers() {
        String text = Samples.write(
                new TextReportWriter(), AnswerSamples.groups(2), Options.none().with(TextReportWriter.DETAILS, true));
        assertThat(text)
                .containsSubsequence(
                        "New lasts longer.",
                        "race\n====",
                        "New outlasts Old.",
                        "Bounds by stopping time",
                        "Few units failed.");
    }

    @Test
    void manyGroupsGetATableWithThoseShownFirstAndTheCountOfChance() {
        assertThat(words(text(AnswerSamples.groups(10))))
                .containsSubsequence(
                        "g10 wears out (warning) g1 wear-out not shown",
                        "WARNING for group g10: The times",
                        "shown for 1 of 10 groups tested. Chance alone would flag up to 0.5 on average.");
    }

    @Test
    void strataThatNeedAttentionComeFirst() {
        for (String shown :
                List.of(text(AnswerSamples.strata()), Samples.write(new HtmlReportWriter(), AnswerSamples.strata()))) {
            assertThat(words(shown))
                    .containsSubsequence(
                            "Site 17",
                            "wears out",
                            "Site 9",
                            "wear-out not shown (warning)",
                            "Site 1",
                            "Void",
                            "No method gave an answer.",
                            "shown in 1 of 21 strata. With nothing to find, chance alone would flag up to 1 on average.",
                            "for stratum Site 9");
        }
        assertThat(text(AnswerSamples.strata())).doesNotContain("Nothing to say", "quiet");
    }

    @Test
    void htmlOpensWithTheAnswersAndEachChartOnceAndFoldsTheEvidence() {
        String page = Samples.write(new HtmlReportWriter(), AnswerSamples.groups(2));
        String answers = page.substring(page.indexOf("id=\"answers\""), page.indexOf("id=\"evidence\""));
        assertThat(answers)
                .containsSubsequence("Two incomplete rows", "New lasts longer.", "<figure", "Do they wear out?")
                .containsOnlyOnce("<figure");
        assertThat(page)
                .contains("<details class=\"method\"><summary>What does race say? <code>race, with warnings</code>");
    }

    @Test
    void csvAndJsonHoldEachAnswer() {
        assertThat(Samples.write(new CsvReportWriter(), AnswerSamples.groups(2)).lines())
                .hasSize(4)
                .startsWith("stratum,question,group,verdict,subject,lead,text,warnings")
                .contains(",ageing,g1,not-shown,,race,Not shown.,");
        assertThat(Samples.write(new CsvReportWriter(), AnswerSamples.strata(), "overview"))
                .contains("\nSite 17,9,6,wears out,\n");
        assertThat(words(Samples.write(new JsonReportWriter(), AnswerSamples.groups(2))))
                .containsSubsequence(
                        "\"answers\"",
                        "\"group\": \"g2\", \"verdict\": \"shown\", \"subject\": \"wear-out\"",
                        "\"level\": 0.05, \"lead\": \"race\"",
                        "\"reports\"");
    }
}
