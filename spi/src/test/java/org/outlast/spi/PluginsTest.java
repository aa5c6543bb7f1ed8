package org.outlast.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.io.Input;
import org.outlast.core.io.Reading;
import org.outlast.core.plugin.Plugin;

class PluginsTest {
    @TempDir
    Path temp;

    private Path folder;

    @BeforeEach
    void installASoundPlugin() throws IOException {
        folder = temp.resolve("my plugins");
        new TestJar(temp).method("Sound", "sound", "\"fine\"", "").writeTo(folder.resolve("sound.jar"));
    }

    private List<Problem> problemsBesideTheSoundPlugin() {
        try (Plugins plugins = Plugins.load(List.of(folder, folder))) {
            assertThat(plugins.methods()).extracting(Plugin::id).containsExactly("sound");
            assertThat(Plugins.origin(plugins.method("sound"))).endsWith("sound.jar");
            return plugins.problems();
        }
    }

    private void assertOnlyProblem(TestJar jar, String words) throws IOException {
        Path file = jar.writeTo(folder.resolve("faulty.jar"));
        assertThat(problemsBesideTheSoundPlugin()).singleElement().asString().contains(file.toString(), words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bad     | public Bad() { throw new IllegalStateException("no licence"); }        | no licence
            bad     | static int n = Integer.parseInt("x");                                  | NumberFormatException
            bad     | private Bad() {}                                                       | public constructor
            bad     | public int requiredSpiLevel() { return 99; }                           | needs SPI level 99
            bad     | public java.util.List<Parameter<?>> parameters() { return null; }      | NullPointerException
            Bad Id  | ''                                                                     | lower case
            run     | ''                                                                     | command of the app
            bad     | public java.util.List<Parameter<?>> parameters() { return java.util.List.of(Parameter.text("output", "d")); } | --output
            """)
    void aFaultyPluginIsNamedWithItsJar(String id, String members, String words) throws IOException {
        assertOnlyProblem(new TestJar(temp).method("Bad", id, "\"x\"", members), words);
    }

    @Test
    void aMissingClassStopsNoOtherInTheSameJar() throws IOException {
        new TestJar(temp)
                .register("Absent")
                .method("Sound", "sound", "\"fine\"", "")
                .writeTo(folder.resolve("sound.jar"));
        assertThat(problemsBesideTheSoundPlugin())
                .singleElement()
                .asString()
                .contains("Absent", "sound.jar", "no such class");
    }

    @Test
    void aClassFromANewerCoreIsExplained() throws IOException {
        TestJar jar = new TestJar(temp)
                .source("org.outlast.core.Novelty", "package org.outlast.core; public class Novelty {}")
                .method("Bad", "bad", "\"x\"", "Object o = new org.outlast.core.Novelty();");
        jar.remove("org/outlast/core/Novelty.class");
        assertOnlyProblem(jar, "newer Outlast");
    }

    @Test
    void aClassForANewerJavaIsExplained() throws IOException {
        TestJar jar = new TestJar(temp).method("Bad", "bad", "\"x\"", "");
        byte[] code = jar.remove("Bad.class");
        code[7] = 120; // the class file's major version
        assertOnlyProblem(jar.entry("Bad.class", code), "newer Java");
    }

    @Test
    void aDamagedJarIsNamed() throws IOException {
        Files.writeString(folder.resolve("torn.jar"), "not a zip");
        assertThat(problemsBesideTheSoundPlugin()).singleElement().asString().contains("torn.jar", "cannot be read");
    }

    @Test
    void aDuplicateIdDisablesBothAndNamesBothJars() throws IOException {
        new TestJar(temp).method("One", "twin", "\"x\"", "").writeTo(folder.resolve("one.jar"));
        new TestJar(temp).method("Two", "twin", "\"x\"", "").writeTo(folder.resolve("two.jar"));
        assertThat(problemsBesideTheSoundPlugin())
                .hasSize(2)
                .allSatisfy(problem -> assertThat(problem.toString()).contains("twin", "one.jar", "two.jar"));
    }

    @Test
    void twoVersionsOfOnePluginOnTheClassPathAreDuplicatesButACopyIsNot() throws IOException {
        TestJar jar = new TestJar(temp).method("Twin", "twin", "\"x\"", "");
        URL[] urls = {
            jar.writeTo(temp.resolve("twin-1.jar")).toUri().toURL(),
            Files.copy(temp.resolve("twin-1.jar"), temp.resolve("copy.jar"))
                    .toUri()
                    .toURL(),
            jar.entry("version", new byte[] {2})
                    .writeTo(temp.resolve("twin-2.jar"))
                    .toUri()
                    .toURL()
        };
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader classPath = new URLClassLoader(urls, before)) {
            Thread.currentThread().setContextClassLoader(classPath);
            assertThat(problemsBesideTheSoundPlugin())
                    .hasSize(2)
                    .allSatisfy(problem -> assertThat(problem.toString())
                            .contains("twin-1.jar", "twin-2.jar")
                            .doesNotContain("copy.jar"));
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    /** The host has a class of this name too: it is Mockito's. */
    @Test
    void eachPluginGetsItsOwnVersionOfALibrary() throws IOException {
        for (String version : List.of("one", "two")) {
            TestJar jar = new TestJar(temp)
                    .source(
                            "org.mockito.Mockito",
                            "package org.mockito; public class Mockito { public static String version() { return \""
                                    + version + "\"; } }")
                    .method("User", version, "org.mockito.Mockito.version()", "");
            new TestJar(temp)
                    .entry("org/mockito/Mockito.class", jar.remove("org/mockito/Mockito.class"))
                    .writeTo(folder.resolve(version + "/library.jar"));
            jar.writeTo(folder.resolve(version + "/plugin.jar"));
        }
        try (Plugins plugins = Plugins.load(List.of(folder))) {
            assertThat(summaries(plugins)).containsExactly("one", "fine", "two");
        }
    }

    @Test
    void aFolderOfClassesIsAPluginAndIsNotCountedAgainBesideItsJar() throws IOException {
        TestJar built = new TestJar(temp).method("Sound", "sound", "\"fine\"", "");
        Path target = temp.resolve("target");
        Path classes = built.writeAsFolder(target.resolve("classes"));
        built.writeTo(target.resolve("a.jar"));
        for (Path named : List.of(classes, target)) {
            try (Plugins plugins = Plugins.load(List.of(named))) {
                assertThat(summaries(plugins)).containsExactly("fine");
                assertThat(plugins.problems()).isEmpty();
            }
        }
        Files.delete(target.resolve("a.jar"));
        try (Plugins plugins = Plugins.load(List.of(target))) {
            assertThat(Plugins.origin(plugins.method("sound"))).isEqualTo(classes.toString());
        }
    }

    @Test
    void aFolderOfClassesWithoutAServicesFileIsExplained() throws IOException {
        Path classes = new TestJar(temp).source("a.B", "package a; class B {}").writeAsFolder(temp.resolve("classes"));
        try (Plugins plugins = Plugins.load(List.of(classes))) {
            assertThat(plugins.problems()).singleElement().asString().contains("holds classes", "META-INF/services");
        }
    }

    @Test
    void aPluginsLibrariesFindItsResourcesThroughTheContextLoader() throws IOException {
        new TestJar(temp)
                .method(
                        "Sound",
                        "sound",
                        "String.valueOf(Thread.currentThread().getContextClassLoader().getResource(\"own.txt\"))",
                        "")
                .entry("own.txt", new byte[0])
                .writeTo(folder.resolve("sound.jar"));
        try (Plugins plugins = Plugins.load(List.of(folder))) {
            assertThat(summaries(plugins)).singleElement().asString().endsWith("sound.jar!/own.txt");
        }
    }

    private static List<String> summaries(Plugins plugins) {
        Input input = new Input(
                "data",
                "",
                Reading.of(Dataset.builder().add(1, Outcome.failed()).build()));
        return Host.run(plugins.methods(), input, Arguments.parse(), RunContext.create()).analyses().stream()
                .map(analysis -> analysis.report().summary())
                .toList();
    }

    @Test
    void refusesAMissingFolderOrId() {
        assertThatThrownBy(() -> Plugins.load(List.of(temp.resolve("nowhere"))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("nowhere does not exist");
        try (Plugins plugins = Plugins.load(List.of(folder))) {
            assertThatThrownBy(() -> plugins.method("noise"))
                    .hasMessage("There is no method \"noise\". Installed: sound.");
        }
    }
}
