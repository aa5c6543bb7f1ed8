package org.outlast.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.outlast.core.chart.Chart;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;

/** The contract's checks on findings and on the unit of time. */
final class ReportChecks {
    private static final UnitOfTime UNIT = UnitOfTime.of("furlongs");

    private ReportChecks() {}

    static void showsTheUnit(MethodTrial trial, Dataset data, Predicate<Field> isTime) {
        Report without = trial.report(data.withTimeUnit(UnitOfTime.NONE)).orElse(null);
        Report with = trial.report(data.withTimeUnit(UNIT)).orElse(null);
        if (without == null || with == null) {
            return; // It may need one certain unit.
        }
        assertEquals(figures(without), figures(with), "Naming the unit of time changed a key or a number");
        // A method from before there were units has neither findings nor a word of them, and passes as it did.
        if (with.findings().isEmpty() && with.equals(without)) {
            return;
        }
        List<Field> fields = new ArrayList<>(with.values().keySet());
        with.tables().forEach(table -> fields.addAll(table.columns()));
        for (Field field : fields) {
            assertTrue(
                    !isTime.test(field) || field.label().contains(UNIT.name()),
                    () -> "The label of the time " + field.key() + " lacks its unit. Use data.timeUnit().label(\""
                            + field.label() + "\"), or override isTime(field) if it is no time");
        }
    }

    private static Map<String, List<Object>> figures(Report report) {
        Map<String, List<Object>> figures = new LinkedHashMap<>();
        report.values().forEach((field, cell) -> figures.put(field.key(), figures(field, List.of(cell))));
        for (Table table : report.tables()) {
            for (Field field : table.columns()) {
                figures.put(table.key() + "." + field.key(), figures(field, table.column(field.key())));
            }
        }
        return figures;
    }

    private static List<Object> figures(Field field, List<Cell> cells) {
        return field.type() == Field.Type.TEXT
                ? List.of()
                : cells.stream().<Object>map(Cell::value).toList();
    }

    static void givesSoundFindings(MethodTrial trial, Dataset data) {
        Report report = trial.report(data).orElseThrow();
        checkReferences(report, data);
        if (report.findings().isEmpty() || !trial.method().needsData()) {
            return;
        }
        // The groups, the counts and which units failed stay. The ageing, and which group is the better, do not.
        for (Dataset other : List.of(
                DatasetVariants.retimed(data, age -> Math.pow(age, 0.2)),
                DatasetVariants.retimed(data, age -> Math.pow(age, 4)),
                DatasetVariants.withEarlyFailures(data, 0),
                DatasetVariants.withEarlyFailures(data, data.groups().size() - 1))) {
            trial.report(other).ifPresent(changed -> {
                checkReferences(changed, other);
                checkPriorities(report, changed);
            });
        }
    }

    private static void checkReferences(Report report, Dataset data) {
        List<String> charts = report.charts().stream().map(Chart::key).toList();
        for (Finding finding : report.findings()) {
            String which = "The finding on " + finding.question().id();
            finding.chart()
                    .ifPresent(key -> assertTrue(
                            charts.contains(key),
                            which + " names the chart " + key + ", but the report has " + charts));
            finding.group()
                    .ifPresent(group -> assertTrue(
                            data.groups().contains(group),
                            which + " is for the group " + group + ", but the data have " + data.groups()));
        }
    }

    private static void checkPriorities(Report one, Report other) {
        for (Finding before : one.findings()) {
            for (Finding after : other.findings()) {
                if (before.question().equals(after.question()) && before.group().equals(after.group())) {
                    assertEquals(
                            before.priority(),
                            after.priority(),
                            () -> "The priority on " + before.question().id()
                                    + " follows the result, and not the design: \"" + before.sentence()
                                    + "\" against \"" + after.sentence() + "\"");
                }
            }
        }
    }
}
