package org.outlast.formats.columns.internal.checks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Dataset;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.rows.Lifetime;
import org.outlast.formats.columns.internal.syntax.NumberSyntax;
import org.outlast.formats.columns.internal.syntax.SummaryLabel;
import org.outlast.formats.columns.internal.syntax.Vocabulary;
import org.outlast.formats.columns.internal.table.CellMap;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.RowConsumer;

/**
 * Catches a row of totals or averages that would pass for a unit. It is one of the last rows, its time is a statistic of
 * those above, and its other cells do not look like theirs. A few labels, such as Total, mark such a row anywhere.
 */
public final class SummaryRowCheck {
    /** How many rows a block of statistics may have. */
    private static final int LAST_ROWS = RowConsumer.LAST_ROWS;

    /** A longer row is a list of times, and too dear to copy for each of them. */
    private static final int MOST_CELLS = 1000;

    private record Candidate(RawRow row, int column, double time, ColumnStatistics above) {}

    private record Sighting(long line, int column, String text, long rows) {}

    private final DataRows rows;
    private final ColumnRoles roles;
    private final boolean hasStatus;
    private final int mostCandidates;
    private final int[] labelColumns;
    private final CellMap<Boolean>[] labels;
    private final Map<String, Sighting> sightings = new TreeMap<>();
    private final @Nullable ColumnStatistics[] statistics;
    private final ArrayDeque<Candidate> candidates = new ArrayDeque<>();

    /** Starts with no rows seen. */
    @SuppressWarnings("unchecked") // an array of one generic type
    public SummaryRowCheck(DataRows rows, ColumnRoles roles) {
        this.rows = rows;
        this.roles = roles;
        hasStatus = roles.has(Role.STATUS);
        mostCandidates = LAST_ROWS * Math.max(1, roles.columns(Role.TIME).size());
        statistics = new ColumnStatistics[rows.header().size()];
        // A summary has no status, so that a status column refuses it.
        labelColumns = IntStream.of(
                        roles.isIgnored(0) ? 0 : ColumnRoles.NONE, roles.column(Role.GROUP), roles.column(Role.BY))
                .filter(column -> column != ColumnRoles.NONE && !hasStatus)
                .toArray();
        labels = (CellMap<Boolean>[])
                Arrays.stream(labelColumns).mapToObj(CellMap::new).toArray(CellMap<?>[]::new);
    }

    /** Takes the labels of a row. */
    public void see(RawRow row) {
        for (int i = 0; i < labelColumns.length; i++) {
            int column = labelColumns[i];
            if (row.end(column) - row.start(column) >= 3
                    && !Character.isDigit(row.chars()[row.end(column) - 1])
                    && isTotal(labels[i], row, column)) {
                String text = row.text(column);
                boolean certain = roles.isIgnored(column) && CellText.key(text).contains("total");
                sightings.merge(
                        CellText.key(text),
                        new Sighting(row.line(), column, text, certain ? 1 : row.weight()),
                        (a, b) -> new Sighting(a.line(), column, text, certain ? 1 : a.rows() + b.rows()));
            }
        }
    }

    private static boolean isTotal(CellMap<Boolean> known, RawRow row, int column) {
        Boolean total = known.get(row, 0);
        if (total == null) {
            total = SummaryLabel.isTotal(row.text(column));
            return known.size() < Dataset.MAX_LABELS ? known.put(row, 0, total) : total;
        }
        return total;
    }

    /** Says whether any row so far has a label such as Total. */
    public boolean hasSeenTotal() {
        return !sightings.isEmpty();
    }

    /** Takes the units whose time is in this cell. */
    public void see(RawRow row, int column, Lifetime life) {
        ColumnStatistics above = statistics[column];
        if (above == null) {
            statistics[column] = new ColumnStatistics();
        } else if (isWatched(above) && row.line() > 0 && above.mayInclude(life.time()) && row.size() < MOST_CELLS) {
            RawRow copy = candidates.size() < mostCandidates ? new RawRow() : candidates.removeFirst().row;
            copy.copyFrom(row);
            candidates.addLast(new Candidate(copy, column, life.time(), above.snapshot()));
        }
        count(column, life);
    }

    /** Takes units of a column that has been seen, from a row too far from the end to be a summary. */
    public void count(int column, Lifetime life) {
        ColumnStatistics above = Objects.requireNonNull(statistics[column]);
        if (!isWatched(above)) {
            above.skip();
        } else if (life.count() > 0) {
            above.add(life.time(), life.count(), life.failed());
        }
    }

    private boolean isWatched(ColumnStatistics column) {
        return !(hasStatus && column.isLong());
    }

    /** Refuses a row that is plainly a summary, and warns of one that may be. */
    public void finish(List<Notice> notices) {
        for (Sighting sighting : sightings.values()) {
            if (sighting.rows() == 1) { // a label on many rows is a group, such as the brand Total
                throw refusal(sighting.line(), sighting.column(), sighting.text(), "");
            }
        }
        Map<Integer, String> doubts = new TreeMap<>();
        for (Candidate candidate : candidates) {
            if (rowsFrom(candidate) <= LAST_ROWS) {
                judge(candidate, doubts);
            }
        }
        for (int column = 0; column < statistics.length && !hasStatus; column++) {
            ColumnStatistics all = statistics[column];
            if (all != null && !Double.isNaN(all.total())) {
                doubts.put(column, Phrases.time(all.total()) + " is the sum of all the other times");
            }
        }
        doubts.forEach((column, doubt) -> notices.add(Notice.warning(
                "possible-total",
                "In column " + rows.name(column) + ", " + doubt
                        + ". It was read as a unit; if it is a summary, delete it.")));
    }

    /** Returns how many rows there are from a candidate's to the end. */
    private long rowsFrom(Candidate candidate) {
        return Objects.requireNonNull(statistics[candidate.column]).rows() - candidate.above.rows();
    }

    /** Returns a column's cells in the first rows, as far as they are above a candidate. */
    private List<String> above(Candidate candidate, int column) {
        return rows.header().sample().stream()
                .filter(row -> row.line() < candidate.row.line())
                .map(row -> row.cell(column))
                .toList();
    }

    /** Says whether a cell is a new serial number or date like those above, which no summary would have. */
    private boolean namesUnit(Candidate candidate, int column) {
        String cell = candidate.row.text(column);
        if (!roles.isIgnored(column)
                || cell.isEmpty()
                || NumberSyntax.isNumber(cell)
                || SummaryLabel.isStatistic(cell)
                || pattern(cell).equals("w")) {
            return false;
        }
        List<String> above = above(candidate, column);
        return !above.contains(cell)
                && above.stream().allMatch(other -> pattern(other).equals(pattern(cell)));
    }

    private void judge(Candidate candidate, Map<Integer, String> doubts) {
        double time = candidate.time;
        int decimals = ColumnStatistics.decimals(time);
        // It may be rounded, but a coarse rounding matches too much.
        double tolerance = Math.max(1e-9 * time, Math.min(0.5 * Math.pow(10, -decimals) * (1 + 1e-9), 0.05 * time));
        String computed = candidate.above.computed(time, tolerance);
        String statistic = computed == null ? candidate.above.picked(time, tolerance) : computed;
        if (statistic == null
                || IntStream.range(0, rows.header().size()).anyMatch(column -> namesUnit(candidate, column))) {
            return;
        }
        for (int column = 0; column < rows.header().size(); column++) {
            if (isUnlike(candidate, column, computed != null && !hasStatus)) {
                throw refusal(
                        candidate.row.line(),
                        column,
                        candidate.row.text(column),
                        ": " + Phrases.time(time) + " is the " + statistic + " of the times above");
            }
        }
        // Among names such as Alpha and Beta a label in another language does not stand out, so less is asked of the
        // time.
        boolean named = roles.isIgnored(0) && pattern(candidate.row.text(0)).equals("w");
        boolean enough = candidate.above.rows() >= (named ? 3 : 4);
        boolean finer = decimals > candidate.above.decimals() && time >= 100 * Math.pow(10, -decimals);
        boolean exactSum = rowsFrom(candidate) == 1 && "sum".equals(candidate.above.computed(time, 1e-9 * time));
        if (computed != null && enough && (finer || exactSum) && !hasStatus) {
            doubts.putIfAbsent(
                    candidate.column,
                    Phrases.time(time) + " on " + rows.line(candidate.row.line()) + " is the " + computed
                            + " of the times above it");
        }
    }

    /** Says whether a cell sets its row apart from the first rows. It takes less if the time is unlikely to match by chance. */
    private boolean isUnlike(Candidate candidate, int column, boolean telling) {
        Role role = roles.of(column);
        String cell = candidate.row.text(column);
        List<String> above = above(candidate, column);
        if (role.isNumeric() || role == Role.STATUS || above.stream().anyMatch(cell::equalsIgnoreCase)) {
            return false;
        }
        if (SummaryLabel.isStatistic(cell) && cell.length() < 20) {
            return (!hasStatus || (column < candidate.column && SummaryLabel.isTotal(cell)))
                    && startsLastBlock(candidate, column, above);
        }
        boolean label = roles.isIgnored(column)
                ? !rows.header().parsed(column).has(Vocabulary.REMARK_WORDS)
                : telling && Set.of(Role.GROUP, Role.BY).contains(role);
        return label
                && !hasStatus
                && isPlacedAsLabel(candidate, column, above, telling)
                && looksDifferent(cell, above, telling)
                && startsLastBlock(candidate, column, above);
    }

    /** In a few rows a time is a statistic by chance, and a remark after it may be anything. */
    private static boolean isPlacedAsLabel(Candidate candidate, int column, List<String> above, boolean telling) {
        return column < candidate.column
                || (telling && (above.size() >= 4 || Set.copyOf(above).size() == above.size()));
    }

    private static boolean looksDifferent(String cell, List<String> above, boolean telling) {
        boolean word = !cell.isEmpty() && !cell.matches(".*\\d.*");
        Set<String> patterns = above.stream().map(SummaryRowCheck::pattern).collect(Collectors.toSet());
        boolean fresh = !patterns.contains(pattern(cell)) && patterns.size() <= Math.max(1, above.size() / 3);
        // Under groups that each have several rows, a label of its own stands out too.
        boolean lone = word
                && cell.length() > 1
                && above.size() >= 4
                && 2 * Set.copyOf(above).size() <= above.size()
                && !above.contains(cell);
        return telling ? fresh || lone : fresh && word;
    }

    /** Says whether no other row has the candidate's label, and the rows after it look different too: under a known label, half. */
    private boolean startsLastBlock(Candidate candidate, int column, List<String> above) {
        String cell = candidate.row.text(column);
        long line = candidate.row.line();
        List<String> others = new ArrayList<>();
        rows.scan(row -> {
            String other = row.text(column);
            boolean same = row.line() != line && !cell.isEmpty() && other.equals(cell);
            if (same || row.line() > line) {
                others.add(other);
            }
            return !same;
        });
        return (cell.isEmpty() || !others.contains(cell))
                && (SummaryLabel.isStatistic(cell) ? 2 : 1)
                                * others.stream()
                                        .filter(other ->
                                                SummaryLabel.isStatistic(other) || looksDifferent(other, above, true))
                                        .count()
                        >= others.size();
    }

    /** Returns the look of a cell: {@code P-17} gives {@code a-9}, and {@code Seal} gives {@code w}. */
    private static String pattern(String cell) {
        return NumberSyntax.isNumber(cell)
                ? "9"
                : cell.replaceAll("\\p{L}{3,}", "\0")
                        .replaceAll("\\p{L}+", "a")
                        .replace('\0', 'w')
                        .replaceAll("\\d+", "9");
    }

    private InvalidInputException refusal(long line, int column, String label, String evidence) {
        return rows.refuse(
                line,
                column,
                (label.isEmpty() ? "the empty cell" : CellText.quote(label))
                        + " marks a row of totals or averages, which is not a unit" + evidence
                        + ". Delete the row; if it is a unit, give it a label like the others.");
    }
}
