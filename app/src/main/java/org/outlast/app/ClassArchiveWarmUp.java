package org.outlast.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs a few small commands, so that the start script can archive the classes that they load. It uses only the plugins
 * on the class path, and writes nothing.
 */
final class ClassArchiveWarmUp {
    private ClassArchiveWarmUp() {}

    /** Ignores its arguments. */
    public static void main(String[] args) throws IOException {
        Main.tuneStartUp();
        StringBuilder data = new StringBuilder("time,status,group,cause\n");
        for (int i = 1; i <= 24; i++) {
            data.append(i * 1.5)
                    .append(i > 22 ? ",censored," : ",failed,")
                    .append(i % 2)
                    .append(i > 22 ? "," : ",c" + i % 3)
                    .append('\n');
        }
        Path file = Files.createTempFile("outlast-", ".csv");
        try {
            Files.writeString(file, data);
            StandardStreams silent = new StandardStreams(
                    InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, true);
            for (String format : List.of("text", "json", "html")) {
                Main.run(List.of("run", file.toString(), "--format", format), silent);
            }
        } finally {
            Files.delete(file);
        }
    }
}
