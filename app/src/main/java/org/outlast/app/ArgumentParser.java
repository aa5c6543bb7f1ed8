package org.outlast.app;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.outlast.app.CommandUsage.Option;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.Parameter;
import org.outlast.spi.Arguments;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Turns a command's declarations into picocli's model. Picocli splits the words; each parameter reads its own value. */
final class ArgumentParser {
    /** The data file, if there is one, and what was typed for each option. */
    record Parsed(Optional<String> file, Map<String, List<String>> options) {}

    /** No word of a command line can hold this character. */
    private static final String LITERAL = "\0";

    private ArgumentParser() {}

    static Parsed parse(Command command, List<String> words) {
        return parsePlain(command.usage(), words).orElseGet(() -> parseWithPicocli(command, words));
    }

    /**
     * Reads the usual command line, of a file and of options that each have their value in the next word. Picocli takes
     * 50 ms to load, since its classes are too old for the class archive, so it is kept for the rest and for all faults.
     */
    static Optional<Parsed> parsePlain(CommandUsage usage, List<String> words) {
        Map<String, Option> declared = new HashMap<>();
        usage.options().forEach(option -> declared.put(option.flag(), option));
        List<String> files = new ArrayList<>();
        Map<String, List<String>> options = new LinkedHashMap<>();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (!word.startsWith("-")) {
                files.add(word);
                continue;
            }
            Option option = declared.remove(word);
            if (option == null) {
                return Optional.empty();
            }
            String value =
                    option.parameter().form() == Parameter.Form.FLAG ? "true" : rest.hasNext() ? rest.next() : "-";
            if (value.startsWith("-")) {
                return Optional.empty();
            }
            options.put(option.name(), List.of(value));
        }
        return files.size() == (usage.takesFile() ? 1 : 0)
                ? Optional.of(new Parsed(files.stream().findFirst(), options))
                : Optional.empty();
    }

    static Parsed parseWithPicocli(Command command, List<String> words) {
        CommandUsage usage = command.usage();
        ParseResult parsed;
        try {
            CommandSpec spec = spec(command.name(), optionsNamedIn(words, usage), usage.takesFile(), String.class);
            parsed = new CommandLine(spec)
                    .setExpandAtFiles(false)
                    .setUnmatchedArgumentsAllowed(true)
                    .parseArgs(withAttachedValuesMarked(words, spec));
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
                            : option.originalStringValues().stream()
                                    .map(value -> value.replace(LITERAL, ""))
                                    .toList());
        }
        Optional<String> file = parsed.matchedPositionals().stream()
                .findFirst()
                .map(positional -> positional.originalStringValues().get(0));
        if (usage.takesFile() && file.isEmpty()) {
            throw new InvalidInputException(command.name()
                    + " needs a data file, or - for standard input. For example: " + HelpPages.example(command));
        }
        return new Parsed(file, options);
    }

    /** Returns the options that the words name, plainly or as Outlast's own. Picocli is slow to take in the others. */
    private static Collection<Option> optionsNamedIn(List<String> words, CommandUsage usage) {
        Set<String> flags = new HashSet<>();
        words.forEach(word -> flags.add(flagOf(word)));
        Map<String, Option> named = new LinkedHashMap<>();
        for (Option option : usage.options()) {
            for (Option spelling :
                    List.of(option, new Option(Arguments.QUALIFIER + option.name(), option.parameter()))) {
                if (flags.contains(spelling.flag())) {
                    named.put(spelling.name(), spelling);
                }
            }
        }
        // Where a user's plugin has the plain name, the qualified one is declared, and with a form of its own.
        usage.options().forEach(option -> named.replace(option.name(), option));
        return named.values();
    }

    /** In {@code --censored=--} the value is whatever follows, which picocli would take for an option or their end. */
    private static String[] withAttachedValuesMarked(List<String> words, CommandSpec spec) {
        String[] marked = words.toArray(new String[0]);
        for (int i = 0; i < marked.length && !marked[i].equals("--"); i++) {
            OptionSpec option = spec.optionsMap().get(flagOf(marked[i]));
            if (option != null && option.arity().max() > 0) {
                marked[i] = marked[i].replaceFirst("=", "=" + LITERAL);
            }
        }
        return marked;
    }

    private static String flagOf(String word) {
        return word.split("=", 2)[0];
    }

    private static void refuseUnmatched(Command command, List<String> unmatched) {
        for (String word : unmatched) {
            if (word.startsWith("-") && word.length() > 1) {
                String option = flagOf(word);
                List<String> known =
                        command.usage().options().stream().map(Option::flag).toList();
                throw new InvalidInputException(command.name() + " has no option " + option + "."
                        + SpellingSuggestions.sentence(option, known) + seeHelp(command));
            }
        }
        if (!unmatched.isEmpty()) {
            throw new InvalidInputException(
                    command.name() + " takes " + (command.usage().takesFile() ? "one" : "no") + " file, so \""
                            + unmatched.get(0) + "\" is one word too many." + seeHelp(command));
        }
    }

    private static String seeHelp(Command command) {
        return " See outlast " + command.name() + " --help.";
    }

    static String completion(List<Command> commands) {
        CommandSpec root = CommandSpec.create().name("outlast");
        root.addOption(OptionSpec.builder("--help").build())
                .addOption(OptionSpec.builder("--version").build());
        for (Command command : commands) {
            CommandUsage usage = command.usage();
            root.addSubcommand(command.name(), spec(command.name(), usage.options(), usage.takesFile(), File.class));
        }
        return AutoComplete.bash("outlast", new CommandLine(root));
    }

    /** Picocli completes file names for the type File; when parsing, the name is wanted as typed. */
    private static CommandSpec spec(String name, Collection<Option> options, boolean takesFile, Class<?> fileType) {
        CommandSpec spec = CommandSpec.create().name(name).interpolateVariables(false);
        for (Option option : options) {
            boolean path = List.of("FILE", "DIR").contains(option.parameter().placeholder());
            spec.addOption(option(option.flag(), option.parameter(), path ? fileType : String.class)
                    .build());
        }
        if (takesFile) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index("0")
                    .arity("0..1")
                    .paramLabel("FILE")
                    .type(fileType)
                    .build());
        }
        return spec;
    }

    private static OptionSpec.Builder option(String flag, Parameter<?> parameter, Class<?> valueType) {
        OptionSpec.Builder option = OptionSpec.builder(flag);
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
