package org.outlast.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** What an engineer does on the page, from start to end. */
class LocalPageIT {
    private static final String CLEAN =
            "time,status,design\n10,F,Old\n20,F,Old\n35,F,Old\n30,F,New\n50,S,New\n60,S,New\n";
    private static final String AMBIGUOUS = "Hours,Cycles,status\n10,105,1\n20,210,2\n30,320,2\n40,415,2\n";

    private static ServedApp app;
    private static Browser browser;

    @TempDir
    Path desk;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        app = new ServedApp(folder);
        browser = new Browser(folder);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        try {
            if (browser != null) {
                browser.close();
            }
        } finally {
            app.close();
        }
        assertThat(app.temporaryFolder()).isEmptyDirectory();
    }

    @BeforeEach
    void open() {
        browser.open(app.address(), 1400, "light");
    }

    /** The browser logs each refusal by the server, and the page shows those. */
    @AfterEach
    void theConsoleIsQuiet() {
        assertThat(browser.console())
                .allMatch(message -> message.matches(".*/api/.* responded with a status of 4\\d\\d .*"));
    }

    private Path file(String name, String content) throws IOException {
        return Files.writeString(desk.resolve(name), content);
    }

    private static InputStream resource(String name) {
        return LocalPageIT.class.getResourceAsStream(name);
    }

    private static List<String> texts(List<WebElement> elements) {
        return elements.stream().map(WebElement::getText).toList();
    }

    private static String chosen(String menu) {
        return browser.menu(menu).getFirstSelectedOption().getText();
    }

    private void loadCleanFileForThePlugin() throws IOException {
        browser.chooseFile(file("clean.csv", CLEAN));
        browser.awaitReport("Soak 6 times in water.");
        browser.menu("#command").selectByVisibleText("How much <i>soaking</i> is needed?");
        browser.awaitReport("Soak 6 times in water.");
    }

    private static String copyCommand(String format) {
        browser.awaitText("#command-line", "--format " + format);
        browser.click("#copy-command");
        browser.awaitText("#copy-command", "Copied");
        return browser.clipboard();
    }

    @Test
    void aDroppedCleanFileGetsItsAnswersAndCharts() throws IOException {
        browser.drop(file("clean.csv", CLEAN));
        browser.awaitReport("Which group lasts longer?");
        browser.awaitText("#description", "6 units: 4 failed, 2 censored");
        browser.awaitText("#first-rows tbody tr", "2 10 F Old");
        assertThat(List.of(chosen("#role-0"), chosen("#role-1"), chosen("#role-2")))
                .containsExactly("Time", "Status", "Group");
        assertThat((Long) browser.script("return frames[0].document.querySelectorAll('#answers svg').length"))
                .isPositive();
    }

    @Test
    void aRoleAndAStatusAreCorrectedFromMenus() throws IOException {
        browser.chooseFile(file("clean.csv", CLEAN.replace("60,S", "60,C")));
        browser.awaitReport("Soak 6");
        assertThat(List.of(chosen("#status-value-0"), chosen("#status-value-1")))
                .containsExactly("Not failed", "Failed");
        browser.menu("#status-value-0").selectByVisibleText("Failed");
        browser.awaitText("#description", "5 failed, 1 censored");
        browser.menu("#role-2").selectByVisibleText("Not used");
        browser.awaitReport("Soak 6");
        browser.click("#export summary");
        browser.awaitText("#command-line", "--failed C --failed F --censored S --group none");
        browser.click("#reset-reading");
        browser.awaitText("#description", "4 failed, 2 censored");
    }

    @Test
    void anAmbiguousFileIsSettledOnThePage() throws IOException {
        browser.chooseFile(file("rig.csv", AMBIGUOUS));
        browser.awaitText("#refusal h3", "Which column holds the time?");
        browser.awaitText("#first-rows tbody tr", "2 10 105 1");
        assertThat(texts(browser.menu("#ask-time").getOptions())).contains("Hours", "Cycles");
        browser.menu("#ask-time").selectByVisibleText("Hours");
        browser.click("#ask-apply");
        browser.awaitText("#refusal h3", "Which values mean that a unit failed?");
        browser.menu("#ask-value-0").selectByVisibleText("Not failed");
        browser.menu("#ask-value-1").selectByVisibleText("Failed");
        browser.click("#ask-apply");
        browser.awaitText("#description", "4 units: 3 failed, 1 censored");
        browser.awaitReport("Soak 4");
    }

    @Test
    void optionsThatGoTogetherAreOneButton() throws IOException {
        browser.chooseFile(file("spans.csv", "Start,End\n0,1000\n100,2000\n200,400\n"));
        browser.awaitText("#ask-together-0", "Interval start: Start · Interval end: End");
        browser.click("#ask-together-0");
        browser.awaitText("#description", "2 interval censored");
        assertThat(List.of(chosen("#role-0"), chosen("#role-1"))).containsExactly("Interval start", "Interval end");
    }

    @Test
    void aWarningIsSettledInPlace() throws IOException {
        browser.chooseFile(file("kinds.csv", "time,category\n10,F\n30,R\n40,R\n50,F\n"));
        browser.awaitText("#reading .warning", "Every unit was counted as failed");
        browser.click("#reading .warning summary");
        browser.menu("#reading .warning select[name=status]").selectByVisibleText("category");
        browser.click("#reading .warning .primary");
        browser.awaitText("#description", "2 failed, 2 censored");
    }

    @Test
    void aWorkbookWithTwoSheetsAsksWhich() throws IOException {
        try (InputStream book = resource("two-sheets.xlsx")) {
            Files.copy(book, desk.resolve("plant.xlsx"));
        }
        browser.chooseFile(desk.resolve("plant.xlsx"));
        assertThat(texts(browser.menu("#ask-sheet").getOptions())).endsWith("Pumps", "Valves 2");
        browser.menu("#ask-sheet").selectByVisibleText("Valves 2");
        browser.click("#ask-apply");
        browser.awaitReport("Soak 5");
        browser.awaitText("#first-rows", "Cycles");
        browser.menu("#part-sheet").selectByVisibleText("Pumps");
        browser.awaitReport("Soak 3");
        browser.awaitText("#description", "3 units: 2 failed, 1 censored");
    }

    @Test
    void pastedCellsAreReadAndCanBeSavedForTheCommand() throws Exception {
        browser.click("#open-paste");
        browser.paste("Hours\tState\n1,5\tFailed\n2,5\tSuspended\n");
        browser.click("#read-pasted");
        browser.awaitText("#description", "2 units: 1 failed, 1 censored");
        browser.paste(CLEAN.replace(',', '\t'));
        browser.awaitReport("Soak 6");
        browser.click("#export summary");
        browser.click("#save-pasted");
        browser.downloaded("pasted.txt", desk);
        browser.click("#download-html");
        assertThat(browser.downloaded("pasted-results.html", desk)).isEqualTo(app.print(copyCommand("html"), desk));
    }

    @Test
    void eachDownloadEqualsWhatTheCopiedCommandPrints() throws Exception {
        String data = "Run $x,flag,design\n12,-x,A\n20,-x,A\n37,\"ok, 'so far'\",B\n25,-x,B\n";
        browser.chooseFile(file("-Ann's \"test\" $1.csv", data));
        browser.menu("#role-0").selectByVisibleText("Time");
        browser.awaitReport("Soak 4");
        browser.menu("#role-1").selectByVisibleText("Status");
        browser.menu("#ask-value-0").selectByVisibleText("Failed");
        browser.menu("#ask-value-1").selectByVisibleText("Not failed");
        browser.click("#ask-apply");
        browser.awaitText("#description", "3 failed, 1 censored");
        browser.awaitReport("Soak 4");

        browser.click("#export summary");
        String saved = "-Ann's _test_ $1-results.";
        for (String format : List.of("html", "json", "csv")) {
            browser.click("#download-" + format);
            assertThat(browser.downloaded(saved + format, desk)).isEqualTo(app.print(copyCommand(format), desk));
        }
        Files.delete(desk.resolve(saved + "csv"));
        browser.menu("#format-table").selectByIndex(1);
        browser.click("#download-chosen");
        assertThat(browser.downloaded(saved + "csv", desk)).isEqualTo(app.print(copyCommand("csv"), desk));
        assertThat(browser.clipboard()).contains("--table");
    }

    @Test
    void aThirdPartysPluginGetsItsForm() throws Exception {
        loadCleanFileForThePlugin();
        assertThat(browser.visible("#option-recipe").isEnabled()).isFalse();
        browser.type("#option-factor", "-2");
        browser.awaitText("#outcome", "The options have changed");
        browser.click("#run");
        browser.awaitText("#outcome", "--factor must be above 0");
        assertThat(browser.visible("#option-factor").getDomAttribute("aria-invalid"))
                .isEqualTo("true");
        browser.type("#option-factor", "2.5");
        browser.type("#option-bath", "Ann's brine");
        browser.click("#option-loud");
        browser.click("#run");
        browser.awaitReport("Soak 15 times in Ann's brine!");
        browser.click("#export summary");
        browser.click("#download-html");
        assertThat(browser.downloaded("clean-results.html", desk)).isEqualTo(app.print(copyCommand("html"), desk));
    }

    @Test
    void longWorkIsCancelledAndAFailedRunLeavesThePageUsable() throws IOException {
        loadCleanFileForThePlugin();
        browser.menu("#option-conduct").selectByValue("endless");
        browser.click("#run");
        browser.awaitText("#stage", "Soaking: 40%");
        browser.click("#cancel");
        browser.awaitText("#outcome", "Cancelled");
        browser.menu("#option-conduct").selectByValue("crash");
        browser.click("#run-again");
        browser.awaitText("#outcome", "the bath leaks");
        browser.menu("#option-conduct").selectByValue("answer");
        browser.click("#run");
        browser.awaitReport("Soak 6");
    }

    @Test
    void aTestIsPlannedWithoutData() throws Exception {
        browser.click("#mode-plan");
        browser.menu("#command").selectByValue("precedence-design");
        browser.click("#fill-example");
        browser.click("#run");
        browser.awaitReport("precedence-design");
        browser.click("#export summary");
        browser.click("#download-html");
        assertThat(browser.downloaded("precedence-design-results.html", desk))
                .isEqualTo(app.print(copyCommand("html"), desk));
    }

    @Test
    void anExamplesCommandRunsInTheCheckout() throws Exception {
        browser.menu("#example").selectByValue("insulating-fluid.csv");
        browser.awaitReport("Soak 20");
        browser.click("#export summary");
        browser.click("#download-html");
        assertThat(browser.downloaded("insulating-fluid-results.html", desk))
                .isEqualTo(app.print(copyCommand("html"), ServedApp.ROOT));
    }

    @Test
    void labelsAndFileNamesStayText() throws IOException {
        String markup = "<img src=x onerror=console.error(1)>";
        browser.chooseFile(file(markup + ".csv", "time,group," + markup + "\n1," + markup + ",\n2,B,\n"));
        browser.awaitReport(markup);
        browser.awaitText("#source-name", markup + ".csv");
        browser.awaitText("#first-rows tbody", markup);
        assertThat(browser.script(
                        "return document.querySelector('main img, main i') ?? frames[0].document.querySelector('img')"))
                .isNull();
    }

    @Test
    void badFilesAreRefusedInWordsAndTheNextIsRead() throws IOException {
        try (RandomAccessFile huge =
                new RandomAccessFile(desk.resolve("huge.csv").toFile(), "rw")) {
            huge.setLength(100_000_001);
        }
        browser.chooseFile(desk.resolve("huge.csv"));
        browser.awaitText("#source-problem", "up to 100 MB");
        browser.chooseFile(file("negative.csv", "time\n1\n-4\n"));
        browser.awaitText("#refusal", "Line 3");
        browser.chooseFile(file("clean.csv", CLEAN));
        browser.awaitReport("Soak 6");
    }

    @Test
    void withoutTheTokenThePageSaysWhatToOpen() {
        browser.open(app.address().replaceFirst("#.*", ""), 1400, "light");
        browser.awaitText("#page-problem", "Open the whole address");
    }

    @Test
    void theKeyboardAloneSettlesAFileAndDownloadsItsResults() throws IOException {
        browser.tabTo("open-paste");
        browser.press(Keys.ENTER, AMBIGUOUS, Keys.TAB, Keys.ENTER);
        browser.tabTo("ask-time");
        browser.press(Keys.ARROW_DOWN);
        browser.tabTo("ask-apply");
        browser.press(Keys.ENTER);
        browser.tabTo("ask-value-1");
        browser.press(Keys.ARROW_DOWN);
        browser.tabTo("ask-apply");
        browser.press(Keys.ENTER);
        browser.awaitReport("Soak 4");

        browser.tabTo("role-1");
        browser.press("Count", Keys.ENTER);
        browser.awaitReport("Soak 1050");
        assertThat(browser.focused()).isEqualTo("role-1");
        browser.tabTo("download-json");
        browser.press(Keys.ENTER);
        assertThat(browser.downloaded("pasted-results.json", desk)).contains("Soak 1050 times");
    }

    @ParameterizedTest
    @CsvSource({"1400, light", "1400, dark", "360, light", "360, dark"})
    void itIsUsableWideAndNarrowLightAndDark(int width, String scheme) throws IOException {
        String survey;
        try (InputStream script = resource("usability.js")) {
            survey = new String(script.readAllBytes(), UTF_8);
        }
        browser.open(app.address(), width, scheme);
        browser.chooseFile(file("rig.csv", AMBIGUOUS));
        browser.visible("#refusal");
        assertThat((List<?>) browser.script(survey)).isEmpty();
        browser.chooseFile(file("clean.csv", CLEAN));
        browser.awaitReport("Soak 6");
        browser.script(
                "for (const page of [document, frames[0].document]) page.querySelectorAll('details').forEach(fold => fold.open = true)");
        browser.await(
                "the frame grows",
                () -> Boolean.TRUE.equals(
                        browser.script("return frames[0].document.body.offsetHeight <= frames[0].innerHeight")));
        assertThat((List<?>) browser.script(survey)).isEmpty();
    }
}
