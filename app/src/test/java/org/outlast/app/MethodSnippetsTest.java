package org.outlast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.spi.Plugins;

/** The Java on each method's page compiles against core and that method's typed API, and runs. */
class MethodSnippetsTest {
    static List<InferenceMethod> methods() {
        return Plugins.load().methods().stream().filter(Plugins::isBundled).toList();
    }

    @ParameterizedTest(name = "method {index}")
    @MethodSource("methods")
    void compilesAndRuns(InferenceMethod method, @TempDir Path temp) throws Exception {
        List<Markdown.Block> snippets =
                Markdown.of("docs/methods/" + method.id() + ".md").blocks("java");
        assertThat(snippets).as(method.id()).isNotEmpty();
        String api = method.getClass().getPackageName().replaceFirst("\\.plugin$", "");
        String imports = Stream.of("java.util", "org.outlast.core", "org.outlast.core.data", api)
                .map(name -> "import " + name + ".*;\n")
                .collect(Collectors.joining());
        String body =
                snippets.stream().map(snippet -> "{\n" + snippet.code() + "}\n").collect(Collectors.joining());
        Path source = Files.writeString(
                temp.resolve("Snippet.java"),
                imports + "public class Snippet { public static void run() {\n" + body + "} }\n");
        Jdk.tool(
                "javac",
                List.of(
                        "-proc:none",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-d",
                        temp.toString(),
                        source.toString()));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {temp.toUri().toURL()}, getClass().getClassLoader())) {
            assertThatCode(() -> loader.loadClass("Snippet").getMethod("run").invoke(null))
                    .as(method.id())
                    .doesNotThrowAnyException();
        }
    }
}
