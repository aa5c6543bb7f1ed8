package org.outlast.app;

import com.google.inject.Guice;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.outlast.core.InvalidInputException;
import org.outlast.spi.PluginFailureException;
import org.outlast.spi.Plugins;

/** The entry point of the {@code outlast} command. */
public final class Main {
    private Main() {}

    /** Runs one command and exits: 0 done, 1 a defect, 2 bad usage or input, 3 the method does not apply. */
    public static void main(String[] args) {
        tuneStartUp();
        Syntax.preload();
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.setErr(err);
        System.setOut(err); // Stdout is for results alone, whatever a plugin or its libraries print.
        Console console = new Console(
                System.in, new FileOutputStream(FileDescriptor.out), err, Boolean.getBoolean("outlast.terminal"));
        System.exit(run(List.of(args), console));
    }

    /** Turns off parts of Guice and picocli that the app does not use and that are slow to start. */
    static void tuneStartUp() {
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
    }

    static int run(List<String> words, Console console) {
        Logging.setVerbose(false);
        try {
            Invocation invocation = Invocation.of(words);
            Logging.setVerbose(invocation.verbose());
            try (Plugins plugins = Plugins.load(invocation.pluginFolders())) {
                plugins.problems().forEach(problem -> console.warn(problem.toString()));
                return Guice.createInjector(new AppModule(console, invocation, plugins))
                        .getInstance(Dispatcher.class)
                        .dispatch();
            }
        } catch (InvalidInputException e) {
            return fail(console, e, String.valueOf(e.getMessage()), Exit.BAD_INPUT);
        } catch (PluginFailureException e) {
            return fail(console, e, String.valueOf(e.getMessage()), Exit.DEFECT);
        } catch (OutOfMemoryError e) {
            return fail(
                    console,
                    e,
                    "The Java heap is too small for this input. Raise it with -Xmx in JAVA_OPTS.",
                    Exit.BAD_INPUT);
        } catch (RuntimeException | Error e) {
            return fail(console, e, "This is a defect in Outlast: " + e + ". --verbose shows where.", Exit.DEFECT);
        }
    }

    private static int fail(Console console, Throwable failure, String message, int exit) {
        Logging.debug("The command failed", failure);
        console.error(message);
        return exit;
    }
}
