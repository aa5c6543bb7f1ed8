package org.outlast.formats.columns.internal.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outlast.core.InvalidInputException;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.header.TableHeader;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.roles.MissingTimeAdvice;
import org.outlast.formats.columns.internal.roles.RoleSearch;
import org.outlast.formats.columns.internal.syntax.Vocabulary;
import org.outlast.formats.columns.internal.table.RawRow;

/** The usual table: a row for each unit or for like units, with one column of times. */
final class TimeColumnLayout extends TableLayout {
    private final int column;

    TimeColumnLayout(DataRows rows, ColumnRoles roles) {
        super(rows, roles, null);
        column = roles.column(Role.TIME);
    }

    static Optional<ColumnRoles> select(DataRows rows, ColumnRoles given) {
        if (given.columns(Role.TIME).size() > 1) {
            throw new InvalidInputException("--time names one column. For one column a group, add --wide.");
        }
        RoleSearch search = new RoleSearch(rows);
        ColumnRoles roles = search.entry(given);
        List<Integer> starts = search.ages(roles, Vocabulary.START_NAMES);
        List<Integer> ends = search.ages(roles, Vocabulary.END_NAMES);
        if (!roles.has(Role.TIME)
                && ends.size() == 1
                && ends.containsAll(roles.free(name -> name.fit(Role.TIME) > 0))) {
            if (roles.has(Role.ENTRY)) {
                roles = roles.with(Role.TIME, ends);
            } else if (starts.size() == 1 && rows.header().holdsTimes(starts.get(0))) {
                throw new MissingTimeAdvice(rows, roles).startAndEnd(starts.get(0), ends.get(0));
            }
        }
        roles = search.byName(roles, Role.TIME);
        if (!roles.has(Role.TIME)) {
            roles = unnamedTime(rows, roles, search);
        }
        return roles.has(Role.TIME) ? Optional.of(search.describingUnits(roles)) : Optional.empty();
    }

    /** Takes the only column, or an age that has no rival. */
    private static ColumnRoles unnamedTime(DataRows rows, ColumnRoles roles, RoleSearch search) {
        TableHeader header = rows.header();
        ColumnRoles others = search.describingUnits(roles);
        List<Integer> free = new ArrayList<>(others.columns(Role.IGNORED));
        free.addAll(others.columns(Role.ID));
        boolean nothingElse = free.size() == header.size();
        free.removeIf(column -> header.text(column).isEmpty());
        boolean alone = free.size() == 1 && nothingElse;
        free.removeIf(column -> !alone
                && (header.parsed(column).isRowNumber() || header.parsed(column).isId()));
        if (free.size() != 1 || !(alone || header.parsed(free.get(0)).isAge())) {
            return roles;
        }
        return header.isHeaderless() ? roles.with(Role.TIME, free) : search.assume(roles, Role.TIME, free.get(0));
    }

    @Override
    public void read(RawRow row) {
        if (!readUnit(row, column, outcomes)) {
            incomplete.lacks(row, column);
        }
    }
}
