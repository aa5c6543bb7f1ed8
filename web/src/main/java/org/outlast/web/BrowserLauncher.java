package org.outlast.web;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Opens the user's browser through the system's own command, which works on a Java without its desktop module. */
final class BrowserLauncher {
    private static final String ADVICE = "No browser could be opened. Copy the address into yours.";

    private BrowserLauncher() {}

    static void open(URI address, PrintStream err) throws InterruptedException {
        try {
            Process opener = new ProcessBuilder(command(System.getProperty("os.name", ""), address))
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            // An opener that is still running by then has become the browser.
            if (opener.waitFor(10, TimeUnit.SECONDS) && opener.exitValue() != 0) {
                err.println(ADVICE);
            }
        } catch (IOException e) {
            err.println(ADVICE);
        }
    }

    private static List<String> command(String system, URI address) {
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler", address.toString());
        }
        return List.of(system.startsWith("Mac") ? "open" : "xdg-open", address.toString());
    }
}
