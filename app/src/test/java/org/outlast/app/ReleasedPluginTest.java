package org.outlast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.spi.Plugins;
import org.outlast.testkit.MethodContract;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A plugin and a client that use only the released API keep working, with the names that they had. */
class ReleasedPluginTest {
    @TempDir
    static Path temp;

    private static Path classes;

    @BeforeAll
    static void compile() throws IOException {
        classes = PluginClasses.released(temp.resolve("classes")).folder();
    }

    private static Run run(String input, String line) {
        return Run.withInput(
                input.replace(' ', '\n'),
                Stream.concat(Stream.of(line.split(" ")), Stream.of("--plugins", classes.toString()))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"margin", "run"})
    void aMethodKeepsItsOptionsWithTheirOwnTypes(String command) {
        Run run = run(
                        "time 5 7 8 12",
                        command + " - --left 1.5 --right 2,3 --entry --unit 4 --warranty 5 --details some --horizon far"
                                + " --shape round --end 6 --format json")
                .succeeded();
        JsonNode report = run.report("margin");
        assertThat(report.at("/values/margin").asDouble()).isEqualTo(3.5);
        assertThat(report.get("options")).isEqualTo(JsonMapper.shared().readTree("""
                {"left": 1.5, "right": [2.0, 3.0], "entry": true, "unit": 4, "warranty": 5.0, "details": "some",
                 "horizon": "far", "shape": "round", "end": 6.0}"""));
        assertThat(run.json().at("/input/notices").findValuesAsString("message"))
                .anySatisfy(note -> assertThat(note).contains("--end went to the plugin margin", "--outlast.end"));
        assertThat(run.err()).isEmpty();
    }

    @Test
    void outlastsOwnOptionHasAQualifiedNameThereAndItsPlainNameElsewhere() {
        String dates = "in,out 2024-01-01,2024-01-11";
        assertThat(run(dates, "margin - --start in --outlast.end out --end 6 --left 1 --format json")
                        .report("margin")
                        .at("/values/margin")
                        .asDouble())
                .isEqualTo(9);
        run(dates, "margin - --start in --end out").assertRefused(2, "must be a number", "--outlast.end");
        for (String end : List.of("--end", "--outlast.end")) {
            assertThat(run(dates, "inspect - --start in " + end + " out --format json")
                            .succeeded()
                            .json()
                            .at("/input/groups/0/max_time")
                            .asDouble())
                    .isEqualTo(10);
        }
    }

    @Test
    void helpShowsEachNameOnce() {
        assertThat(run("", "margin --help").succeeded().out())
                .containsOnlyOnce("  --end ")
                .contains("--end NUMBER", "--outlast.end COLUMN");
    }

    @Test
    void anOptionThatTheReleaseSharedIsStillShared() {
        Run run = run("time 5 7 8 12", "run - --alpha 0.1 --format json").succeeded();
        for (String method : List.of("margin", "ubact")) {
            assertThat(run.report(method).at("/options/alpha").asDouble()).isEqualTo(0.1);
        }
    }

    @Test
    void aReaderKeepsItsOptionBesideTheColumnOptionsThatItLists() throws IOException {
        Path ticks = Files.writeString(temp.resolve("bench.rig"), "2\n5\n");
        JsonNode input = run("", "inspect " + ticks + " --unit 60 --format json")
                .succeeded()
                .json()
                .get("input");
        assertThat(input.at("/groups/0/max_time").asDouble()).isEqualTo(300);
        assertThat(input.path("unit").toString()).doesNotContain("60");
    }

    @Test
    void aWriterKeepsItsOption() {
        assertThat(run("time 5 7 8 12", "ubact - --format brief --entry Ran:")
                        .succeeded()
                        .out())
                .isEqualTo("Ran:[ubact]");
    }

    @Test
    void aMethodIsPassedOverOnIntervals() {
        run("left,right 1,2 2,4 3,5 4,7 6,", "margin -")
                .assertRefused(3, "margin does not apply", "interval", "Use life-fit");
    }

    @Test
    void aMethodStillPassesTheContract() {
        try (Plugins plugins = Plugins.load(List.of(classes))) {
            MethodContract contract = new MethodContract() {
                @Override
                protected InferenceMethod method() {
                    return plugins.method("margin");
                }
            };
            contract.declaresItself();
            contract.isDeterministic();
            contract.copesWithDegenerateData();
            contract.readsTheShapesThatItAccepts();
            contract.isKeptFromOtherShapes();
            contract.showsTheUnitOfTime();
            contract.givesSoundFindings();
        }
    }

    /** With one unit of each, and X's failure first, equation (3.8) of the precedence paper gives 1/4. */
    @Test
    @SuppressWarnings("unchecked")
    void theClientRuns() throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            Function<List<Path>, List<Object>> client = (Function<List<Path>, List<Object>>)
                    loader.loadClass("org.example.Client").getConstructor().newInstance();
            assertThat(client.apply(List.of(Path.of(Run.FLUID), classes)))
                    .containsExactly(List.of(), 0.49 - 0.25, true, 0.25);
        }
    }
}
