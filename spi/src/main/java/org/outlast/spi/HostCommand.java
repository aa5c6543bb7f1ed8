package org.outlast.spi;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Plugin;

/**
 * A command that a jar adds to the app. Its id is the command's name, and its parameters give its help and checks. It is
 * registered for {@link java.util.ServiceLoader} like any plugin, and loaded only when it may be wanted.
 */
public interface HostCommand extends Plugin {
    /**
     * What the app lends to a command. The app closes all of it.
     *
     * @param plugins all that is installed, with the plugins of {@code --plugins}
     * @param pluginFolders the folders that the user named with {@code --plugins}
     * @param out standard output, in UTF-8 and flushed at each line; {@code System.out} goes to standard error
     * @param err standard error
     */
    record Environment(Plugins plugins, List<Path> pluginFolders, PrintStream out, PrintStream err) {
        /** Copies the list. */
        public Environment {
            pluginFolders = List.copyOf(pluginFolders);
        }
    }

    /** Returns what it does, in one short line. */
    String description();

    /** Returns the arguments of an example for its help: what follows {@code outlast ID}. */
    default String example() {
        return "";
    }

    /**
     * Does the work. The app exits with 0 when this returns, so a server waits here until it is stopped.
     *
     * @throws InvalidInputException for bad usage, which exits with 2, as an IOException does
     */
    void run(Options options, Environment environment) throws IOException;
}
