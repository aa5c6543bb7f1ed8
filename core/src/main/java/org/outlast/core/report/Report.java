package org.outlast.core.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.outlast.core.chart.Chart;

/** One method's answer for one dataset: a summary, named values, tables, charts, notices and findings. Immutable. */
public final class Report {
    private final String summary;
    private final Map<Field, Cell> values;
    private final List<String> tableKeys;
    private final List<Table> tables;
    private final List<Chart> charts;
    private final List<Notice> notices;
    private final List<Finding> findings;
    private final boolean background;

    private Report(Builder builder) {
        summary = builder.summary;
        values = Collections.unmodifiableMap(new LinkedHashMap<>(builder.values));
        tables = List.copyOf(builder.tables);
        charts = List.copyOf(builder.charts);
        Field.checkTogether(builder.fields, "the values");
        tableKeys = tables.stream().map(Table::key).toList();
        KeyRules.checkDistinct(tableKeys, "the tables");
        KeyRules.checkDistinct(
                charts.stream().map(chart -> KeyRules.checked(chart.key())).toList(), "the charts");
        Set<Notice> all = new LinkedHashSet<>(builder.notices);
        findings = List.copyOf(builder.findings);
        background = builder.background;
        KeyRules.checkDistinct(
                findings.stream()
                        .map(finding -> finding.question().id()
                                + finding.group().map(" of "::concat).orElse(""))
                        .toList(),
                "the findings");
        findings.forEach(finding -> all.addAll(finding.warnings()));
        values.values().forEach(cell -> explainUndefined(cell, all));
        tables.forEach(table -> table.forEachOther(cell -> explainUndefined(cell, all)));
        notices = List.copyOf(all);
    }

    private Report(Report whole, RecomputedFigures figures) {
        summary = whole.summary;
        values = whole.values;
        tableKeys = whole.tableKeys;
        tables = figures.tables();
        charts = figures.charts();
        notices = whole.notices;
        findings = whole.findings;
        background = whole.background;
    }

    /**
     * Returns an equal report that does not hold its tables and charts, but has them computed again when they are read. A host
     * uses it to keep thousands of strata in a small heap.
     *
     * @param again gives this report once more
     */
    public Report withoutFigures(Supplier<Report> again) {
        return new Report(this, new RecomputedFigures(this, again));
    }

    private static void explainUndefined(Cell cell, Set<Notice> notices) {
        if (cell.isUndefined()) {
            notices.add(Notice.note("undefined", cell.note()));
        }
    }

    /** Starts a report from its summary: the answer, in whole sentences and the user's own names. */
    public static Builder builder(String summary) {
        return new Builder(summary);
    }

    /** Returns the answer in words. */
    public String summary() {
        return summary;
    }

    /** Returns the named values, in the order given. */
    public Map<Field, Cell> values() {
        return values;
    }

    /**
     * Returns one named value.
     *
     * @throws IllegalArgumentException if no value has this key
     */
    public Cell value(String key) {
        return values.entrySet().stream()
                .filter(entry -> entry.getKey().key().equals(key))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No value " + key + ", only " + values.keySet()));
    }

    /** Returns the tables. The first is the main one. */
    public List<Table> tables() {
        return tables;
    }

    /** Returns the keys of the tables, in their order. */
    public List<String> tableKeys() {
        return tableKeys;
    }

    /**
     * Returns one table.
     *
     * @throws IllegalArgumentException if no table has this key
     */
    public Table table(String key) {
        if (!tableKeys.contains(key)) {
            throw new IllegalArgumentException("No table " + key + ", only " + tableKeys);
        }
        return tables.get(tableKeys.indexOf(key));
    }

    /** Returns the charts. */
    public List<Chart> charts() {
        return charts;
    }

    /** Returns the notices. Each distinct reason of an undefined cell is among them, with the code {@code undefined}. */
    public List<Notice> notices() {
        return notices;
    }

    /** Returns its replies to the questions. */
    public List<Finding> findings() {
        return findings;
    }

    /** Says whether its summary stands among the answers of several methods: it has no finding, and is not background. */
    public boolean answersBySummary() {
        return findings.isEmpty() && !background;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Report that
                && summary.equals(that.summary)
                && values.equals(that.values)
                && tables.equals(that.tables)
                && charts.equals(that.charts)
                && notices.equals(that.notices)
                && findings.equals(that.findings)
                && background == that.background;
    }

    @Override
    public int hashCode() {
        return Objects.hash(summary, values, tables, charts, notices, findings, background);
    }

    @Override
    public String toString() {
        return summary + "\n" + values + "\n" + tables + "\n" + charts + "\n" + notices + "\n" + findings;
    }

    /** Collects the parts of a report. */
    public static final class Builder {
        private final String summary;
        private final List<Field> fields = new ArrayList<>();
        private final Map<Field, Cell> values = new LinkedHashMap<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<Chart> charts = new ArrayList<>();
        private final List<Notice> notices = new ArrayList<>();
        private final List<Finding> findings = new ArrayList<>();
        private boolean background;

        private Builder(String summary) {
            if (summary.isBlank()) {
                throw new IllegalArgumentException("A report needs a summary");
            }
            this.summary = summary;
        }

        /** Adds a named value: a plain value of the field's type, or a {@link Cell}. Strata are compared by these. */
        public Builder value(Field field, Object value) {
            values.put(field, Cell.of(field, value));
            fields.add(field);
            return this;
        }

        /** Adds a table. The first is the main one, which CSV output gives by default. */
        public Builder table(Table table) {
            tables.add(table);
            return this;
        }

        /** Adds a chart. */
        public Builder chart(Chart chart) {
            charts.add(chart);
            return this;
        }

        /** Adds a notice. One that is already there is not repeated. */
        public Builder notice(Notice notice) {
            notices.add(notice);
            return this;
        }

        /** Adds a reply to a question: at most one to each, or one for each group. */
        public Builder finding(Finding finding) {
            findings.add(finding);
            return this;
        }

        /**
         * Keeps the summary out of the answers of several methods, even if there is no finding. It is for data that do not
         * raise the method's question, as when no failure names a mode.
         */
        public Builder background() {
            background = true;
            return this;
        }

        /** Returns the report. */
        public Report build() {
            return new Report(this);
        }
    }
}
