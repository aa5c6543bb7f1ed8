package org.outlast.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.example.soak.SoakMethod;
import org.outlast.core.plugin.InferenceMethod;

/** {@code outlast serve} with a third party's plugin, and a shell in which {@code outlast} is the same app. */
final class ServedApp implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("outlast.root"));

    private static final Path BIN = ROOT.resolve("app/target/unpacked/outlast/bin");

    private final Path folder;
    private final Process server;
    private final String address;

    ServedApp(Path folder) throws IOException {
        this.folder = folder;
        Files.createDirectory(temporaryFolder());
        packPlugin(Files.createDirectory(folder.resolve("our plugins")).resolve("soak.jar"));
        server = shell("exec outlast serve --port 0 --no-browser --plugins 'our plugins'", folder)
                .start();
        address = server.inputReader(UTF_8).readLine();
        assertThat(address).as(errors()).matches("http://127\\.0\\.0\\.1:\\d+/#token=\\w+");
    }

    private static void packPlugin(Path jar) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("META-INF/services/" + InferenceMethod.class.getName()));
            zip.write(SoakMethod.class.getName().getBytes(UTF_8));
            for (Class<?> type : SoakMethod.class.getNestMembers()) {
                String name = type.getName().replace('.', '/') + ".class";
                zip.putNextEntry(new ZipEntry(name));
                try (InputStream bytes = type.getResourceAsStream("/" + name)) {
                    bytes.transferTo(zip);
                }
            }
        }
    }

    private ProcessBuilder shell(String command, Path where) throws IOException {
        Path script = Files.writeString(Files.createTempFile(folder, "command", ".sh"), command);
        ProcessBuilder shell = new ProcessBuilder("sh", script.toString())
                .directory(where.toFile())
                .redirectError(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("stderr.txt").toFile()));
        shell.environment().merge("PATH", BIN.toString(), (old, bin) -> bin + File.pathSeparator + old);
        shell.environment().put("JAVA_OPTS", "-Djava.io.tmpdir=" + temporaryFolder());
        shell.environment().put("OUTLAST_CACHE", "");
        return shell;
    }

    private String errors() throws IOException {
        return Files.readString(folder.resolve("stderr.txt"));
    }

    /** Returns the first line of the server's standard output. */
    String address() {
        return address;
    }

    Path temporaryFolder() {
        return folder.resolve("tmp");
    }

    /** Runs a command line in a folder, and returns what it prints. */
    String print(String command, Path where) throws IOException, InterruptedException {
        Process process = shell(command, where).start();
        byte[] printed = process.getInputStream().readAllBytes();
        assertThat(process.waitFor()).as(command + "\n" + errors()).isZero();
        return new String(printed, UTF_8);
    }

    /** Stops the server as the end of a terminal session would. */
    @Override
    public void close() throws InterruptedException {
        server.destroy();
        boolean stopped = server.waitFor(Browser.PATIENCE.toSeconds(), TimeUnit.SECONDS);
        server.destroyForcibly();
        assertThat(stopped).as("the server stops when it is asked to").isTrue();
    }
}
