package org.outlast.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Plugin;
import org.outlast.core.report.Report;
import org.outlast.spi.Arguments;

/** Short ways to make data and run a method in a test. */
public final class Fixtures {
    private static final List<String> COLUMNS =
            List.of("time", "status", "group", "cause", "count", "left", "right", "entry");

    private Fixtures() {}

    /**
     * Reads CSV in the clean form alone: a header from {@code time}, {@code status}, {@code group}, {@code cause} and
     * {@code count}; a status of {@code failed} or {@code censored}; causes such as {@code 1|3} or {@code ?}; no quotes.
     * In place of the time and the status there may be {@code left} and {@code right}, which is empty for a unit still
     * running. A column {@code entry} has the ages of entry.
     */
    public static Dataset csv(String text) {
        List<String> lines =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        List<String> header = List.of(lines.get(0).split(",", -1));
        if (!COLUMNS.containsAll(header) || header.contains("time") == header.containsAll(List.of("left", "right"))) {
            throw new IllegalArgumentException(
                    "A fixture has time, or left and right, and any of " + COLUMNS + ", not " + header);
        }
        Dataset.Builder data = Dataset.builder();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            if (cells.length != header.size()) {
                throw new IllegalArgumentException("The row " + line + " does not fit " + header);
            }
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < cells.length; i++) {
                row.put(header.get(i), cells[i].strip());
            }
            add(data, row);
        }
        return data.build();
    }

    private static void add(Dataset.Builder data, Map<String, String> row) {
        String right = row.get("right");
        boolean running = (right != null ? right : row.getOrDefault("cause", "?")).isEmpty();
        row.putIfAbsent("status", running ? "censored" : "failed");
        Outcome outcome = outcome(row);
        double left = Double.parseDouble(row.getOrDefault("time", row.getOrDefault("left", "")));
        data.addLate(
                Double.parseDouble(row.getOrDefault("entry", "0")),
                left,
                "censored".equals(row.get("status"))
                        ? Double.POSITIVE_INFINITY
                        : right == null ? left : Double.parseDouble(right),
                outcome,
                Long.parseLong(row.getOrDefault("count", "1")));
    }

    /** Reads a UTF-8 file in the form that {@link #csv(String)} takes. */
    public static Dataset csv(Path file) {
        try {
            return csv(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Outcome outcome(Map<String, String> row) {
        String cause = row.getOrDefault("cause", "?");
        String status = Objects.requireNonNull(row.get("status"));
        Outcome outcome = switch (status) {
            case "failed" -> Outcome.failed();
            case "censored" -> Outcome.censored();
            default -> throw new IllegalArgumentException("A fixture's status is failed or censored, not " + status);
        };
        if (!cause.isEmpty() && !cause.equals("?")) {
            outcome = outcome.causedBy(cause.split("\\|", -1));
        }
        String group = row.get("group");
        return group == null ? outcome : outcome.inGroup(group);
    }

    /**
     * Binds words such as {@code "--x", "A"} to a plugin's parameters, as the app would.
     *
     * @throws InvalidInputException for an option that it does not declare or a value that it does not allow
     */
    public static Options options(Plugin plugin, String... words) {
        Arguments arguments = Arguments.parse(words);
        arguments.requireDeclaredBy(List.of(plugin));
        return arguments.bind(plugin);
    }

    /**
     * Runs a method with options such as {@code "--x", "A"}.
     *
     * @throws NotApplicableException if it does not apply, or does not accept the shape of the data
     * @throws InvalidInputException if it refuses the options
     */
    public static Report run(InferenceMethod method, Dataset data, String... words) {
        return run(method, data, options(method, words), RunContext.create());
    }

    static Report run(InferenceMethod method, Dataset data, Options options, RunContext context) {
        for (DataShape shape : data.shapes()) {
            if (method.needsData() && !method.acceptedShapes().contains(shape)) {
                throw new NotApplicableException("It cannot take " + shape.description() + ".");
            }
        }
        Optional<String> reason = method.whyNotApplicable(data, options);
        if (reason.isPresent()) {
            throw new NotApplicableException(reason.get());
        }
        return Objects.requireNonNull(method.run(data, options, context), "the report");
    }
}
