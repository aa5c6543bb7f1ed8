package org.outlast.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.outlast.spi.Plugins;

/**
 * Runs a few small commands, so that the start script can archive the classes that they load. It uses only the plugins
 * on the class path, and writes nothing.
 */
final class ClassArchiveWarmUp {
    private ClassArchiveWarmUp() {}

    /** Ignores its arguments. */
    public static void main(String[] args) throws IOException {
        Main.tuneStartUp();
        StringBuilder complete = new StringBuilder("time,group\n");
        StringBuilder censored = new StringBuilder("Serial,Hours,Status,Group,Cause\n");
        for (int i = 1; i <= 24; i++) {
            String time = String.valueOf(Math.round(100 * Math.pow(i, 1.3)) / 100.0);
            complete.append(time + (i % 2 == 0 ? ",A\n" : ",B\n"));
            censored.append(
                    "S" + i + "," + time + (i % 5 == 0 ? ",0," + i % 2 + ",\n" : ",1," + i % 2 + ",c" + i % 3 + "\n"));
        }
        Path file = Files.createTempFile("outlast-", ".csv");
        Path noPlugins = Files.createTempDirectory("outlast-");
        try {
            run("inspect", file, censored.toString(), "--plugins=" + noPlugins);
            run("run", file, longTable(), "--time", "time", "--details");
            run("run", file, complete.toString());
            try (Plugins plugins = Plugins.load(List.of())) {
                if (!plugins.methods().isEmpty()) {
                    run(plugins.methods().get(0).id(), file, complete.toString());
                }
            }
            run("run", file, censored.toString(), "--details");
            run("run", file, complete.toString(), "--by", "group", "--format", "json");
            run("run", file, "left,right,count\n0,10,2\n10,20,5\n20,30,4\n30,,9\n", "--format", "html");
        } finally {
            Files.delete(file);
            Files.delete(noPlugins);
        }
    }

    /** Returns enough rows for the work to be shared among threads. */
    private static String longTable() {
        StringBuilder table = new StringBuilder("time,cause\n1.25000001e-05,1\n");
        for (int i = 1; i <= 52_000; i++) {
            table.append(i).append(i % 4 == 0 ? ".5,\n" : ".25," + (1 + i % 7 % 3) + "\n");
        }
        return table.toString();
    }

    private static void run(String command, Path file, String data, String... options) throws IOException {
        Files.writeString(file, data);
        List<String> words = new ArrayList<>(List.of(command, file.toString()));
        words.addAll(List.of(options));
        Main.run(
                words,
                new StandardStreams(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, true));
    }
}
