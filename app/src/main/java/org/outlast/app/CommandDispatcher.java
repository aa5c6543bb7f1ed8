package org.outlast.app;

import jakarta.inject.Inject;
import java.util.List;
import org.outlast.core.InvalidInputException;
import org.outlast.core.Outlast;

/** Finds the command that was asked for and runs it, or shows help. */
final class CommandDispatcher {
    private static final VerboseLog LOG = new VerboseLog(CommandDispatcher.class);

    private final StandardStreams streams;
    private final Invocation invocation;
    private final CommandRegistry commands;

    @Inject
    CommandDispatcher(StandardStreams streams, Invocation invocation, CommandRegistry commands) {
        this.streams = streams;
        this.invocation = invocation;
        this.commands = commands;
    }

    int dispatch() {
        List<String> words = invocation.words();
        if (words.isEmpty()) {
            streams.err().print(StandardStreams.printable(HelpPages.overview(commands.general(), commands.methods())));
            return ExitCodes.BAD_INPUT;
        }
        String first = words.get(0);
        List<String> rest = words.subList(1, words.size());
        if (first.equals("--version") || first.equals("-V")) {
            streams.print("outlast " + Outlast.version() + "\n");
        } else if (first.equals("help") || isHelp(first)) {
            boolean general = rest.isEmpty() || isHelp(rest.get(0));
            streams.print(
                    general
                            ? HelpPages.overview(commands.general(), commands.methods())
                            : HelpPages.of(find(rest.get(0))));
        } else if (rest.stream().takeWhile(word -> !word.equals("--")).anyMatch(CommandDispatcher::isHelp)) {
            streams.print(HelpPages.of(find(first)));
        } else {
            Command command = find(first);
            ArgumentParser.Parsed parsed = ArgumentParser.parse(command, rest);
            LOG.debug("Running {} with {}", command.name(), parsed.options());
            return command.run(parsed.file(), parsed.options());
        }
        return ExitCodes.DONE;
    }

    private static boolean isHelp(String word) {
        return word.equals("--help") || word.equals("-h");
    }

    private Command find(String name) {
        return commands.find(name).orElseThrow(() -> unknown(name));
    }

    private InvalidInputException unknown(String name) {
        if (name.contains(".") || name.equals("-")) {
            return new InvalidInputException("A command comes before the file. Try: outlast run " + name);
        }
        List<String> known = name.startsWith("-")
                ? List.of("--help", "--version")
                : commands.all().stream().map(Command::name).toList();
        String problem = name.startsWith("-")
                ? "A command comes before options such as " + name + "."
                : "There is no command \"" + name + "\".";
        return new InvalidInputException(
                problem + SpellingSuggestions.sentence(name, known) + " outlast --help lists the commands.");
    }
}
