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

/**
 * Sends logs to stderr: warnings always, and with {@code --verbose} everything, stack traces included. Logback finds
 * this class when something first logs, so a quiet run does not pay for starting it.
 */
public final class LogConfigurator extends ContextAwareBase implements Configurator {
    /** For ServiceLoader. */
    public LogConfigurator() {}

    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        boolean verbose = VerboseLog.isOn();
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                String level = event.getLevel() == Level.WARN
                        ? "warning"
                        : event.getLevel().toString().toLowerCase(Locale.ROOT);
                String trace = verbose && event.getThrowableProxy() != null
                        ? "\n" + ThrowableProxyUtil.asString(event.getThrowableProxy())
                        : "";
                String name = event.getLoggerName();
                String source = verbose ? name.substring(name.lastIndexOf('.') + 1) + ": " : "";
                System.err.println(StandardStreams.printable(
                        "outlast: " + level + ": " + source + event.getFormattedMessage() + trace));
            }
        };
        appender.setContext(loggers);
        appender.start();
        loggers.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
        loggers.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(verbose ? Level.DEBUG : Level.WARN);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }
}
