package org.outlast.app;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.Locale;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends logs to stderr: warnings always, and with {@code --verbose} everything, stack traces included. Logback finds
 * this class when something first logs, so a quiet run does not pay for starting it.
 */
public final class Logging extends ContextAwareBase implements Configurator {
    private static volatile boolean verbose;

    /** For ServiceLoader. */
    public Logging() {}

    static void setVerbose(boolean on) {
        verbose = on;
    }

    static void debug(String message, Object... arguments) {
        if (verbose) {
            LoggerFactory.getLogger(Main.class).debug(message, arguments);
        }
    }

    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                String level = event.getLevel() == Level.WARN
                        ? "warning"
                        : event.getLevel().toString().toLowerCase(Locale.ROOT);
                String trace = verbose && event.getThrowableProxy() != null
                        ? "\n" + ThrowableProxyUtil.asString(event.getThrowableProxy())
                        : "";
                System.err.println(Console.printable("outlast: " + level + ": " + event.getFormattedMessage() + trace));
            }
        };
        appender.setContext(loggers);
        appender.start();
        loggers.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
        loggers.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(verbose ? Level.DEBUG : Level.WARN);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }
}
