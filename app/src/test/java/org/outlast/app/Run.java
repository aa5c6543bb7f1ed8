package org.outlast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One run of the app, in this process or as a process of its own, and what came of it. */
record Run(int exit, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("outlast.root"));
    static final Path PACKAGED = ROOT.resolve("app/target/unpacked/outlast");
    static final String FLUID = example("insulating-fluid.csv");

    static String example(String name) {
        return ROOT.resolve("examples/data").resolve(name).toString();
    }

    static Run of(String... words) {
        return withInput("", words);
    }

    /** Runs words that are written as if from the top of the checkout. */
    static Run ofLine(String line) {
        return of(Stream.of(line.split(" "))
                .map(word -> word.startsWith("examples/") ? ROOT.resolve(word).toString() : word)
                .toArray(String[]::new));
    }

    static Run withInput(String input, String... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(
                List.of(words),
                new StandardStreams(
                        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                        out,
                        new PrintStream(err, true, StandardCharsets.UTF_8),
                        false));
        return new Run(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Returns the command of an unpacked archive, on this Java and with a cache inside the build folder. */
    static ProcessBuilder script(Path home, String... words) {
        ProcessBuilder process = new ProcessBuilder(
                Stream.concat(Stream.of(home.resolve("bin/outlast").toString()), Stream.of(words))
                        .toList());
        process.environment()
                .keySet()
                .removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process.environment()
                .put(
                        "OUTLAST_CACHE",
                        home.equals(PACKAGED) ? ROOT.resolve("app/target/cache").toString() : "");
        return process;
    }

    static Run of(ProcessBuilder command) throws IOException, InterruptedException {
        Path err = Files.createTempFile("outlast", ".err");
        try {
            Process process = command.redirectError(err.toFile()).start();
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Run(process.waitFor(), out, Files.readString(err));
        } finally {
            Files.delete(err);
        }
    }

    Run succeeded() {
        assertThat(exit).as(err).isZero();
        return this;
    }

    JsonNode json() {
        return JsonMapper.shared().readTree(out);
    }

    /** Returns a method's first report from the JSON. */
    JsonNode report(String method) {
        return succeeded()
                .json()
                .get("reports")
                .valueStream()
                .filter(report -> report.get("method").asString().equals(method))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No report of " + method + " in " + out));
    }

    void assertRefused(int code, String... words) {
        assertThat(err).contains(words).doesNotContain("\tat ");
        assertThat(exit).isEqualTo(code);
        assertThat(out).isEmpty();
    }
}
