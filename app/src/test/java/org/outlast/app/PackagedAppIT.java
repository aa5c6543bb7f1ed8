package org.outlast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.outlast.core.Outlast;

/** The app as it is packaged, through its start script. */
@DisabledOnOs(OS.WINDOWS)
class PackagedAppIT {
    @TempDir
    Path temp;

    private Path unpack() throws Exception {
        Path folder = Files.createDirectory(temp.resolve("a folder with spaces"));
        Run.of(new ProcessBuilder(
                                "tar",
                                "-xzf",
                                Run.ROOT
                                        .resolve("app/target/outlast-" + Outlast.version() + ".tar.gz")
                                        .toString())
                        .directory(folder.toFile()))
                .succeeded();
        return folder.resolve("outlast");
    }

    @Test
    void printsWhatTheReadmeShowsAndNothingOnStderr() throws Exception {
        String[] example = Markdown.of("README.md").blocks("text").get(0).code().split("\n", 2);
        String[] words = example[0].substring("$ ./outlast ".length()).split(" ");
        Run run = Run.of(Run.script(Run.PACKAGED, words).directory(Run.PACKAGED.toFile()))
                .succeeded();
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .containsSubsequence(Stream.of(example[1].split("(?m)^\\.\\.\\.\n"))
                        .filter(part -> !part.isEmpty())
                        .toList());
    }

    private static List<String> reporting(Run run) {
        return run.succeeded()
                .json()
                .get("reports")
                .valueStream()
                .map(report -> report.get("method").asString())
                .toList();
    }

    @Test
    void deletingAJarRemovesJustItsMethodOrCommand() throws Exception {
        Path home = unpack();
        for (String module : List.of("ubact", "web")) {
            Files.delete(home.resolve("lib/outlast-" + module + "-" + Outlast.version() + ".jar"));
        }
        List<String> expected = new ArrayList<>(reporting(Run.of("run", Run.FLUID, "--format", "json")));
        assertThat(expected.remove("ubact")).isTrue();
        Run run = Run.of(Run.script(home, "run", Run.FLUID, "--format", "json"));
        assertThat(reporting(run)).isEqualTo(expected);
        assertThat(run.err()).isEmpty();
        Run.of(Run.script(home, "serve")).assertRefused(2, "There is no command");
    }

    @Test
    void aJarInThePluginsFolderTakesThePlaceOfABundledOneAndBothAreNamed() throws Exception {
        Path home = unpack();
        String jar = "outlast-npi-precedence-" + Outlast.version() + ".jar";
        Files.copy(home.resolve("lib").resolve(jar), home.resolve("plugins/again.jar"));
        Run run = Run.of(Run.script(home, "run", Run.FLUID, "--format", "json"));
        assertThat(run.err()).contains("takes the place", jar, "again.jar");
        assertThat(reporting(run)).containsOnlyOnce("npi-precedence");
    }

    @Test
    void aPluginThatBorrowsTheAppsGuavaRunsWithOneWarning() throws Exception {
        String folder = new PluginClasses(temp)
                .addMethod(
                        "borrower",
                        "com.google.common.base.Strings.repeat(\"ab\", 2) + com.google.common.collect.ImmutableList.of(1)"
                                + " + java.sql.Types.class.getName() + org.slf4j.Logger.class.getName()",
                        "")
                .compiled();
        Run run = Run.of(Run.script(Run.PACKAGED, "borrower", Run.FLUID, "--plugins", folder));
        assertThat(run.succeeded().out()).contains("abab[1]");
        assertThat(run.err().lines())
                .singleElement()
                .asString()
                .contains("warning", temp.getFileName().toString(), "guava-");
    }

    @Test
    void eachClassLogsUnderItsOwnName() throws Exception {
        assertThat(Run.of(Run.script(Run.PACKAGED, "inspect", Run.FLUID, "--verbose"))
                        .succeeded()
                        .err())
                .contains("debug: CommandDispatcher: ", "debug: InputLoader: ", "debug: OutputDestination: ");
    }

    @Test
    void aRunOnCsvLoadsNoWorkbookLibraryNoAddedCommandAndNoLogging() throws Exception {
        ProcessBuilder command = Run.script(Run.PACKAGED, "run", Run.FLUID).directory(temp.toFile());
        command.environment().put("JAVA_OPTS", "-Xlog:class+load:file=classes.log");
        Run.of(command).succeeded();
        assertThat(Files.readAllLines(temp.resolve("classes.log")))
                .anyMatch(line -> line.contains(" org.outlast.app.Main "))
                .filteredOn(
                        line -> line.matches(".* (org.apache.poi|org.outlast.web|ch.qos.logback.classic.Logger)\\b.*"))
                .isEmpty();
    }

    @Test
    void aDamagedClassArchiveDoesNotReachStdout() throws Exception {
        ProcessBuilder command = Run.script(Run.PACKAGED, "--version");
        command.environment().put("OUTLAST_CACHE", temp.toString());
        Run.of(command).succeeded();
        File archive = temp.toFile().listFiles()[0];
        Files.delete(archive.toPath());
        Files.writeString(archive.toPath(), "damaged");
        assertThat(Run.of(command).succeeded().out()).isEqualTo("outlast " + Outlast.version() + "\n");
    }

    @Test
    void saysPlainlyThatJavaIsMissing() throws Exception {
        ProcessBuilder command = Run.script(Run.PACKAGED, "list");
        command.environment().remove("JAVA_HOME");
        command.environment().put("PATH", temp.toString());
        Run.of(command).assertRefused(1, "Java was not found");
    }

    @Test
    void doesNotReplaceAnInputThatCameOnStdin() throws Exception {
        Path input = Files.copy(Path.of(Run.FLUID), temp.resolve("data.csv"));
        Run.of(Run.script(Run.PACKAGED, "npi-precedence", "-", "--output", input.toString())
                        .redirectInput(input.toFile()))
                .assertRefused(2, "would replace the input");
    }

    @Test
    void readsAGzipStreamFromANamedPipe() throws Exception {
        ProcessBuilder command = Run.script(Run.PACKAGED);
        command.command(
                "bash",
                "-c",
                "\"$0\" npi-precedence <(gzip -c \"$1\")",
                command.command().get(0),
                Run.FLUID);
        assertThat(Run.of(command).succeeded().out()).contains("0.6364", "0.8099");
    }

    @Test
    void aSmallHeapIsRefusedByNamingTheSetting() throws Exception {
        Path input = Files.write(temp.resolve("many.csv"), (Iterable<String>)
                IntStream.range(0, 2_000_000).mapToObj(Integer::toString)::iterator);
        ProcessBuilder command = Run.script(Run.PACKAGED, "run", input.toString());
        command.environment().put("JAVA_OPTS", "-Xmx24m");
        Run.of(command).assertRefused(2, "-Xmx");
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        Path script = Files.writeString(
                temp.resolve("completion"),
                Run.of(Run.script(Run.PACKAGED, "completion")).succeeded().out());
        String complete = """
                source "$0"
                try() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_outlast; echo "${COMPREPLY[*]}"; }
                try outlast npi-p
                try outlast npi-precedence --stop-a
                try outlast masked-selection --interval c
                """;
        assertThat(Run.of(new ProcessBuilder("bash", "-c", complete, script.toString()))
                        .out()
                        .lines())
                .containsExactly("npi-precedence", "--stop-after", "cautious");
    }
}
