package org.outlast.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.io.Input;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Results;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.Columns;
import org.outlast.formats.columns.TextRow;
import org.outlast.spi.Host;

/** Reads and analyses one stratum, on an executor. */
final class StratumTask implements FlatMapGroupsFunction<String, Row, Row> {
    private static final long serialVersionUID = 1L;

    private final String method;
    private final String[] options;
    private final String[] header;
    private final int[] columns;
    private final int by;
    private final int status;
    private final String[] statuses;
    private final TreeMap<String, String> warnings;
    private transient @Nullable Job job;

    StratumTask(
            String method,
            String[] options,
            List<String> header,
            Columns.Selection selection,
            List<String> statuses,
            Map<String, String> warnings) {
        this.method = method;
        this.options = options.clone();
        this.header = header.toArray(new String[0]);
        this.columns = selection.columns().stream().mapToInt(Integer::intValue).toArray();
        this.by = selection.by().orElse(-1);
        this.status = selection.status().orElse(-1);
        this.statuses = statuses.toArray(new String[0]);
        this.warnings = new TreeMap<>(warnings);
    }

    /** Returns the same key for every spelling of one stratum. */
    static String key(@Nullable String label) {
        return label == null ? "" : Columns.labelKey(label);
    }

    @Override
    public Iterator<Row> call(String key, Iterator<Row> counted) throws IOException {
        if (job == null) {
            job = new Job(method, options);
        }
        Job current = job;
        List<TextRow> rows = new ArrayList<>();
        counted.forEachRemaining(row -> rows.add(widened(row)));
        String label = by < 0
                ? null
                : rows.stream()
                        .map(row -> Objects.toString(row.cells().get(by), "").strip())
                        .min(Comparator.naturalOrder())
                        .orElse(key);
        for (String value : statuses) {
            @Nullable String[] cells = new String[header.length];
            cells[status] = value;
            rows.add(new TextRow(0, Arrays.asList(cells), 0));
        }
        RunContext context = RunContext.create().withThreads(1); // Spark gives a task one core.
        Reading reading;
        try {
            reading = Columns.read(List.of(header), rows, current.reading, context);
        } catch (InvalidInputException e) {
            return current.methods.stream()
                    .map(each -> ResultRows.skipped(
                            new Results.Skipped(
                                    each.id(), label, Results.Cause.INVALID_INPUT, String.valueOf(e.getMessage())),
                            null))
                    .iterator();
        }
        rows.clear();
        Input input = new Input(
                "",
                "",
                reading.withNotices(warnings.entrySet().stream()
                        .map(warning -> Notice.warning(warning.getKey(), warning.getValue()))
                        .toList()));
        return ResultRows.of(Host.run(current.methods, input, current.arguments, context), current.json)
                .iterator();
    }

    /** Puts the selected cells back in their places under the whole header. */
    private TextRow widened(Row row) {
        @Nullable String[] cells = new String[header.length];
        for (int i = 0; i < columns.length; i++) {
            cells[columns[i]] = row.getString(i);
        }
        return new TextRow(0, Arrays.asList(cells), row.getLong(columns.length));
    }
}
