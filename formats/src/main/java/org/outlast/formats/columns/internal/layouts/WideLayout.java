package org.outlast.formats.columns.internal.layouts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.cells.StatusCodes;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.header.TableHeader;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.roles.RoleSearch;
import org.outlast.formats.columns.internal.rows.OutcomeReader;
import org.outlast.formats.columns.internal.syntax.HeaderName;
import org.outlast.formats.columns.internal.syntax.TimeSyntax;
import org.outlast.formats.columns.internal.syntax.Vocabulary;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Columns of times side by side, each a group or all one sample. A column of statuses may follow each. */
final class WideLayout extends TableLayout {
    private final int[] columns;

    /** For each column of times, the reader of its outcomes. */
    private final OutcomeReader[] readers;

    private final Set<OutcomeReader> distinctReaders = new LinkedHashSet<>();
    private final boolean[] filled;
    private long missing;

    WideLayout(DataRows rows, ColumnRoles roles) {
        super(rows, roles, null);
        columns = roles.columns(role -> role == Role.TIME);
        readers = new OutcomeReader[columns.length];
        filled = new boolean[columns.length];
        Set<String> names = new HashSet<>();
        for (int i = 0; i < columns.length; i++) {
            int next = columns[i] + 1;
            boolean paired = next < rows.header().size() && roles.of(next) == Role.STATUS;
            readers[i] = paired
                    ? new OutcomeReader(
                            rows, roles, next, codes.areGiven() ? codes : new StatusCodes(rows.options()), incomplete)
                    : outcomes;
            distinctReaders.add(readers[i]);
            if (roles.arrangement() == ColumnRoles.Arrangement.WIDE
                    && !names.add(CellText.key(rows.header().label(columns[i])))) {
                throw new InvalidInputException(
                        "Two columns are named " + rows.name(columns[i]) + ". Give each group its own name."
                                + rows.advice()
                                        .offer("To read all as one sample, give {}.", Role.GROUP.to("none"))
                                        .text());
            }
        }
    }

    static Optional<ColumnRoles> select(DataRows rows, ColumnRoles given) {
        TableHeader header = rows.header();
        List<Integer> free = given.free(name -> !name.isRowNumber() && !name.has(Vocabulary.REMARK_WORDS));
        if (rows.options().get(ColumnOptions.WIDE)) {
            return Optional.of(sideBySide(rows, given, free));
        }
        boolean oneLine = header.isHeaderless()
                && header.sample().size() == 1
                && header.size() > 2
                && free.size() == header.size();
        return oneLine
                ? Optional.of(given.with(Role.TIME, free).with(ColumnRoles.Arrangement.POOLED))
                : Optional.empty();
    }

    private static ColumnRoles sideBySide(DataRows rows, ColumnRoles given, List<Integer> free) {
        TableHeader header = rows.header();
        given.forbid(
                "--wide, where each column is the times of one group",
                Role.STATUS,
                Role.GROUP,
                Role.CAUSE,
                Role.COUNT,
                Role.START,
                Role.END,
                Role.LEFT,
                Role.RIGHT,
                Role.ENTRY,
                Role.CENSORED_TIME);
        ColumnRoles roles =
                given.with(given.isGiven(Role.GROUP) ? ColumnRoles.Arrangement.POOLED : ColumnRoles.Arrangement.WIDE);
        Set<Integer> groups = new TreeSet<>(given.columns(Role.TIME));
        List<Integer> statuses = new ArrayList<>();
        for (int column : free) {
            if (groups.contains(column - 1) && !given.isGiven(Role.STATUS) && isStatus(header, column)) {
                statuses.add(column);
            } else if (!given.has(Role.TIME) && !header.text(column).isEmpty()) {
                groups.add(column);
            }
        }
        checkGroups(
                header,
                given.has(Role.TIME) ? Set.of() : groups,
                groups.size() == 1 || statuses.size() < groups.size() ? statuses : List.of());
        if (groups.isEmpty()) {
            throw new InvalidInputException("--wide found no column of times. List them with --time A,B.");
        }
        return new RoleSearch(rows)
                .unitColumn(roles.with(Role.TIME, List.copyOf(groups)).with(Role.STATUS, statuses));
    }

    /** Says whether a column is the status of the one before it: by what it holds, or by its name if that leaves doubt. */
    private static boolean isStatus(TableHeader header, int column) {
        Set<String> values = new HashSet<>(header.sample(column));
        HeaderName name = header.parsed(column);
        boolean named = name.fit(Role.STATUS) > 0 || name.joined().matches("(cens|stat|event|susp).*");
        if (values.stream().noneMatch(TimeSyntax::isTime)) {
            return values.isEmpty() ? named : values.size() <= 4;
        }
        if (header.isHeaderless() || !header.holdsCodes(column) || values.size() > 3) {
            return false;
        }
        boolean full = header.sample(column).size() == header.sample(column - 1).size();
        return named
                || (full
                        && header.holdsFlags(column)
                        && !header.holdsFlags(column - 1)
                        && (values.contains("0") || header.sample(column).size() > values.size()));
    }

    /** Refuses a table as wide if a column is plainly not a group, or if one status may serve the whole row. */
    private static void checkGroups(TableHeader header, Set<Integer> groups, List<Integer> loneStatus) {
        for (int column : Stream.concat(groups.stream(), loneStatus.stream()).toList()) {
            HeaderName name = header.parsed(column);
            if (name.fit(Role.STATUS) >= (groups.contains(column) ? HeaderName.USUAL : HeaderName.LIKELY)
                    || name.fit(Role.COUNT) == HeaderName.USUAL
                    || (groups.contains(column) && name.has(Vocabulary.CENSORING_WORDS))) {
                throw new InvalidInputException(
                        "With --wide each column is the times of one group, or the status of the column before it, but the name of column "
                                + header.name(column)
                                + " says otherwise. Leave out --wide, or list the columns of times with --time A,B.");
            }
        }
    }

    @Override
    public void witness(RawRow row) {
        super.witness(row);
        distinctReaders.forEach(reader -> reader.witness(row));
    }

    @Override
    public void read(RawRow row) {
        if (units.place(row, columns[0]) == null) {
            return;
        }
        for (int i = 0; i < columns.length; i++) {
            if (readUnit(row, columns[i], readers[i])) {
                filled[i] = true;
            } else if (!readers[i].equals(outcomes) && !CellText.isMissing(row.text(columns[i] + 1))) {
                incomplete.lacks(row, columns[i]);
            } else if (!row.isEmpty(columns[i]) && !row.text(columns[i]).equals("*")) {
                missing += row.weight();
            }
        }
    }

    @Override
    void finish(List<Notice> notices) {
        distinctReaders.forEach(reader -> reader.finish(notices));
        if (missing > 0) {
            notices.add(Notice.note(
                    "cells-skipped",
                    "Skipped as holding no time: " + Phrases.count(missing, "cell") + " with NA or the like."));
        }
        List<Integer> empty = IntStream.range(0, columns.length)
                .filter(i -> !filled[i])
                .mapToObj(i -> columns[i])
                .toList();
        if (!empty.isEmpty()) {
            notices.add(Notice.note(
                    "empty-groups",
                    "There are no times, and so no group, under "
                            + rows.header().names(empty) + "."));
        }
    }

    @Override
    List<String> statusReading() {
        Map<String, List<Integer>> byReading = new LinkedHashMap<>();
        for (int column : roles.columns(Role.STATUS)) {
            byReading
                    .computeIfAbsent(detail(column), reading -> new ArrayList<>())
                    .add(column);
        }
        Set<String> parts = new LinkedHashSet<>();
        byReading.forEach((reading, some) -> parts.add(
                (some.size() == 1 ? "column " : "columns ") + rows.header().names(some) + ": " + reading));
        distinctReaders.forEach(reader -> parts.addAll(reader.describeMarks()));
        return parts.isEmpty() ? List.of("no time has a +, so every unit failed") : List.copyOf(parts);
    }

    @Override
    String format() {
        return roles.arrangement() == ColumnRoles.Arrangement.WIDE ? "one column a group" : "";
    }

    @Override
    String detail(int column) {
        if (roles.of(column) == Role.STATUS) {
            return readers[Arrays.binarySearch(columns, column - 1)].statusDetail();
        }
        return roles.of(column) == Role.TIME && !format().isEmpty() ? "the times of one group" : super.detail(column);
    }
}
