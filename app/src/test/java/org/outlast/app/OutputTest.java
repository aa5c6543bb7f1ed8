package org.outlast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class OutputTest {
    @TempDir
    Path temp;

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Run.ROOT.resolve("examples/data"))) {
            return files.filter(file -> file.toString().endsWith(".csv"))
                    .sorted()
                    .toList();
        }
    }

    private static void assertFitsTheSchema(Run run) throws IOException {
        assertFitsTheSchema(run.succeeded().out());
    }

    static void assertFitsTheSchema(String json) throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Run.ROOT.resolve("docs/report.schema.json")));
        assertThat(schema.validate(json, InputFormat.JSON)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleRunsInEveryFormat(Path file) throws IOException {
        Run json = Run.of("run", file.toString(), "--format", "json");
        assertFitsTheSchema(json);
        String text =
                Run.of("run", file.toString(), "--details").succeeded().out().replaceAll("\\s+", " ");
        json.json()
                .get("reports")
                .forEach(report ->
                        assertThat(text).contains(report.get("summary").asString()));
        assertThat(Run.of("run", file.toString(), "--format", "html")
                                .succeeded()
                                .out()
                        + text)
                .contains("<svg")
                .doesNotContain("NaN", "Infinity");
    }

    @Test
    void strataPlansAndInspectionFitTheSchema() throws IOException {
        assertFitsTheSchema(Run.of("run", Run.FLUID, "--by", "group", "--format", "json"));
        assertFitsTheSchema(Run.of("inspect", Run.FLUID, "--format", "json"));
        assertFitsTheSchema(Run.of("precedence-design", "--nx", "10", "--ny", "10", "--r", "4", "--format", "json"));
    }

    /** With more than 500 strata the host drops the figures, and computes them again for the writer. */
    @Test
    void aReportAmongVeryManyStrataEqualsTheOneAmongFew() {
        List<JsonNode> firstTwo = new ArrayList<>();
        for (int strata : new int[] {2, 501}) {
            StringBuilder data = new StringBuilder("time,group,part\n");
            for (int row = 0; row < strata * 6; row++) {
                data.append(1 + row * 7 % 11)
                        .append(row % 2 == 0 ? ",A," : ",B,")
                        .append(row / 6)
                        .append('\n');
            }
            JsonNode reports = Run.withInput(data.toString(), "npi-precedence", "-", "--by", "part", "--format", "json")
                    .succeeded()
                    .json()
                    .get("reports");
            assertThat(reports).hasSize(strata);
            firstTwo.addAll(List.of(reports.get(0), reports.get(1)));
        }
        assertThat(firstTwo.get(0).get("charts")).isNotEmpty();
        assertThat(firstTwo.subList(2, 4)).hasToString(firstTwo.subList(0, 2).toString());
    }

    @Test
    void theExtensionChoosesTheFormat() throws IOException {
        Path report = temp.resolve("report.JSON");
        assertThat(Run.of("npi-precedence", Run.FLUID, "--output", report.toString())
                        .succeeded()
                        .out())
                .isEmpty();
        assertThat(Files.readString(report)).startsWith("{").contains("\"schema\"");
    }

    @Test
    void theInputIsNeverReplacedUnderAnyName() throws IOException {
        Path input = Files.copy(Path.of(Run.FLUID), temp.resolve("data.csv"));
        for (Path output : List.of(
                input,
                temp.resolve("./data.csv"),
                Files.createSymbolicLink(temp.resolve("soft.csv"), input),
                Files.createLink(temp.resolve("hard.csv"), input))) {
            Run.of("npi-precedence", input.toString(), "--output", output.toString())
                    .assertRefused(2, "would replace the input");
        }
        assertThat(input).hasSameBinaryContentAs(Path.of(Run.FLUID));
    }

    @Test
    void aLinkStaysAndItsTargetIsWrittenEvenIfItDangles() throws IOException {
        Path reports = Files.createDirectory(temp.resolve("reports"));
        Files.createSymbolicLink(reports.resolve("newest"), Path.of("today"));
        Path link = Files.createSymbolicLink(temp.resolve("latest.txt"), Path.of("reports/newest"));
        for (int time = 0; time < 2; time++) {
            Run.of("inspect", Run.FLUID, "--output", link.toString()).succeeded();
            assertThat(link).isSymbolicLink();
            assertThat(reports.resolve("today")).content().containsOnlyOnce("20 units");
        }
    }

    @Test
    void aLinkThatLeadsNowhereIsRefusedAndLeftAlone() throws IOException {
        Path circle = Files.createSymbolicLink(temp.resolve("circle.txt"), Path.of("circle.txt"));
        Path lost = Files.createSymbolicLink(temp.resolve("lost.txt"), Path.of("gone/report.txt"));
        Run.of("inspect", Run.FLUID, "--output", circle.toString()).assertRefused(2, "in a circle");
        Run.of("inspect", Run.FLUID, "--output", lost.toString()).assertRefused(2, "there is no folder");
        assertThat(List.of(circle, lost)).allMatch(Files::isSymbolicLink);
    }

    @Test
    void aWriteThatFailsHalfWayLeavesTheOldFileAndNothingElse() throws IOException {
        Path report = Files.writeString(temp.resolve("report.txt"), "old");
        OutputDestination destination = OutputDestination.of(
                Optional.of(report.toString()),
                Optional.empty(),
                new StandardStreams(System.in, System.out, System.err, false));
        assertThatThrownBy(() -> destination.write(out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("report.txt", "No space left");
        assertThat(report).hasContent("old");
        assertThat(temp.toFile().list()).containsExactly("report.txt");
    }
}
