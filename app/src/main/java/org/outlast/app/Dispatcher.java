package org.outlast.app;

import jakarta.inject.Inject;
import java.util.List;
import org.outlast.core.InvalidInputException;
import org.outlast.core.Outlast;

/** Finds the command that was asked for and runs it, or shows help. */
final class Dispatcher {
    private final Console console;
    private final Invocation invocation;
    private final Commands commands;

    @Inject
    Dispatcher(Console console, Invocation invocation, Commands commands) {
        this.console = console;
        this.invocation = invocation;
        this.commands = commands;
    }

    int dispatch() {
        List<String> words = invocation.words();
        if (words.isEmpty()) {
            console.err().print(Console.printable(Help.overview(commands.own(), commands.methods())));
            return Exit.BAD_INPUT;
        }
        String first = words.get(0);
        List<String> rest = words.subList(1, words.size());
        if (first.equals("--version") || first.equals("-V")) {
            console.print("outlast " + Outlast.version() + "\n");
        } else if (first.equals("help") || isHelp(first)) {
            boolean general = rest.isEmpty() || isHelp(rest.get(0));
            console.print(general ? Help.overview(commands.own(), commands.methods()) : Help.of(find(rest.get(0))));
        } else if (rest.stream().takeWhile(word -> !word.equals("--")).anyMatch(Dispatcher::isHelp)) {
            console.print(Help.of(find(first)));
        } else {
            return Syntax.parseAndRun(find(first), rest);
        }
        return Exit.DONE;
    }

    private static boolean isHelp(String word) {
        return word.equals("--help") || word.equals("-h");
    }

    private Command find(String name) {
        List<Command> all = commands.all();
        for (Command command : all) {
            if (command.name().equals(name)) {
                return command;
            }
        }
        if (name.contains(".") || name.equals("-")) {
            throw new InvalidInputException("A command comes before the file. Try: outlast run " + name);
        }
        List<String> known = name.startsWith("-")
                ? List.of("--help", "--version")
                : all.stream().map(Command::name).toList();
        String problem = name.startsWith("-")
                ? "A command comes before options such as " + name + "."
                : "There is no command \"" + name + "\".";
        throw new InvalidInputException(
                problem + Suggestions.sentence(name, known) + " outlast --help lists the commands.");
    }
}
