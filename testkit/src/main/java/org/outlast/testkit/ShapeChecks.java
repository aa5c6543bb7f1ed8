package org.outlast.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.outlast.testkit.DatasetVariants.shaped;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.outlast.core.RunContext;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.io.Input;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Results;
import org.outlast.core.report.Report;
import org.outlast.spi.Arguments;
import org.outlast.spi.Host;

/** The contract's checks on intervals and late entry. */
final class ShapeChecks {
    private static final double SHARE = 0.25;
    private static final double OTHER_SHARE = 0.5;

    private ShapeChecks() {}

    /** Returns the first of the plain datasets in each shape that the method accepts, and the last in all at once. */
    static List<Dataset> inAcceptedShapes(MethodTrial trial, List<Dataset> datasets) {
        Set<DataShape> accepted = trial.method().acceptedShapes();
        List<Dataset> plain = plain(datasets);
        List<Dataset> shaped = new ArrayList<>();
        if (!plain.isEmpty() && !accepted.isEmpty()) {
            accepted.stream().sorted().forEach(shape -> shaped.add(shaped(plain.get(0), Set.of(shape), SHARE)));
            shaped.add(shaped(plain.get(plain.size() - 1), accepted, SHARE));
        }
        return shaped;
    }

    /** Returns the awkward cases of each shape that the method accepts. */
    static Map<String, Dataset> degenerate(MethodTrial trial) {
        Map<String, Dataset> cases = new LinkedHashMap<>(ContractData.degenerateShapes());
        cases.values().removeIf(data -> !trial.method().acceptedShapes().containsAll(data.shapes()));
        return cases;
    }

    static void readsAccepted(MethodTrial trial, List<Dataset> datasets) {
        for (DataShape shape : trial.method().acceptedShapes()) {
            boolean answered = datasets.stream()
                    .anyMatch(data ->
                            data.shapes().contains(shape) && trial.report(data).isPresent());
            boolean noticed = plain(datasets).isEmpty();
            for (Dataset plain : plain(datasets)) {
                Optional<Report> report = trial.report(shaped(plain, Set.of(shape), SHARE));
                answered |= report.isPresent();
                noticed = noticed || !report.equals(trial.report(shaped(plain, Set.of(shape), OTHER_SHARE)));
            }
            assertTrue(answered, "It accepts " + shape + ", but gave no report on such data. Add some to datasets()");
            assertTrue(
                    noticed,
                    "It accepts " + shape + ", but its report is the same for other "
                            + (shape == DataShape.INTERVALS ? "left ends" : "ages of entry"));
        }
    }

    /**
     * A host never gives a method a shape that it does not accept. So one that accepts none, and yet reports on the ends of
     * intervals, either lacks the declaration or takes an end for a time when a program calls it directly.
     */
    static void refusesOthers(MethodTrial trial, List<Dataset> datasets) {
        for (DataShape shape : DataShape.values()) {
            if (trial.method().acceptedShapes().contains(shape)) {
                continue;
            }
            for (Dataset plain : plain(datasets)) {
                Dataset data = shaped(plain, Set.of(shape), SHARE);
                if (data.shapes().isEmpty()) {
                    continue;
                }
                Input input = new Input("", "", Reading.of(data));
                Results results = Host.run(List.of(trial.method()), input, Arguments.parse(), RunContext.create());
                assertEquals(
                        List.of(Results.Cause.NOT_APPLICABLE),
                        results.skipped().stream().map(Results.Skipped::cause).toList(),
                        "A host must pass over it on " + shape);
                if (trial.method().acceptedShapes().isEmpty()) {
                    assertEquals(
                            unguarded(trial, data),
                            unguarded(trial, DatasetVariants.retimed(data, age -> 2 * age)),
                            "It reports on the ages of data with " + shape + ", which it does not accept. Declare it in"
                                    + " acceptedShapes(), or read rows by Dataset.time");
                }
            }
        }
    }

    private static Optional<Report> unguarded(MethodTrial trial, Dataset data) {
        try {
            return trial.method().whyNotApplicable(data, trial.options()).isPresent()
                    ? Optional.empty()
                    : Optional.of(trial.method().run(data, trial.options(), RunContext.create()));
        } catch (RuntimeException e) {
            return Optional.empty(); // Dataset.time throws, and a method may have wrapped that.
        }
    }

    private static List<Dataset> plain(List<Dataset> datasets) {
        return datasets.stream().filter(data -> data.shapes().isEmpty()).toList();
    }
}
