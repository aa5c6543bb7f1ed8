package org.outlast.app;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.Parameter;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Turns a command's declarations into picocli's model. Picocli splits the words; each parameter reads its own value. */
final class Syntax {
    private static final Thread PRELOAD = new Thread(
            () -> new CommandLine(CommandSpec.create()
                            .addOption(OptionSpec.builder("--a")
                                    .type(List.class)
                                    .auxiliaryTypes(String.class)
                                    .build()))
                    .parseArgs("--a", "b"),
            "preload");

    private Syntax() {}

    /** Starts loading picocli on another thread. Its classes are too old for the class archive to hold them ready. */
    static void preload() {
        PRELOAD.setDaemon(true);
        PRELOAD.start();
    }

    /** Two threads that initialise one library's classes at once can deadlock, so its first real use waits. */
    private static void awaitPreload() {
        try {
            PRELOAD.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static int parseAndRun(Command command, List<String> words) {
        awaitPreload();
        ParseResult parsed;
        try {
            parsed = new CommandLine(spec(command, String.class))
                    .setExpandAtFiles(false)
                    .setUnmatchedArgumentsAllowed(true)
                    .parseArgs(words.toArray(new String[0]));
        } catch (CommandLine.MissingParameterException e) {
            String option = e.getMissing().get(0) instanceof OptionSpec spec ? spec.longestName() : "An option";
            throw new InvalidInputException(option + " needs a value." + seeHelp(command), e);
        } catch (CommandLine.ParameterException e) {
            throw new InvalidInputException(e.getMessage() + "." + seeHelp(command), e);
        }
        refuseUnmatched(command, parsed.unmatched());
        Map<String, List<String>> options = new LinkedHashMap<>();
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            options.put(
                    option.longestName().substring(2),
                    option.arity().max() == 0
                            ? List.of(String.valueOf(option.<Object>getValue()))
                            : option.originalStringValues());
        }
        Optional<String> file = parsed.matchedPositionals().stream()
                .findFirst()
                .map(positional -> positional.originalStringValues().get(0));
        if (command.takesFile() && file.isEmpty()) {
            throw new InvalidInputException(command.name()
                    + " needs a data file, or - for standard input. For example: " + Help.example(command));
        }
        return command.action().run(file, options);
    }

    private static void refuseUnmatched(Command command, List<String> unmatched) {
        for (String word : unmatched) {
            if (word.startsWith("-") && word.length() > 1) {
                String option = word.split("=", 2)[0];
                List<String> known =
                        command.parameters().stream().map(Parameter::toString).toList();
                throw new InvalidInputException(command.name() + " has no option " + option + "."
                        + Suggestions.sentence(option, known) + seeHelp(command));
            }
        }
        if (!unmatched.isEmpty()) {
            throw new InvalidInputException(command.name() + " takes " + (command.takesFile() ? "one" : "no")
                    + " file, so \"" + unmatched.get(0) + "\" is one word too many." + seeHelp(command));
        }
    }

    private static String seeHelp(Command command) {
        return " See outlast " + command.name() + " --help.";
    }

    static String completion(List<Command> commands) {
        awaitPreload();
        CommandSpec root = CommandSpec.create().name("outlast");
        root.addOption(OptionSpec.builder("--help").build())
                .addOption(OptionSpec.builder("--version").build());
        commands.forEach(command -> root.addSubcommand(command.name(), spec(command, File.class)));
        return AutoComplete.bash("outlast", new CommandLine(root));
    }

    /** Picocli completes file names for the type File; when parsing, the name is wanted as typed. */
    private static CommandSpec spec(Command command, Class<?> fileType) {
        CommandSpec spec = CommandSpec.create().name(command.name()).interpolateVariables(false);
        for (Parameter<?> parameter : command.parameters()) {
            boolean path = List.of("FILE", "DIR").contains(parameter.placeholder());
            spec.addOption(option(parameter, path ? fileType : String.class).build());
        }
        if (command.takesFile()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index("0")
                    .arity("0..1")
                    .paramLabel("FILE")
                    .type(fileType)
                    .build());
        }
        return spec;
    }

    private static OptionSpec.Builder option(Parameter<?> parameter, Class<?> valueType) {
        OptionSpec.Builder option = OptionSpec.builder(parameter.toString());
        if (parameter.form() == Parameter.Form.FLAG) {
            return option.type(boolean.class).arity("0");
        }
        if (parameter.name().equals(AppOptions.FORMAT.name())) {
            option.completionCandidates(List.of(parameter.placeholder().split("\\|", -1)));
        } else if (!parameter.choices().isEmpty()) {
            option.completionCandidates(parameter.choices());
        }
        return option.type(List.class).auxiliaryTypes(valueType).arity("1").paramLabel(parameter.placeholder());
    }
}
