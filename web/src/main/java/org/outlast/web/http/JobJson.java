package org.outlast.web.http;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Results;
import org.outlast.core.io.TablePreview;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.Plugin;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.web.work.DataView;
import org.outlast.web.work.Installation;
import org.outlast.web.work.Job;
import org.outlast.web.work.JobRequest;
import org.outlast.web.work.JobResults;

/** Describes a job: how far it is, what became of its data, and how it ended. */
final class JobJson {
    private static final int MOST_COLUMNS = 200;
    private static final int MOST_GROUPS = 200;
    private static final Parameter<String> READER =
            Parameter.text(JobRequest.READER, "The kind of file, if its name and first bytes do not settle it.");

    private final CatalogueJson catalogue;
    private final List<String> readerIds;

    JobJson(Installation installation, CatalogueJson catalogue) {
        this.catalogue = catalogue;
        readerIds = installation.plugins().readers().stream().map(Plugin::id).toList();
    }

    JsonObject of(String id, Job job) {
        boolean running = job.isRunning(); // Asked first, so that a job that has ended is seen with all that it made.
        Job.Progress progress = job.progress();
        DataView data = job.data();
        JobResults results = job.results();
        return new JsonObject()
                .put("id", id)
                .put("running", running)
                .put("stage", progress.stage())
                .put("fraction", progress.fraction())
                .put("data", data == null ? null : data(data))
                .put("problem", job.problem())
                .put("tables", results == null ? List.of() : tables(results.results()));
    }

    private JsonObject data(DataView data) {
        Reading reading = data.reading();
        List<JsonObject> rows = data.preview().rows().stream()
                .map(row -> new JsonObject().put("line", row.line()).put("cells", row.cells()))
                .toList();
        return new JsonObject()
                .put("parameters", parameters(data))
                .put("columns", columns(data.preview(), reading == null ? List.of() : reading.columns()))
                .put("rows", rows)
                .put("reading", reading == null ? null : reading(reading))
                .put("refusal", data.refusal());
    }

    private List<JsonObject> parameters(DataView data) {
        List<JsonObject> parameters = new ArrayList<>();
        DatasetReader reader = data.reader();
        if (reader != null) {
            for (Parameter<?> parameter : reader.parameters()) {
                JsonObject json = catalogue.parameter(reader, parameter);
                List<String> parts = data.preview().choices(parameter.name());
                parameters.add(
                        parts.isEmpty() ? json : json.put("choices", parts).put("choosesPart", true));
            }
        }
        parameters.add(CatalogueJson.declaration(READER).put("choices", readerIds));
        return parameters;
    }

    /** The reading has the last word on a role. From a reader that gives no preview, its columns are all there is. */
    private static List<JsonObject> columns(TablePreview preview, List<Reading.Column> read) {
        List<TablePreview.Column> shown = !preview.columns().isEmpty()
                ? preview.columns()
                : read.stream()
                        .limit(MOST_COLUMNS)
                        .map(column -> new TablePreview.Column(column.name(), column.name(), "", List.of()))
                        .toList();
        List<Reading.Column> unmatched = new ArrayList<>(read);
        List<JsonObject> columns = new ArrayList<>();
        for (TablePreview.Column column : shown) {
            Reading.Column outcome = unmatched.stream()
                    .filter(one -> one.name().equals(column.name()))
                    .findFirst()
                    .orElseGet(() -> new Reading.Column(column.name(), column.role(), ""));
            unmatched.remove(outcome);
            columns.add(new JsonObject()
                    .put("name", column.name())
                    .put("reference", column.reference())
                    .put("role", outcome.role())
                    .put("detail", outcome.detail())
                    .put("values", column.values()));
        }
        return columns;
    }

    private static JsonObject reading(Reading reading) {
        List<JsonObject> notices = reading.notices().stream()
                .map(notice -> new JsonObject()
                        .put("warning", notice.level() == Notice.Level.WARNING)
                        .put("message", notice.message()))
                .toList();
        List<String> groups = reading.strata().stream()
                .flatMap(stratum -> stratum.data().groups().stream())
                .distinct()
                .toList();
        return new JsonObject()
                .put("description", reading.description())
                .put("format", reading.format())
                .put("notices", notices)
                .put("groups", groups.size() > MOST_GROUPS ? List.of() : groups);
    }

    /** Returns a pair for each table of the results: its name for {@code --table}, and its title. */
    private static List<List<String>> tables(Results results) {
        Map<String, String> titles = new LinkedHashMap<>();
        for (Results.Comparison comparison : results.comparisons()) {
            addTable(
                    titles,
                    comparison.method(),
                    comparison.table().key(),
                    comparison.table().title());
        }
        for (Results.Analysis analysis : results.analyses()) {
            Report report = analysis.report();
            report.tables().forEach(table -> addTable(titles, analysis.method(), table.key(), table.title()));
            if (!report.values().isEmpty()) {
                addTable(titles, analysis.method(), "values", "Key figures");
            }
        }
        return titles.entrySet().stream()
                .map(title -> List.of(title.getKey(), title.getValue()))
                .toList();
    }

    private static void addTable(Map<String, String> titles, String method, String key, String title) {
        titles.putIfAbsent(method + "." + key, method + ": " + title);
    }
}
