package org.outlast.app;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.outlast.core.plugin.Parameter;

/** The help pages, written from the commands' declarations. */
final class HelpPages {
    private static final int WIDTH = 100;
    private static final int TERM_WIDTH = 26;

    private HelpPages() {}

    static String overview(List<Command> own, List<Command> methods) {
        StringBuilder page = new StringBuilder(
                "Outlast answers the questions of a life test.\n\nUsage: outlast COMMAND [FILE] [options]\n\nCommands:\n");
        own.forEach(command -> page.append(entry(command.name(), command.usage().purpose())));
        page.append("\nMethods, each a command:\n");
        methods.forEach(
                command -> page.append(entry(command.name(), command.usage().purpose())));
        page.append(section(AppOptions.GENERAL)).append(entry("--version", "Show the version."));
        page.append("\noutlast COMMAND --help shows a command's options.\n");
        page.append("Exit codes: 0 done; 2 bad usage or input; 3 the method does not apply; 1 a defect.\n");
        return page.append("\nExample:\n  ")
                .append(example(own.get(0)))
                .append('\n')
                .toString();
    }

    static String of(Command command) {
        CommandUsage usage = command.usage();
        StringBuilder page = new StringBuilder(wrap(usage.purpose(), 0));
        page.append("\nUsage: outlast ")
                .append(command.name())
                .append(usage.takesFile() ? " FILE" : "")
                .append(" [options]\n");
        if (usage.takesFile()) {
            page.append(entry("FILE", "The data file, or - for standard input."));
        }
        page.append("\nExample:\n  ").append(example(command)).append('\n');
        usage.sections().forEach(section -> page.append(section(section)));
        usage.notes().forEach(note -> page.append('\n').append(wrap(note, 0)));
        return page.toString();
    }

    static String example(Command command) {
        return ("outlast " + command.name() + " " + command.usage().example()).strip();
    }

    private static String section(CommandUsage.Section section) {
        StringBuilder text = new StringBuilder();
        Set<String> shown = new HashSet<>();
        for (CommandUsage.Option option : section.options()) {
            if (shown.add(option.name())) {
                Parameter<?> parameter = option.parameter();
                text.append(entry((option.flag() + " " + parameter.placeholder()).strip(), describe(parameter)));
            }
        }
        return text.isEmpty() ? "" : "\n" + section.heading() + ":\n" + text;
    }

    private static <T> String describe(Parameter<T> parameter) {
        StringBuilder text = new StringBuilder(parameter.description());
        if (!parameter.constraints().isEmpty()) {
            text.append(" Must be ")
                    .append(String.join(", and ", parameter.constraints()))
                    .append('.');
        }
        if (parameter.isRequired()) {
            text.append(" Required.");
        } else if (parameter.form() != Parameter.Form.FLAG) {
            parameter
                    .defaultValue()
                    .map(parameter::format)
                    .filter(value -> !value.isEmpty())
                    .ifPresent(value -> text.append(" Default: ").append(value).append('.'));
        }
        return text.toString();
    }

    /** Returns a term with its description beside it, or under it if the term is long. */
    static String entry(String term, String description) {
        String head = "  " + term;
        String gap =
                head.length() + 2 > TERM_WIDTH ? "\n" + " ".repeat(TERM_WIDTH) : " ".repeat(TERM_WIDTH - head.length());
        return head + gap + wrap(description, TERM_WIDTH);
    }

    /** Returns a further line of an entry, unbroken. */
    static String line(String text) {
        return " ".repeat(TERM_WIDTH) + text + "\n";
    }

    private static String wrap(String text, int indent) {
        StringBuilder lines = new StringBuilder();
        int column = indent;
        for (String word : text.strip().split("\\s+", -1)) {
            if (column > indent) {
                boolean fits = column + 1 + word.length() <= WIDTH;
                lines.append(fits ? " " : "\n" + " ".repeat(indent));
                column = fits ? column + 1 : indent;
            }
            lines.append(word);
            column += word.length();
        }
        return lines.append('\n').toString();
    }
}
