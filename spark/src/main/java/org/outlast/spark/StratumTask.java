package org.outlast.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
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
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.Columns;

/** Reads and analyses one stratum, on an executor. */
final class StratumTask implements FlatMapGroupsFunction<String, Row, Row> {
    private static final long serialVersionUID = 1L;

    private final String method;
    private final String[] methodIds;
    private final String[] options;
    private final ColumnPlan plan;
    private final TableSurvey survey;
    private final TreeMap<String, String> warnings;
    private transient @Nullable JobPlugins plugins;

    StratumTask(
            String method,
            List<String> methodIds,
            String[] options,
            ColumnPlan plan,
            TableSurvey survey,
            Map<String, String> warnings) {
        this.method = method;
        this.methodIds = methodIds.toArray(new String[0]);
        this.options = options.clone();
        this.plan = plan;
        this.survey = survey;
        this.warnings = new TreeMap<>(warnings);
    }

    @Override
    public Iterator<Row> call(String key, Iterator<Row> typed) throws IOException {
        if (plugins == null) {
            JobPlugins found = new JobPlugins(method, options);
            found.requireMethods(List.of(methodIds));
            plugins = found;
        }
        JobPlugins job = plugins;
        RunContext context = RunContext.create().withThreads(1); // Spark gives a task one core.
        StratumRows rows = plan.gather(typed);
        Reading reading;
        try {
            reading = read(rows, context);
        } catch (InvalidInputException e) {
            String label = plan.label(rows);
            String reason = String.valueOf(e.getMessage());
            return job.methods().stream()
                    .map(each -> ResultRows.skipped(
                            new Results.Skipped(each.id(), label, Results.Cause.INVALID_INPUT, reason), null))
                    .iterator();
        }
        return ResultRows.of(job.run(new Input("", "", reading), context), job.json())
                .iterator();
    }

    private Reading read(StratumRows rows, RunContext context) {
        if (rows.raggedRows() > 0 && !plan.skipsIncompleteRows()) {
            throw new InvalidInputException(
                    "There " + (rows.raggedRows() == 1 ? "is " : "are ")
                            + Phrases.count(rows.raggedRows(), "row")
                            + " with more or fewer cells than the header. A cell that"
                            + " holds a comma needs quotes. Put the file right, or give --skip-incomplete to leave such rows out.");
        }
        List<Notice> notices = new ArrayList<>();
        warnings.forEach((code, message) -> notices.add(Notice.warning(code, message)));
        survey.raggedRows().ifPresent(notices::add);
        try {
            return read(rows, true, context).withNotices(notices);
        } catch (InvalidInputException e) { // An unknown status in another stratum must not spoil this one.
            return read(rows, false, context).withNotices(notices);
        }
    }

    private Reading read(StratumRows rows, boolean everyStatus, RunContext context) {
        List<String> header = plan.header();
        return Columns.read(header, rows.after(survey.rows(header.size(), everyStatus)), plan.options(), context);
    }
}
