package org.outlast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Follows docs/plugins.md. The project stays in target/tutorial, where CI also builds it with Maven. */
class TutorialIT {
    private static final Path PROJECT = Run.ROOT.resolve("app/target/tutorial");

    @TempDir
    static Path temp;

    private static String plugins;

    @BeforeAll
    static void build() throws IOException {
        Map<String, String> files = new HashMap<>();
        for (Markdown.Block block : Markdown.of("docs/plugins.md").blocks("java|xml|text")) {
            assertThat(block.file()).as(block.code()).isNotEmpty();
            Files.createDirectories(PROJECT.resolve(block.file()).getParent());
            Files.writeString(PROJECT.resolve(block.file()), files.merge(block.file(), block.code(), String::concat));
        }
        String classes = temp.resolve("classes").toString();
        List<String> javac =
                new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes));
        javac.addAll(Jdk.files(PROJECT.resolve("src"), ".java"));
        Jdk.tool("javac", javac);
        plugins = Files.createDirectory(temp.resolve("plugins")).toString();
        Jdk.tool(
                "jar",
                List.of(
                        "cf",
                        plugins + "/median.jar",
                        "-C",
                        classes,
                        ".",
                        "-C",
                        PROJECT.resolve("src/main/resources").toString(),
                        "."));
    }

    @Test
    void theFirstMethodIsShortAndBothPassTheirTests() throws Exception {
        assertThat(Files.readAllLines(PROJECT.resolve("src/main/java/median/MedianLife.java")))
                .hasSizeLessThan(50);
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {Path.of(plugins, "median.jar").toUri().toURL()}, before)) {
            Thread.currentThread().setContextClassLoader(loader);
            SummaryGeneratingListener listener = new SummaryGeneratingListener();
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(
                                            DiscoverySelectors.selectClass(loader.loadClass("median.MedianLifeTest")),
                                            DiscoverySelectors.selectClass(loader.loadClass("median.MissionTestTest")))
                                    .build(),
                            listener);
            assertThat(listener.getSummary().getFailures())
                    .extracting(failure -> failure.getException().toString())
                    .isEmpty();
            assertThat(listener.getSummary().getTestsSucceededCount()).isGreaterThan(20);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Test
    void theReaderTheMethodAndTheWriterWorkTogether() throws IOException {
        Path log = Files.writeString(
                temp.resolve("bench.rig"),
                "hours=10 status=failed\nhours=20 status=censored\nhours=30 status=failed\nhours=40 status=failed\n");
        assertThat(Run.of("median-life", log.toString(), "--plugins", plugins, "--format", "md")
                        .succeeded()
                        .out())
                .isEqualTo("- **median-life** Half of all fail by 30 hours.\n");
    }

    /** With 1 failure of 50 the binomial tail is 0.9^50 + 50 * 0.1 * 0.9^49 = 0.0338. */
    @Test
    void theFindingIsAnAnswerOfRunWithItsChart() {
        String data = "hours,status,count\n80,failed,1\n500,censored,49\n";
        assertThat(Run.withInput(data, "run", "-", "--plugins", plugins, "--mission", "500")
                        .succeeded()
                        .out()
                        .replaceAll("\\s+", " "))
                .contains(
                        "Do enough outlive the mission?",
                        "Yes: more than 90% outlive 500 hours (1 of 50 failed, p = 0.0338).")
                .doesNotContain("ran without it");
        assertThat(Run.withInput(
                                data, "mission-test", "-", "--plugins", plugins, "--mission", "500", "--format", "html")
                        .out())
                .contains("<svg", "Age (hours)", "Mission");
    }

    @Test
    void aPluginThatThrowsIsNamedWithItsJarAndStopsNoOther(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(
                folder.resolve("MedianLife.java"),
                Files.readString(PROJECT.resolve("src/main/java/median/MedianLife.java"))
                        .replace(
                                "double fraction = options.get(FAILED);",
                                "System.out.println(\"chatter\"); double fraction = 1 / (data.rows() * 0);"));
        Jdk.tool(
                "javac",
                List.of(
                        "-proc:none",
                        "-nowarn",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-d",
                        folder.toString(),
                        source.toString()));
        Path jar = Files.copy(Path.of(plugins, "median.jar"), folder.resolve("throws.jar"));
        Jdk.tool("jar", List.of("uf", jar.toString(), "-C", folder.toString(), "median"));
        List<String> app = List.of(
                "-cp",
                Jdk.LIB + File.separator + "*",
                Main.class.getName(),
                "run",
                Run.FLUID,
                "--plugins",
                folder.toString(),
                "--format",
                "json");
        Run run = Jdk.java(app.toArray(String[]::new));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err())
                .contains("chatter", "median-life", "throws.jar", "ArithmeticException")
                .doesNotContain("\tat ");
        assertThat(run.json().get("reports").findValuesAsString("method")).contains("npi-precedence", "ubact");
        assertThat(Jdk.java(Stream.concat(app.stream(), Stream.of("--verbose")).toArray(String[]::new))
                        .err())
                .contains("at median.MedianLife.run");
    }
}
