package org.outlast.app;

import org.slf4j.LoggerFactory;

/** A class's logger for {@code --verbose}. Without that option it never starts the logging system, which is slow. */
final class VerboseLog {
    private static volatile boolean on;

    private final Class<?> owner;

    VerboseLog(Class<?> owner) {
        this.owner = owner;
    }

    static void setOn(boolean verbose) {
        on = verbose;
    }

    static boolean isOn() {
        return on;
    }

    void debug(String message, Object... arguments) {
        if (on) {
            LoggerFactory.getLogger(owner).debug(message, arguments);
        }
    }
}
