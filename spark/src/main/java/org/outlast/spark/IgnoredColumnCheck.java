package org.outlast.spark;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.io.Reading;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.Columns;
import org.outlast.formats.columns.TextRow;

/**
 * The app speaks up when a column that it ignores looks like the status or the counts. The executors never see such
 * columns, so the driver makes that check on the first rows: whatever is said with them and not without is about them.
 */
final class IgnoredColumnCheck {
    private IgnoredColumnCheck() {}

    /**
     * Returns the warnings, by code and message.
     *
     * @throws InvalidInputException if an ignored column plainly should have been read
     */
    static Map<String, String> warnings(
            List<String> header, List<TextRow> first, Columns.Selection selection, Options options) {
        Map<String, List<TextRow>> strata = first.stream()
                .collect(Collectors.groupingBy(row -> CountedRows.stratumKey(
                        selection.by().isPresent()
                                ? row.cells().get(selection.by().getAsInt())
                                : null)));
        List<TextRow> sound = new ArrayList<>();
        strata.values().stream()
                .filter(rows -> withoutIgnored(header, rows, selection, options).isPresent())
                .forEach(sound::addAll);
        Optional<Reading> without = withoutIgnored(header, sound, selection, options);
        Map<String, String> warnings = new TreeMap<>();
        if (without.isPresent()) {
            for (Notice notice : read(header, sound, column -> true, options).notices()) {
                if (notice.level() == Notice.Level.WARNING
                        && !without.get().notices().contains(notice)) {
                    warnings.merge(notice.code(), notice.message(), (one, other) -> one + " " + other);
                }
            }
        }
        return warnings;
    }

    private static Optional<Reading> withoutIgnored(
            List<String> header, List<TextRow> rows, Columns.Selection selection, Options options) {
        try {
            Set<Integer> read = new HashSet<>(selection.columns());
            selection.id().ifPresent(read::add);
            return Optional.of(read(header, rows, read::contains, options));
        } catch (InvalidInputException e) {
            return Optional.empty(); // The stratum's own task will give the reason.
        }
    }

    private static Reading read(List<String> header, List<TextRow> rows, Predicate<Integer> kept, Options options) {
        List<TextRow> text = new ArrayList<>();
        for (TextRow row : rows) {
            text.add(new TextRow(
                    0,
                    IntStream.range(0, header.size())
                            .mapToObj(column -> kept.test(column) ? row.cells().get(column) : null)
                            .toList()));
        }
        return Columns.read(header, text, options, RunContext.create());
    }
}
