package org.outlast.app;

import java.util.List;
import org.outlast.core.plugin.Parameter;

/** The options that belong to the app, and not to a plugin. */
final class AppOptions {
    static final Parameter<String> READER = Parameter.text(
                    "reader", "The reader to use, if the file's name and first bytes do not settle it.")
            .withPlaceholder("ID");
    static final Parameter<String> FORMAT = Parameter.text(
            "format", "The format of the results. By default that of --output's extension, or else text.");
    static final Parameter<String> OUTPUT = Parameter.text(
                    "output", "Write the results to this file, and not to standard output.")
            .withPlaceholder("FILE");
    static final Parameter<Boolean> HELP = Parameter.flag("help", "Show this help.");

    /** {@link Invocation} takes the first two off the command line. They stand here for help and completion. */
    static final CommandUsage.Section GENERAL = CommandUsage.Section.of(
            "General",
            List.of(
                    Parameter.repeated(
                                    "plugins", "Also load the plugins in this folder of jars or classes. Repeatable.")
                            .withPlaceholder("DIR"),
                    Parameter.flag("verbose", "Log each step, and show stack traces."),
                    HELP));

    private AppOptions() {}
}
