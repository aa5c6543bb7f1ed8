package org.outlast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.plugin.Plugin;
import org.outlast.spi.Plugins;
import tools.jackson.databind.JsonNode;

class CommandLineTest {
    @Test
    void runAnswersWithEveryMethodThatAppliesAndListsTheRest() {
        JsonNode json = Run.of("run", Run.example("goldfish.csv"), "--format", "json")
                .succeeded()
                .json();
        assertThat(json.get("reports").findValuesAsString("method")).contains("ubact", "npi-competing-risks");
        assertThat(json.get("skipped").findValuesAsString("method"))
                .contains("classical-precedence", "exponential-umvue")
                .doesNotContain("ubact-design");
    }

    @Test
    void everyFormatThatShowsTheHashHasIt() throws IOException, NoSuchAlgorithmException {
        String hash = HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(Path.of(Run.FLUID))));
        assertThat(Run.of("inspect", Run.FLUID).succeeded().out()).contains("SHA-256: " + hash);
        assertThat(Run.of("run", Run.FLUID, "--format", "json").succeeded().out())
                .contains(hash);
        assertThat(Run.of("run", Run.FLUID, "--format", "html").succeeded().out())
                .contains(hash);
        assertThat(Run.of("run", Run.FLUID, "--details").succeeded().out()).doesNotContain("SHA-256");
    }

    @Test
    void aMethodGivesThePapersValuesFromStandardInput() throws IOException {
        JsonNode json = Run.withInput(Files.readString(Path.of(Run.FLUID)), "npi-precedence", "-", "--format=json")
                .succeeded()
                .json();
        assertThat(json.at("/reports/0/values/lower").asDouble()).isCloseTo(77 / 121.0, within(1e-14));
        assertThat(json.at("/reports/0/values/upper").asDouble()).isCloseTo(98 / 121.0, within(1e-14));
        assertThat(json.at("/input/sha256"))
                .isEqualTo(
                        Run.of("inspect", Run.FLUID, "--format", "json").json().at("/input/sha256"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            npi-precedance FILE                          ; Did you mean npi-precedence?
            rnu FILE                                     ; Did you mean run?
            precedence FILE                              ; npi-precedence or classical-precedence
            data.csv                                     ; Try: outlast run data.csv
            --verison                                    ; Did you mean --version?
            npi-precedence FILE --stoptime 2             ; Did you mean --stop-time?
            run FILE --fromat=json                       ; Did you mean --format?
            run FILE --format jsno                       ; csv, html, json and text
            npi-precedence FILE --stop-time              ; --stop-time needs a value
            npi-precedence FILE --stop-time soon         ; --stop-time must be a number
            npi-precedence FILE --x X --x Y              ; --x takes one value
            npi-precedence FILE --x Z                    ; There is no group "Z"
            run FILE --format json --format csv          ; --format takes one value
            run FILE --format json --table path          ; --table would have no effect
            run                                          ; needs a data file
            run FILE FILE                                ; one word too many
            run missing.csv                              ; There is no file missing.csv
            run FILE --plugins nowhere                   ; nowhere does not exist
            run FILE --output nowhere/report.html        ; there is no folder
            run FILE --output report.docx                ; --format
            """)
    void badUsageExitsWithTwoAndNamesTheCause(String line, String words) {
        Run.of(Stream.of(line.split(" "))
                        .map(word -> word.equals("FILE") ? Run.FLUID : word)
                        .toArray(String[]::new))
                .assertRefused(2, words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-a", "--verbose", "--help", "--time", "a=b"})
    void anAttachedValueIsTakenAsItIs(String word) {
        Run run = Run.withInput(
                "time,group\n1,A\n2," + word + "\n3,A\n4," + word + "\n",
                "npi-precedence",
                "-",
                "--x=" + word,
                "--format=json");
        assertThat(run.report("npi-precedence").at("/values/x").asString()).isEqualTo(word);
    }

    @Test
    void theMarkOfTheEndOfOptionsCanBeAStatus() {
        Run run = Run.withInput("time,status\n1,x\n2,--\n", "inspect", "-", "--failed", "x", "--censored=--");
        assertThat(run.succeeded().out()).contains("1 failed, 1 censored");
    }

    @Test
    void badInputNamesItsLineAndCannotControlTheTerminal() {
        Run run = Run.withInput("time\n1\n2\n\u001b[2Jx\n4\n", "run", "-");
        run.assertRefused(2, "ine 4");
        assertThat(run.err()).doesNotContain("\u001b");
    }

    @Test
    void aMethodThatDoesNotApplyExitsWithThree() {
        Run.withInput("time,group\n1,Old\n2,Old\n", "npi-precedence", "-").assertRefused(3, "does not apply", "Old");
    }

    @Test
    void runSaysWhichMethodsAnOptionDidNotReach() {
        JsonNode notices = Run.of("run", Run.FLUID, "--stop-time", "2.5", "--format", "json")
                .succeeded()
                .json()
                .at("/input/notices");
        assertThat(notices.findValuesAsString("message"))
                .anySatisfy(message -> assertThat(message).contains("--stop-time", "ubact", "ran without it"));
    }

    @Test
    void aStratumThatCannotBeAnalysedStopsNoOtherAndTheRestEqualTheirOwnFiles() {
        String first = "1,A,p1\n2,A,p1\n3,B,p1\n";
        JsonNode json = Run.withInput(
                        "time,group,part\n5,A,p2\n" + first + "2,B,p10\n4,A,p10\n",
                        "npi-precedence",
                        "-",
                        "--by",
                        "part",
                        "--format",
                        "json")
                .succeeded()
                .json();
        assertThat(json.get("reports")
                        .valueStream()
                        .map(report -> report.get("stratum").asString()))
                .containsExactly("p1", "p10");
        assertThat(json.at("/skipped/0/stratum").asString()).isEqualTo("p2");
        JsonNode alone = Run.withInput("time,group,part\n" + first, "npi-precedence", "-", "--format", "json")
                .json();
        assertThat(json.at("/reports/0/tables")).isEqualTo(alone.at("/reports/0/tables"));
    }

    @Test
    void csvHasNoRoomForNoticesSoTheyGoToStderr() {
        Run run = Run.of(
                        "masked-selection",
                        Run.example("masked-components.csv"), // synthetic
                        "--interval",
                        "wald",
                        "--at",
                        "9.8",
                        "--format",
                        "csv")
                .succeeded();
        assertThat(run.out()).contains("at,population,");
        assertThat(run.err()).contains("1,000 units", "masked-selection: ");
    }

    static Stream<String> commands() {
        try (Plugins plugins = Plugins.load()) {
            return Stream.concat(
                    Stream.of("run", "inspect", "list", "completion", "help"),
                    plugins.methods().stream().map(Plugin::id));
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyHelpHasAnExampleThatRuns(String command) {
        Matcher example = Pattern.compile("Example:\n  outlast (.*)")
                .matcher(Run.of(command, "--help").succeeded().out());
        assertThat(example.find()).isTrue();
        assertThat(Run.ofLine(example.group(1)).succeeded().out()).isNotBlank();
    }

    @Test
    void theReproducingCommandIsQuotedForAShell() {
        assertThat(Invocation.of(List.of("run", "my data.csv", "--x", "it's $5"))
                        .commandLine())
                .isEqualTo("outlast run 'my data.csv' --x 'it'\\''s $5'");
    }

    @Test
    void theProgressBarDrawsOneLineAndErasesIt() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (ProgressBar bar = new ProgressBar(new PrintStream(err, true, StandardCharsets.UTF_8))) {
            bar.progress("Simulating", 0.5);
            bar.draw();
        }
        assertThat(err.toString(StandardCharsets.UTF_8))
                .contains("[############------------] 50% Simulating")
                .endsWith("\r\u001b[K")
                .doesNotContain("\n");
    }
}
