package org.outlast.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.example.probe.SeenTexts;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A path that a request names reaches neither the server's own code nor a plugin's. */
class NamedPathsTest {
    private static final String NO_PATH = "passes no path";
    private static PageClient page;
    private String data;

    @BeforeAll
    static void start() throws IOException {
        page = new PageClient();
    }

    @AfterAll
    static void stop() {
        page.close();
    }

    @BeforeEach
    void upload() throws IOException {
        SeenTexts.ALL.clear();
        data = page.upload("a.csv", "time,group\n1,A/B\n2,v.2\n");
    }

    private String problemOf(String... fields) throws IOException {
        return page.run(fields).get("problem").asString("");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--output", "read--output", "--plugins", "read--plugins", "--outlast.output", "read--reader"})
    void theHostsOwnOptionsTakeNoPath(String option, @TempDir Path folder) throws IOException {
        assertThat(problemOf("command=run", data, option + "=" + folder.resolve("made.html")))
                .containsAnyOf("would have no effect", "has no option", "There is no reader");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aDownloadTakesNoOutputFile(@TempDir Path folder) throws IOException {
        JsonNode job = page.run("command=touching", data);
        assertThat(page.fetch(job, "output", "format=json", "--output=" + folder.resolve("made.json"))
                        .status())
                .isEqualTo(400);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFilesNameIsOnlyALabel(@TempDir Path folder) throws IOException {
        Path kept = Files.writeString(folder.resolve("kept.csv"), "time\n1\n2\n3\n");
        JsonNode job = page.run("command=touching", page.upload(kept.toString(), "time\n7\n"));
        assertThat(job.at("/data/reading/description").asString()).startsWith("1 unit");
        assertThat(page.fetch(job, "command", "format=json").body())
                .isEqualTo("outlast touching kept.csv --format json");
        assertThat(kept).hasContent("time\n1\n2\n3\n");
        assertThat(page.call("POST /api/jobs", PageClient.form("command=run", "upload=" + kept))
                        .status())
                .isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../page/main.js", "README.md", "../examples/goldfish.csv"})
    void anExampleIsOneOfTheList(String name) throws IOException {
        assertThat(page.call("POST /api/examples?" + PageClient.form("name=" + name), "")
                        .status())
                .isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--prior", "--trace"})
    void anOptionThatSpeaksOfFilesTakesNothing(String option) throws IOException {
        assertThat(problemOf("command=touching", data, option + "=plain")).contains(option, NO_PATH);
        assertThat(problemOf("command=run", data, option + "=plain")).contains(option, NO_PATH);
        assertThat(SeenTexts.ALL).isEmpty();
    }

    @Test
    void thePageIsToldWhichOptionsAreWithheld() throws IOException {
        JsonNode catalogue = page.get("/api/catalogue").json();
        assertThat(catalogue.findParents("withheld"))
                .filteredOn(parameter -> parameter.get("withheld").asBoolean())
                .extracting(parameter -> parameter.get("name").asString())
                .containsExactly("prior", "trace");
    }

    /** The tests run in the module's folder, where {@code src} exists. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "/made/up",
                "sub/made",
                "..",
                "made.txt",
                ".made",
                "~",
                "C:made",
                "sub\\made",
                "file:made",
                "src",
                " src ",
                "a,src",
                "a=src",
                "a\nb"
            })
    void noThirdPartyGetsTextThatCouldBeAPath(String text) throws IOException {
        for (String option : List.of("--tag=", "--tags=")) {
            assertThat(problemOf("command=touching", data, option + text)).contains(NO_PATH);
        }
        assertThat(problemOf("command=touching", page.upload("a.rig", "1"), "read--schema=" + text))
                .contains(NO_PATH);
        JsonNode job = page.run("command=touching", data);
        for (String what : List.of("output", "command")) {
            assertThat(page.fetch(job, what, "format=memo", "--style=" + text).body())
                    .contains(NO_PATH);
        }
        assertThat(SeenTexts.ALL).isEmpty();
    }

    @Test
    void aReadersOptionIsGuardedUnderAMethodsFieldToo() throws IOException {
        assertThat(problemOf("command=touching", page.upload("a.rig", "1"), "--schema=/made/up"))
                .contains(NO_PATH);
        assertThat(SeenTexts.ALL).isEmpty();
    }

    @Test
    void aThirdPartyGetsWordsAndNumbers() throws IOException {
        assertThat(problemOf("command=touching", data, "--tag=Ann's 2.5 mm seal", "--limit=0.5"))
                .isEmpty();
        assertThat(SeenTexts.ALL).contains("Ann's 2.5 mm seal");
    }

    @Test
    void outlastsOwnOptionsTakeAnyLabel() throws IOException {
        assertThat(problemOf("command=npi-precedence", data, "--x=A/B", "--y=v.2"))
                .isEmpty();
        assertThat(problemOf("command=touching", data, "--x=A/B")).isEmpty();
        assertThat(problemOf("command=touching", page.upload("b.csv", "src,km/h\n1,2\n"), "read--time=src"))
                .isEmpty();
    }
}
