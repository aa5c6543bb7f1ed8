package org.outlast.core.plugin;

import java.util.List;
import java.util.Optional;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.data.Dataset;
import org.outlast.core.report.Phrases;

/**
 * The two groups that a two-group method compares, chosen the same way by every method.
 *
 * @param x the first group by name, unless {@code --x} or {@code --y} says otherwise
 * @param y the other
 */
public record GroupPair(String x, String y) {
    /** The option {@code --x}. */
    public static final Parameter<String> X = Parameter.text(
                    "x", "The group taken as X. With two groups it is the first by name.")
            .withPlaceholder("GROUP");

    /** The option {@code --y}. */
    public static final Parameter<String> Y = Parameter.text(
                    "y", "The group taken as Y. With two groups it is the second by name.")
            .withPlaceholder("GROUP");

    /** Returns why no pair can be chosen, naming the groups found, or empty if one can. */
    public static Optional<String> whyNone(Dataset data, Options options) {
        List<String> groups = data.groups();
        if (groups.size() == 1) {
            return Optional.of(
                    data.hasGroups()
                            ? "It compares two groups, and the data have only one: " + groups.get(0) + "."
                            : "It compares two groups, and the data are one sample. If a column holds the groups, name it with --group.");
        }
        if (groups.size() > 2 && !(options.isGiven(X) && options.isGiven(Y))) {
            return Optional.of("It compares two groups, and the data have " + Phrases.count(groups.size()) + ": "
                    + Phrases.list(groups) + ". Choose two with --x and --y.");
        }
        return Optional.empty();
    }

    /**
     * Chooses the pair.
     *
     * @throws NotApplicableException with the reason of {@link #whyNone}
     * @throws InvalidInputException if an option names no group, or both name the same
     */
    public static GroupPair of(Dataset data, Options options) {
        Optional<String> reason = whyNone(data, options);
        if (reason.isPresent()) {
            throw new NotApplicableException(reason.get());
        }
        Optional<Integer> namedY = options.find(Y).map(data::groupIndex);
        int x = options.find(X).map(data::groupIndex).orElseGet(() -> 1 - namedY.orElse(1));
        int y = namedY.orElse(1 - x);
        if (x == y) {
            throw new InvalidInputException(
                    "--x and --y both name " + data.groups().get(x) + ". Name two different groups.");
        }
        return new GroupPair(data.groups().get(x), data.groups().get(y));
    }
}
