package org.outlast.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.outlast.core.plugin.Options;
import org.outlast.spi.Arguments;
import org.outlast.spi.HostCommand;
import org.outlast.spi.Plugins;

class ServeCommandTest {
    @Test
    @Timeout(300)
    void itIsFoundAsACommandAndServesAtTheAddressThatItPrintsFirst() throws Exception {
        try (Plugins plugins = Plugins.load();
                PipedInputStream printed = new PipedInputStream();
                PrintStream out = new PrintStream(new PipedOutputStream(printed), true, UTF_8)) {
            HostCommand serve = plugins.commands().stream()
                    .filter(command -> command.id().equals("serve"))
                    .findFirst()
                    .orElseThrow();
            Options options = Arguments.parse("--port", "0", "--no-browser").bind(serve);
            PrintStream err = new PrintStream(OutputStream.nullOutputStream(), true, UTF_8);
            FutureTask<Boolean> serving = new FutureTask<>(() -> {
                serve.run(options, new HostCommand.Environment(plugins, List.of(), out, err));
                return true;
            });
            Thread thread = new Thread(serving);
            thread.start();
            try {
                String address = new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine();
                assertThat(address).matches("http://127\\.0\\.0\\.1:\\d+/#token=[0-9a-f]{32}");
                assertThat(URI.create(address).toURL().openStream())
                        .asString(UTF_8)
                        .contains("Drop a spreadsheet");
            } finally {
                thread.interrupt();
            }
            assertThat(serving.get()).isTrue();
        }
    }

    @Test
    void aPortOutOfRangeIsRefused() {
        assertThatThrownBy(() -> Arguments.parse("--port", "65536").bind(new ServeCommand()))
                .hasMessageContaining("--port must be from 0 to 65535");
    }
}
