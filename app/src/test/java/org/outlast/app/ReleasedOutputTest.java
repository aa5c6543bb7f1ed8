package org.outlast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Scripts written against the release find its commands, options, keys and codes. More of each may come. */
class ReleasedOutputTest {
    private static String stored(String name) throws IOException {
        return Files.readString(PluginClasses.RELEASED.resolve(name));
    }

    static Stream<Arguments> commands() throws IOException {
        return Stream.of(stored("commands.txt").split("\n\n"))
                .map(block -> block.lines().toList())
                .map(lines -> Arguments.of(lines.get(0).substring("$ ".length()), lines.subList(1, lines.size())));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("commands")
    void eachCommandKeepsItsKeysTypesAndCodes(String command, List<String> released) {
        Set<String> keys = new HashSet<>();
        collect(Run.ofLine(command + " --format json").succeeded().json(), "", keys);
        assertThat(released).isNotEmpty().filteredOn(key -> !keys.contains(key)).isEmpty();
    }

    /** What the release gave as null may now have any value. */
    private static void collect(JsonNode node, String path, Set<String> keys) {
        keys.add(path + " null");
        if (node.isArray()) {
            node.forEach(item -> collect(item, path, keys));
        } else if (node.isObject()) {
            String named = node.path("method").isString()
                    ? path + "[" + node.get("method").asString() + "]"
                    : path;
            if (node.has("code") && node.has("message")) {
                keys.add(named + "=" + node.get("code").asString());
            }
            node.properties()
                    .forEach(entry ->
                            collect(entry.getValue(), (named.isEmpty() ? "" : named + ".") + entry.getKey(), keys));
        } else if (!node.isNull()) {
            keys.add(path + (node.isNumber() ? " number" : node.isBoolean() ? " boolean" : " string"));
        }
    }

    @Test
    void eachCommandKeepsItsOptions() throws IOException {
        for (String line : stored("options.txt").lines().toList()) {
            List<String> words = List.of(line.split(" "));
            assertThat(Run.of(words.get(0), "--help").succeeded().out().split("\\s+"))
                    .as(words.get(0))
                    .containsAll(words.subList(1, words.size()));
        }
    }

    @Test
    void theReportsOfRunKeepTheirOrderAheadOfNewOnes() {
        assertThat(Run.of("run", Run.FLUID, "--format", "json")
                        .json()
                        .get("reports")
                        .valueStream())
                .extracting(report -> report.get("method").asString())
                .startsWith(
                        "npi-precedence",
                        "npi-competing-risks",
                        "classical-precedence",
                        "exponential-umvue",
                        "masked-selection",
                        "ubact");
    }

    @Test
    void aStoredResultStillFitsTheSchemaAndItsCommandGivesItsFigures() throws IOException {
        OutputTest.assertFitsTheSchema(stored("result.json"));
        JsonNode stored = JsonMapper.shared().readTree(stored("result.json"));
        JsonNode now = Run.ofLine(stored.get("command").asString().substring("outlast ".length()))
                .succeeded()
                .json();
        for (String part : List.of("/schema", "/input/sha256", "/reports/0/values", "/reports/0/tables")) {
            assertHolds(now.at(part), stored.at(part), part);
        }
    }

    private static void assertHolds(JsonNode now, JsonNode stored, String path) {
        if (stored.isObject()) {
            stored.properties()
                    .forEach(entry ->
                            assertHolds(now.path(entry.getKey()), entry.getValue(), path + "/" + entry.getKey()));
        } else if (stored.isArray()) {
            assertThat(now).as(path).hasSameSizeAs(stored);
            for (int i = 0; i < stored.size(); i++) {
                assertHolds(now.get(i), stored.get(i), path + "/" + i);
            }
        } else if (stored.isNumber() && now.isNumber()) {
            assertThat(now.asDouble()).as(path).isCloseTo(stored.asDouble(), within(1e-12));
        } else {
            assertThat(now.toString()).as(path).isEqualTo(stored.toString());
        }
    }
}
