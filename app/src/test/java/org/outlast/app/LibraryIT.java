package org.outlast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles each program of docs/library.md, runs it on both paths, and holds it to the output that the page shows. */
class LibraryIT {
    static List<Markdown.Block> programs() throws IOException {
        return Markdown.of("docs/library.md").blocks("java");
    }

    @ParameterizedTest(name = "program {index}")
    @MethodSource("programs")
    void printsWhatThePageShows(Markdown.Block program, @TempDir Path temp) throws Exception {
        String name = program.code().replaceFirst("(?s).*?public class (\\w+).*", "$1");
        Path source = Files.writeString(temp.resolve(name + ".java"), program.code());
        String path = String.join(File.pathSeparator, jars(program.code()));
        Jdk.tool(
                "javac",
                List.of(
                        "-proc:none",
                        "-p",
                        path,
                        "--add-modules",
                        "ALL-MODULE-PATH",
                        "-d",
                        temp.toString(),
                        source.toString()));
        assertThat(program.output()).isNotEmpty();
        assertThat(Jdk.java("-cp", temp + File.pathSeparator + path, name)
                        .succeeded()
                        .out())
                .isEqualToNormalizingNewlines(program.output());
        assertThat(Jdk.java("-p", path, "--add-modules", "ALL-MODULE-PATH", "-cp", temp.toString(), name)
                        .succeeded()
                        .out())
                .isEqualToNormalizingNewlines(program.output());
    }

    /** A typed API gets its own jar, core and Commons numerics. A host gets all but the app and the app's libraries. */
    private static List<String> jars(String code) throws IOException {
        List<String> jars = new ArrayList<>();
        for (String jar : Jdk.files(Jdk.LIB, ".jar")) {
            String name = Path.of(jar).getFileName().toString();
            boolean wanted = code.contains("org.outlast.spi")
                    ? !name.matches(
                            "(outlast-app|guice|guava|logback|picocli|aopalliance|jakarta|failureaccess|listenablefuture|error_prone|j2objc).*")
                    : name.matches("(jspecify|commons-(statistics|numbers|rng)).*")
                            || (name.startsWith("outlast-") && isImported(jar, code));
            if (wanted) {
                jars.add(jar);
            }
        }
        return jars;
    }

    private static boolean isImported(String jar, String code) {
        return ModuleFinder.of(Path.of(jar)).findAll().stream()
                .flatMap(module -> module.descriptor().packages().stream())
                .anyMatch(name -> name.equals("org.outlast.core") || code.contains("import " + name + "."));
    }
}
