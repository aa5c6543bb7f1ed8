package org.outlast.spi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outlast.core.io.Results;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.TableShape;

/**
 * The table that compares one method's strata: their named values side by side or, if some report has none, their first
 * tables that are not curves, one under another. Warnings and the reasons for missing rows stand beside the figures.
 */
final class StrataTable {
    private static final Field STRATUM = Field.text("stratum", "Stratum");
    private static final Field UNITS = Field.count("stratum_units", "Units");
    private static final Field FAILURES = Field.count("stratum_failures", "Failed");
    private static final Field ANSWER = Field.text("stratum_summary", "Answer");
    private static final Field REMARK = Field.text("stratum_remark", "Remark");
    private static final Pattern SENTENCE_END = Pattern.compile("\\.(?= (\\p{Lu}|--))");

    private StrataTable() {}

    static Optional<Table> of(List<StratumOutcome> attempts) {
        List<Report> reports = attempts.stream()
                .flatMap(attempt -> attempt.analysis().stream())
                .map(Results.Analysis::report)
                .toList();
        if (reports.isEmpty()) {
            return Optional.empty();
        }
        boolean byValues = reports.stream().noneMatch(report -> report.values().isEmpty());
        List<Map<Field, Object>> rows = new ArrayList<>();
        attempts.forEach(attempt -> rows.addAll(rows(attempt, byValues)));

        // A label may name a group, and groups may differ between strata. Then no one label is true of the column.
        Map<String, Field> columns = new LinkedHashMap<>();
        boolean labelsDiffer = false;
        for (Field field :
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList()) {
            boolean clash = columns.containsKey(field.key());
            columns.put(field.key(), clash ? Field.of(field.key(), field.key(), field.type()) : field);
            labelsDiffer |= clash;
        }
        columns.remove(ANSWER.key());
        if (labelsDiffer || columns.values().stream().allMatch(List.of(STRATUM, UNITS, FAILURES, REMARK)::contains)) {
            columns.put(ANSWER.key(), ANSWER);
        }
        if (columns.remove(REMARK.key()) != null) {
            columns.put(REMARK.key(), REMARK);
        }

        Table.Builder table = Table.builder("strata", "The strata compared", List.copyOf(columns.values()));
        for (Map<Field, Object> row : rows) {
            Map<String, Object> byKey = new HashMap<>();
            row.forEach((field, value) -> byKey.putIfAbsent(field.key(), value));
            table.row(columns.keySet().stream()
                    .map(key -> byKey.getOrDefault(key, Cell.none("")))
                    .toArray());
        }
        return Optional.of(table.build());
    }

    /** The rest of a warning is in the stratum's own report. */
    private static String firstSentence(String message) {
        Matcher end = SENTENCE_END.matcher(message);
        return end.find() ? message.substring(0, end.end()) : message;
    }

    private static List<Map<Field, Object>> rows(StratumOutcome attempt, boolean byValues) {
        Map<Field, Object> common = new LinkedHashMap<>();
        common.put(STRATUM, String.valueOf(attempt.stratum().label()));
        common.put(UNITS, attempt.stratum().data().units());
        common.put(FAILURES, attempt.stratum().data().failures());
        attempt.skipped().ifPresent(skipped -> common.put(REMARK, "Not analysed. " + skipped.reason()));
        if (attempt.analysis().isEmpty()) {
            return List.of(common);
        }
        Report report = attempt.analysis().get().report();
        common.put(ANSWER, report.summary());
        List<String> warnings = report.notices().stream()
                .filter(notice -> notice.level() == Notice.Level.WARNING)
                .map(notice -> firstSentence(notice.message()))
                .distinct()
                .toList();
        if (!warnings.isEmpty()) {
            common.put(REMARK, "Warning: " + String.join(" ", warnings));
        }
        Optional<Table> list = byValues
                ? Optional.empty()
                : report.tables().stream()
                        .filter(table -> table.shape().kind() != TableShape.Kind.STEPS)
                        .findFirst();
        if (list.isEmpty() || list.get().rows().isEmpty()) {
            common.putAll(report.values());
            return List.of(common);
        }
        Table main = list.get();
        List<Map<Field, Object>> rows = new ArrayList<>();
        for (List<Cell> cells : main.rows()) {
            Map<Field, Object> row = new LinkedHashMap<>(common);
            for (int i = 0; i < cells.size(); i++) {
                row.put(main.columns().get(i), cells.get(i));
            }
            rows.add(row);
        }
        return rows;
    }
}
