package org.outlast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.Plugin;
import org.outlast.spi.Plugins;
import tools.jackson.databind.JsonNode;

/** Outlast's names yield to users' names, whatever is installed. */
class UsersNamesTest {
    private static final Plugins BUNDLED = Plugins.load();

    @TempDir
    Path temp;

    private static Set<String> options(List<? extends Plugin> plugins) {
        return plugins.stream()
                .flatMap(plugin -> plugin.parameters().stream())
                .map(Parameter::name)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Set<String> optionsOfFormats() {
        Set<String> names = options(BUNDLED.readers());
        names.addAll(options(BUNDLED.writers()));
        return names;
    }

    @Test
    void aUsersMethodTakesThePlaceOfAnyBundledMethodOrCommand() throws IOException {
        List<String> ids = Stream.<Plugin>concat(BUNDLED.methods().stream(), BUNDLED.commands().stream())
                .map(Plugin::id)
                .toList();
        PluginClasses classes = new PluginClasses(temp);
        for (String id : ids) {
            classes.addMethod(id, "\"Mine.\"", "");
        }
        String folder = classes.compiled();
        for (String id : ids) {
            Run run = Run.of(id, Run.FLUID, "--plugins", folder, "--format", "json")
                    .succeeded();
            assertThat(run.report(id).get("summary").asString()).isEqualTo("Mine.");
            assertThat(run.err()).contains("note: Plugin " + id + " (", "takes the place of Outlast's own " + id);
        }
        assertThat(Run.of("run", Run.FLUID, "--plugins", folder, "--format", "json")
                        .json()
                        .get("reports"))
                .hasSameSizeAs(ids)
                .allSatisfy(
                        report -> assertThat(report.get("summary").asString()).isEqualTo("Mine."));
    }

    @Test
    void aUsersMethodKeepsEveryOptionThatCameAfterTheReleaseAndNoOtherResultMoves() throws IOException {
        Set<String> names = options(
                BUNDLED.methods().stream().filter(InferenceMethod::needsData).toList());
        names.addAll(optionsOfFormats());
        Stream.of(Files.readAllLines(PluginClasses.RELEASED.resolve("options.txt"))
                        .get(0)
                        .split(" --"))
                .forEach(names::remove);
        names.addAll(List.of("wide", "start", "end", "as-of", "decimal", "separator", "encoding", "sheet"));
        String declarations = names.stream()
                .map(name -> "Parameter.integer(\"" + name + "\", \"Mine.\")")
                .collect(Collectors.joining(", "));
        String folder = new PluginClasses(temp)
                .addMethod(
                        "mine",
                        "\"Mine.\"",
                        "public List<Parameter<?>> parameters() { return List.of(" + declarations + "); }")
                .compiled();
        List<String> words = new ArrayList<>(List.of("run", Run.FLUID, "--plugins", folder));
        names.forEach(name -> words.addAll(List.of("--" + name, "3")));
        assertThat(Run.of(words.toArray(String[]::new)).succeeded().out()).contains("Mine.");

        words.add("--format=json");
        Run run = Run.of(words.toArray(String[]::new)).succeeded();
        assertThat(run.report("mine").get("options").propertyNames()).containsExactlyElementsOf(names);
        JsonNode without = Run.of("run", Run.FLUID, "--format=json").json();
        assertThat(run.json().get("reports")).containsAll(without.get("reports"));
        assertThat(run.json().get("skipped")).isEqualTo(without.get("skipped"));
    }

    @Test
    void noBundledMethodHasAnOptionOfABundledReaderOrWriter() {
        assertThat(options(BUNDLED.methods().stream()
                        .filter(InferenceMethod::needsData)
                        .toList()))
                .doesNotContainAnyElementsOf(optionsOfFormats());
        assertThat(options(BUNDLED.methods())).doesNotContainAnyElementsOf(options(BUNDLED.writers()));
        assertThat(options(BUNDLED.readers())).doesNotContainAnyElementsOf(options(BUNDLED.writers()));
        assertThat(BUNDLED.problems()).isEmpty();
    }

    @Test
    void anOptionThatRunSharesIsWrittenOneWay() {
        List<Parameter<?>> all = BUNDLED.methods().stream()
                .filter(InferenceMethod::needsData)
                .flatMap(method -> method.parameters().stream())
                .toList();
        for (Parameter<?> one : all) {
            assertThat(all)
                    .filteredOn(other -> other.name().equals(one.name()))
                    .allSatisfy(other -> assertThat(List.of(other.form(), other.choices(), other.takesText()))
                            .as(one.toString())
                            .isEqualTo(List.of(one.form(), one.choices(), one.takesText())));
        }
    }
}
