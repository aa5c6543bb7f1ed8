package org.outlast.formats.write.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.outlast.core.data.Observation;
import org.outlast.core.io.Answer;
import org.outlast.core.io.Input;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Results;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.formats.write.InputTables;
import org.outlast.formats.write.OutputTable;

/** Schema 1. Keys may be added to it, but none may be removed or change its meaning. */
final class JsonReport {
    private static final int SCHEMA = 1;

    private final JsonStream json;

    private JsonReport(JsonStream json) {
        this.json = json;
    }

    static void write(Results results, OutputStream out) throws IOException {
        JsonStream json = new JsonStream(out);
        json.object(() -> new JsonReport(json).envelope(results));
        json.finish();
    }

    private void envelope(Results results) throws IOException {
        json.key("schema").value(SCHEMA);
        json.key("version").value(results.version());
        json.key("command").value(results.command().isEmpty() ? null : results.command());
        Input input = results.input();
        if (input == null) {
            json.key("input").value(null);
        } else {
            json.key("input").object(() -> input(input));
        }
        json.key("answers").array(results.answers(), answer -> json.object(() -> answer(answer)));
        json.key("reports").array(results.analyses(), analysis -> json.object(() -> analysis(analysis)));
        json.key("comparisons")
                .array(
                        results.comparisons(),
                        comparison -> json.object(() -> {
                            json.key("method").value(comparison.method());
                            heading(comparison.table());
                            rows("rows", OutputTable.of(comparison.table()));
                        }));
        json.key("skipped")
                .array(
                        results.skipped(),
                        skipped -> json.row(() -> {
                            json.key("method").value(skipped.method());
                            json.key("stratum").value(skipped.stratum());
                            json.key("cause").value(skipped.cause());
                            json.key("reason").value(skipped.reason());
                        }));
    }

    private void input(Input input) throws IOException {
        Reading reading = input.reading();
        json.key("name").value(input.name());
        json.key("sha256").value(input.sha256());
        json.key("units").value(reading.units());
        json.key("failures").value(reading.failures());
        json.key("censored").value(reading.units() - reading.failures());
        json.key("exact").value(reading.units(Observation.EXACT));
        json.key("left_censored").value(reading.units(Observation.LEFT_CENSORED));
        json.key("interval_censored").value(reading.units(Observation.INTERVAL_CENSORED));
        json.key("late_entries").value(reading.lateEntries());
        json.key("unit").value(reading.timeUnit().isKnown() ? reading.timeUnit().name() : null);
        json.key("description").value(reading.description());
        json.key("format").value(reading.format());
        List<String> present = InputTables.keys(reading);
        for (String key : List.of("columns", "groups", "causes", "strata")) {
            if (present.contains(key)) {
                rows(key, InputTables.table(reading, key));
            } else {
                json.key(key).value(List.of());
            }
        }
        notices(reading.notices());
    }

    private void answer(Answer answer) throws IOException {
        Finding finding = answer.finding();
        json.key("question").value(finding.question().id());
        json.key("asks").value(finding.question().text());
        json.key("stratum").value(answer.stratum());
        json.key("group").value(finding.group().orElse(null));
        json.key("verdict").value(finding.verdict().code());
        json.key("subject").value(finding.subject().orElse(null));
        json.key("headline").value(finding.headline());
        json.key("text").value(answer.text());
        json.key("level").value(finding.level().isPresent() ? finding.level().getAsDouble() : null);
        json.key("lead").value(answer.lead());
        json.key("beside").value(answer.beside());
        json.key("chart").value(finding.chart().orElse(null));
        notices(finding.warnings());
    }

    private void analysis(Results.Analysis analysis) throws IOException {
        Report report = analysis.report();
        json.key("method").value(analysis.method());
        json.key("stratum").value(analysis.stratum());
        json.key("question").value(analysis.question());
        json.key("options").row(() -> {
            for (Map.Entry<String, Object> option : analysis.options().entrySet()) {
                json.key(option.getKey()).value(option.getValue());
            }
        });
        json.key("summary").value(report.summary());
        json.key("values")
                .object(() -> cells(
                        List.copyOf(report.values().keySet()),
                        List.copyOf(report.values().values())));
        json.key("tables").object(() -> {
            for (Table table : report.tables()) {
                rows(table.key(), OutputTable.of(table));
            }
        });
        notices(report.notices());
        json.key("labels").object(() -> labels(report));
        json.key("charts").array(report.charts(), new JsonChart(json)::write);
        json.key("sources").array(analysis.sources(), json::value);
    }

    private void labels(Report report) throws IOException {
        fields("values", report.values().keySet());
        json.key("tables").object(() -> {
            for (Table table : report.tables()) {
                json.key(table.key()).object(() -> heading(table));
            }
        });
    }

    private void heading(Table table) throws IOException {
        json.key("title").value(table.title());
        fields("columns", table.columns());
    }

    private void fields(String key, Collection<Field> fields) throws IOException {
        json.key(key)
                .array(
                        List.copyOf(fields),
                        field -> json.row(() -> {
                            json.key("key").value(field.key());
                            json.key("label").value(field.label());
                            json.key("type").value(field.type());
                        }));
    }

    private void rows(String key, OutputTable grid) throws IOException {
        json.key(key).array(grid.rows(), row -> json.row(() -> cells(grid.columns(), row)));
    }

    private void cells(List<Field> fields, List<Cell> cells) throws IOException {
        for (int i = 0; i < fields.size(); i++) {
            json.key(fields.get(i).key()).value(cells.get(i).value().orElse(null));
        }
    }

    private void notices(List<Notice> notices) throws IOException {
        json.key("notices")
                .array(
                        notices,
                        notice -> json.row(() -> {
                            json.key("level").value(notice.level());
                            json.key("code").value(notice.code());
                            json.key("message").value(notice.message());
                        }));
    }
}
