package org.outlast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** The JDK's tools, for code taken from the docs. */
final class Jdk {
    static final Path LIB = Run.PACKAGED.resolve("lib");

    private Jdk() {}

    static void tool(String name, List<String> arguments) {
        StringWriter messages = new StringWriter();
        PrintWriter out = new PrintWriter(messages, true);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments.toArray(String[]::new)))
                .as(messages::toString)
                .isZero();
    }

    static Run java(String... arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Run.of(new ProcessBuilder(
                        Stream.concat(Stream.of(java), Stream.of(arguments)).toList())
                .directory(Run.ROOT.toFile()));
    }

    static List<String> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(Path::toString)
                    .filter(name -> name.endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
