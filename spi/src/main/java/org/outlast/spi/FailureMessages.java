package org.outlast.spi;

import java.util.ServiceConfigurationError;
import org.outlast.core.Outlast;
import org.outlast.core.plugin.Plugin;
import org.slf4j.LoggerFactory;

/** Words for what a plugin threw. */
final class FailureMessages {
    private FailureMessages() {}

    /** Logs the stack trace at debug level and returns one line. */
    static String describe(Throwable failure) {
        // The logger is fetched here, and not kept, so that a run without failures never starts the logging system.
        LoggerFactory.getLogger(Plugins.class).debug("A plugin failed", failure);
        Throwable cause = failure;
        while ((cause instanceof ServiceConfigurationError || cause instanceof ExceptionInInitializerError)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof UnsupportedClassVersionError) {
            return "it was compiled for a newer Java than this one, "
                    + Runtime.version().feature() + ".";
        }
        if (cause instanceof LinkageError || cause instanceof ClassNotFoundException) {
            boolean ours = String.valueOf(cause.getMessage()).replace('/', '.').contains("org.outlast.core.");
            return (ours
                            ? "it seems to need a newer Outlast than " + Outlast.version()
                            : "a class that it needs is missing or does not match")
                    + " (" + cause + ").";
        }
        return "it threw " + cause;
    }

    static String blame(Plugin plugin, Throwable failure) {
        return "Plugin " + plugin.id() + " (" + Plugins.origin(plugin) + ") failed: " + describe(failure);
    }

    static String shortOfHeap() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "The Java heap of " + megabytes
                + " MB is too small for this input. Raise it with -Xmx, as in JAVA_OPTS=-Xmx"
                + Math.max(2, 4 * megabytes / 1024) + "g.";
    }
}
