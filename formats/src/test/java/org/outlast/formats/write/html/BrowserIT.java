package org.outlast.formats.write.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.formats.write.AnswerSamples;
import org.outlast.formats.write.Samples;
import tools.jackson.databind.JsonNode;

/** Opens pages in Chromium. It runs with {@code -Pbrowser}. */
class BrowserIT {
    @TempDir
    static Path folder;

    private static Chromium browser;
    private static String survey;

    @BeforeAll
    static void start() throws Exception {
        try (InputStream script = BrowserIT.class.getResourceAsStream("survey.js")) {
            survey = new String(script.readAllBytes(), StandardCharsets.UTF_8);
        }
        browser = new Chromium(Files.createDirectory(folder.resolve("profile")));
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private static Path save(String page) throws Exception {
        return Files.writeString(Files.createTempFile(folder, "report", ".html"), page);
    }

    private static List<String> faults(JsonNode found) {
        return found.get("faults").valueStream().map(JsonNode::asString).toList();
    }

    /** Checks a page, and returns how many series it has drawn. */
    private static int check(String page, int width, String media) throws Exception {
        Path file = save(page);
        browser.open(file, width, media);
        JsonNode found = browser.evaluate(survey);
        assertThat(faults(found)).isEmpty();
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests()).containsExactly(file.toUri());
        return found.get("series").asInt();
    }

    @ParameterizedTest
    @CsvSource({"1280, screen", "600, screen", "360, screen", "680, print"})
    void everyKindOfChartRenders(int width, String media) throws Exception {
        // 3 and 12 groups of two series, 5 lines, a histogram, 4 series on Weibull paper, 2 on normal paper and 3 bars.
        assertThat(check(Gallery.page(Gallery.usual()), width, media)).isEqualTo(6 + 24 + 5 + 1 + 4 + 2 + 3);
        assertThat(check(Gallery.page(Gallery.awkward()), width, media)).isEqualTo(8);
    }

    @Test
    void labelsStayTextAndFitAPhone() throws Exception {
        String label = "<img src=missing.png onerror=console.error(1)>" + "W".repeat(200);
        assertThat(check(Samples.write(new HtmlReportWriter(), Samples.labelled(label)), 360, "screen"))
                .isEqualTo(2);
        assertThat(browser.evaluate("document.querySelector('td').textContent").asString())
                .isEqualTo(label);
    }

    @Test
    void foldedStrataArePrinted() throws Exception {
        assertThat(check(Samples.write(new HtmlReportWriter(), Samples.strata(5)), 680, "print"))
                .isEqualTo(5 * 4);
    }

    @ParameterizedTest
    @CsvSource({"1280, screen", "360, screen", "680, print"})
    void answersShowTheirChartAndKeepTheEvidenceFolded(int width, String media) throws Exception {
        browser.open(save(Samples.write(new HtmlReportWriter(), AnswerSamples.groups(2))), width, media);
        String visible = "[...document.querySelectorAll('figure')].filter(f => f.checkVisibility()).length";
        assertThat(browser.evaluate(visible).asInt()).isEqualTo(1);
        browser.evaluate("document.querySelector('details.method').open = true");
        assertThat(browser.evaluate(visible).asInt()).isEqualTo(3);
        assertThat(faults(browser.evaluate(survey))).isEmpty();
    }

    @Test
    void theChecksCatchABrokenPage() throws Exception {
        String broken = Gallery.page(Gallery.usual())
                .replace("default-src 'none'; ", "")
                .replace(" d=\"M", " d=\"MNaN ")
                .replace("</main>", "<img src=\"missing.png\"/></main>");
        browser.open(save(broken), 1280, "screen");
        assertThat(faults(browser.evaluate(survey))).anyMatch(fault -> fault.contains("paints nothing"));
        assertThat(browser.console()).anyMatch(message -> message.contains("NaN"));
        assertThat(browser.requests()).contains(folder.resolve("missing.png").toUri());
    }
}
