package org.outlast.app;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.outlast.core.InvalidInputException;
import org.outlast.spi.PluginFailureException;
import org.outlast.spi.Plugins;

/** The entry point of the {@code outlast} command. */
public final class Main {
    private static final VerboseLog LOG = new VerboseLog(Main.class);

    private Main() {}

    /** Runs one command and exits: 0 done, 1 a defect, 2 bad usage or input, 3 the method does not apply. */
    public static void main(String[] args) {
        tuneStartUp();
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.setErr(err);
        System.setOut(err); // Stdout is for results alone, whatever a plugin or its libraries print.
        StandardStreams streams = new StandardStreams(
                System.in, new FileOutputStream(FileDescriptor.out), err, Boolean.getBoolean("outlast.terminal"));
        System.exit(run(List.of(args), streams));
    }

    /** Turns off parts of Guice and picocli that the app does not use and that are slow to start. */
    static void tuneStartUp() {
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
    }

    static int run(List<String> words, StandardStreams streams) {
        VerboseLog.setOn(false);
        try {
            Invocation invocation = Invocation.of(words);
            VerboseLog.setOn(invocation.verbose());
            // Starting Guice and finding the plugins take as long as each other, so they are done side by side.
            CompletableFuture<Plugins> found = new CompletableFuture<>();
            CompletableFuture<Injector> injector = CompletableFuture.supplyAsync(
                    () -> Guice.createInjector(new AppModule(streams, invocation, found::join)),
                    work -> new Thread(work, "outlast-wiring").start());
            try (Plugins plugins = Plugins.load(invocation.allPluginFolders())) {
                found.complete(plugins);
                plugins.problems().forEach(problem -> streams.warn(problem.toString()));
                plugins.notices().forEach(notice -> streams.error("note: " + notice));
                return injector.join().getInstance(CommandDispatcher.class).dispatch();
            }
        } catch (InvalidInputException e) {
            return fail(streams, e, String.valueOf(e.getMessage()), ExitCodes.BAD_INPUT);
        } catch (PluginFailureException e) {
            return fail(streams, e, String.valueOf(e.getMessage()), ExitCodes.DEFECT);
        } catch (OutOfMemoryError e) {
            return fail(
                    streams,
                    e,
                    "The Java heap is too small for this input. Raise it with -Xmx in JAVA_OPTS.",
                    ExitCodes.BAD_INPUT);
        } catch (RuntimeException | Error e) {
            return fail(streams, e, "This is a defect in Outlast: " + e + ". --verbose shows where.", ExitCodes.DEFECT);
        }
    }

    private static int fail(StandardStreams streams, Throwable failure, String message, int exit) {
        LOG.debug("The command failed", failure);
        streams.error(message);
        return exit;
    }
}
