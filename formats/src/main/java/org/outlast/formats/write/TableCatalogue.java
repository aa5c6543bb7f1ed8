package org.outlast.formats.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.outlast.core.InvalidInputException;
import org.outlast.core.io.Input;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;

/** The tables of some results, by the names that {@code --table} takes. */
public final class TableCatalogue {
    /** The option that names a table. */
    public static final Parameter<String> TABLE = Parameter.text(
            "table",
            "The one table to write, in full: its name, METHOD.NAME, or values. CSV gives the main table by default.");

    /** What stands for a method in the names of the tables about the input. */
    public static final String INPUT = "input";

    /** What stands for a method in the names of the tables of answers. */
    public static final String RUN = "run";

    /**
     * A table that can be asked for.
     *
     * @param owner a method's id, or {@link #INPUT}
     * @param key the table's key
     * @param grid makes the table
     */
    public record Entry(String owner, String key, Supplier<OutputTable> grid) {
        private String fullName() {
            return owner + "." + key;
        }
    }

    /** The tables that a key alone can name: the methods', or the input's if nothing was analysed. */
    private final List<Entry> own = new ArrayList<>();

    private final List<Entry> all = new ArrayList<>();
    private final boolean allSkipped;
    private final Optional<Entry> answers;

    /** Lists the tables of these results. */
    public TableCatalogue(Results results) {
        for (MethodSection section : MethodSection.of(results)) {
            for (String key : section.tableKeys()) {
                own.add(new Entry(section.method(), key, () -> section.table(key)));
            }
        }
        all.addAll(own);
        Input input = results.input();
        answers = AnswerSheet.opens(results)
                ? Optional.of(new Entry(RUN, AnswerTables.ANSWERS, () -> AnswerTables.all(results.answers())))
                : Optional.empty();
        answers.ifPresent(this::addUnlessTaken);
        if (answers.isPresent() && input != null && input.reading().isStratified()) {
            addUnlessTaken(new Entry(
                    RUN, AnswerTables.OVERVIEW, () -> AnswerTables.overview(results.answers(), input.reading())));
        }
        if (input != null) {
            for (String key : InputTables.keys(input.reading())) {
                all.add(new Entry(INPUT, key, () -> InputTables.table(input.reading(), key)));
            }
        }
        if (InputTables.isInspection(results)) {
            own.addAll(all);
        }
        allSkipped = results.analyses().isEmpty() && !results.skipped().isEmpty();
    }

    /** A plugin's table keeps a key that the answers would take. They are then reached by their full name. */
    private void addUnlessTaken(Entry entry) {
        all.add(entry);
        if (withKey(entry.key()).isEmpty()) {
            own.add(entry);
        }
    }

    /**
     * Returns the table that the options name. It is empty if they name none, or if every method was skipped, since the
     * reasons then matter more than the missing table.
     *
     * @throws InvalidInputException listing the choices, if the name fits no table or several
     */
    public Optional<Entry> named(Options options) {
        return options.find(TABLE).filter(name -> !allSkipped).map(this::find);
    }

    private Entry find(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        List<Entry> fitting = wanted.contains(".")
                ? all.stream().filter(entry -> entry.fullName().equals(wanted)).toList()
                : withKey(wanted);
        if (fitting.isEmpty()) {
            throw new InvalidInputException("There is no table \"" + name + "\". " + choices(own));
        }
        if (fitting.size() > 1) {
            throw new InvalidInputException("Several methods have a table \"" + name + "\". " + choices(fitting));
        }
        return fitting.get(0);
    }

    /**
     * Returns the main table, which for several methods is that of the answers; empty if every method was skipped.
     *
     * @throws InvalidInputException listing the choices, if several methods have tables but no answers, or none has a table
     */
    public Optional<Entry> main() {
        if (allSkipped) {
            return Optional.empty();
        }
        if (answers.isPresent()) {
            return answers;
        }
        if (own.isEmpty()) {
            throw new InvalidInputException("The results have no table. Choose another --format.");
        }
        if (own.stream().map(Entry::owner).distinct().count() > 1) {
            throw new InvalidInputException("CSV holds one table, but several methods ran. " + choices(own));
        }
        return Optional.of(own.get(0));
    }

    /** Returns the shortest name that {@code --table} takes for a table. */
    public String nameOf(String owner, String key) {
        List<Entry> fitting = withKey(key);
        return fitting.size() == 1 && fitting.get(0).owner().equals(owner) ? key : owner + "." + key;
    }

    private List<Entry> withKey(String key) {
        return own.stream().filter(entry -> entry.key().equals(key)).toList();
    }

    private String choices(List<Entry> entries) {
        if (entries.isEmpty()) {
            return "The results have none.";
        }
        boolean oneOwner = own.stream().map(Entry::owner).distinct().count() == 1;
        List<String> names = entries.stream()
                .map(entry -> oneOwner ? entry.key() : entry.fullName())
                .toList();
        return "Give --table one of: " + String.join(", ", names) + ".";
    }
}
