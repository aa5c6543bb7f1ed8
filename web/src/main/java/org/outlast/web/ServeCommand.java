package org.outlast.web;

import java.io.IOException;
import java.util.List;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.spi.HostCommand;
import org.outlast.web.http.LocalServer;
import org.outlast.web.work.Installation;

/** The command {@code serve}. It loads nothing of the server until it is run. */
public final class ServeCommand implements HostCommand {
    private static final Parameter<Long> PORT = Parameter.integer(
                    "port", "The port on 127.0.0.1, or 0 for any free one.")
            .requiring(port -> port >= 0 && port <= 65_535, "from 0 to 65535")
            .withDefault(0L);
    private static final Parameter<Boolean> NO_BROWSER =
            Parameter.flag("no-browser", "Only print the address, and open no browser.");

    /** For {@link java.util.ServiceLoader}. */
    public ServeCommand() {}

    @Override
    public String id() {
        return "serve";
    }

    @Override
    public String description() {
        return "Open a page in your browser: drop a spreadsheet, get the answers.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PORT, NO_BROWSER);
    }

    @Override
    public void run(Options options, Environment environment) throws IOException {
        Installation installation = new Installation(environment.plugins(), environment.pluginFolders());
        try (LocalServer server =
                LocalServer.start(installation, options.get(PORT).intValue())) {
            // Ctrl-C runs no finally block, and a reader that is at work may have a temporary file to remove.
            Runtime.getRuntime().addShutdownHook(new Thread(server::close, "outlast-stop"));
            environment.out().println(server.address());
            environment.err().println("Outlast serves its page at the address above. Ctrl-C stops it.");
            if (!options.get(NO_BROWSER)) {
                BrowserLauncher.open(server.address(), environment.err());
            }
            server.awaitClose();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
