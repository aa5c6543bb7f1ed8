package org.outlast.core.plugin;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.report.Report;

/** A statistical method. It turns a dataset into a report, does no I/O and knows no output format. */
public interface InferenceMethod extends Plugin {
    /** Returns the question that it answers, in one short line that an engineer would ask. */
    String question();

    /** Returns the works that it rests on, each by author and title. */
    default List<String> sources() {
        return List.of();
    }

    /**
     * Returns the arguments of an example for its help: what follows {@code outlast ID}, split at spaces, with any file
     * named from the top of the checkout or the unpacked archive.
     */
    default String example() {
        return needsData() ? "examples/data/insulating-fluid.csv" : "";
    }

    /** Returns its place in lists and in a report of several methods: lowest first, then by id. */
    default int displayOrder() {
        return 100;
    }

    /** Says whether it analyses data. If not, it is given {@link Dataset#empty()} and {@code run} leaves it out. */
    default boolean needsData() {
        return true;
    }

    /**
     * Returns the shapes of data that it reads besides exact and right-censored times. A host skips it on data of any other
     * shape. A method that accepts one reads rows through {@link Dataset#left}, {@link Dataset#right} and {@link Dataset#entry}.
     */
    default Set<DataShape> acceptedShapes() {
        return Set.of();
    }

    /**
     * Returns why it cannot answer from these data, as a sentence for the user, or empty if it can. This should be
     * cheap. A reason that only the work itself brings out is thrown from {@link #run}; hosts treat the two alike.
     *
     * @throws InvalidInputException if the options contradict each other or the data
     */
    default Optional<String> whyNotApplicable(Dataset data, Options options) {
        return Optional.empty();
    }

    /**
     * Answers the question. A host calls this only if {@link #whyNotApplicable} is empty. The same data and options give
     * the same report, on any number of threads and in any locale.
     *
     * @throws InvalidInputException if the options contradict each other or the data
     * @throws NotApplicableException if it cannot answer from these data
     */
    Report run(Dataset data, Options options, RunContext context);
}
