package org.outlast.formats.columns.internal.roles;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.header.TableHeader;
import org.outlast.formats.columns.internal.options.Advice;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.options.Suggestion;
import org.outlast.formats.columns.internal.syntax.HeaderName;
import org.outlast.formats.columns.internal.syntax.MeasureUnit;
import org.outlast.formats.columns.internal.syntax.NumberSyntax;
import org.outlast.formats.columns.internal.syntax.StatusWord;
import org.outlast.formats.columns.internal.syntax.Vocabulary;
import org.outlast.formats.columns.internal.table.CellText;

/** Finds the columns for the roles that the options leave open, by their names and their first rows. */
public final class RoleSearch {
    private final DataRows rows;
    private final TableHeader header;

    /** Searches the columns of these rows. */
    public RoleSearch(DataRows rows) {
        this.rows = rows;
        header = rows.header();
    }

    /** Adds the column whose name fits a role best, if the role is open and any fits. Refuses a tie. */
    public ColumnRoles byName(ColumnRoles roles, Role role) {
        if (!roles.isOpen(role)) {
            return roles;
        }
        List<Integer> usual = roles.free(name -> name.fit(role) == HeaderName.USUAL);
        List<Integer> found = usual.isEmpty() ? roles.free(name -> name.fit(role) == HeaderName.LIKELY) : usual;
        if (found.size() > 1) {
            throw severalFit(role, found);
        }
        boolean assumed = !found.isEmpty() && usual.isEmpty() && role != Role.STATUS; // the status is always named
        return assumed ? assume(roles, role, found.get(0)) : roles.with(role, found);
    }

    /** Adds a column whose name does not settle its role, with a note. */
    public ColumnRoles assume(ColumnRoles roles, Role role, int column) {
        return roles.with(role, column)
                .with(Notice.note(
                        "column-assumed",
                        "Column " + header.name(column) + " was read as the " + role.word() + "; --" + role.word()
                                + " names another."));
    }

    private InvalidInputException severalFit(Role role, List<Integer> columns) {
        Advice advice = rows.advice()
                .offer(
                        "Give {}.",
                        columns.stream()
                                .limit(4)
                                .map(column -> rows.suggest(role, column))
                                .toList());
        if (role == Role.TIME) {
            MissingTimeAdvice.offerOrderedPair(rows, advice, columns);
            advice.offer("If each holds the times of one group, give {}.", Suggestion.of(ColumnOptions.WIDE));
        }
        return new InvalidInputException("Columns " + header.names(columns) + " could each be the " + role.word() + "."
                + advice.text()
                + (role == Role.STATUS
                        ? " If they hold numbers of units, write the failed and the censored on rows of their own, with a count column."
                        : ""));
    }

    /** Returns the free columns that have one of these names of an age, and could hold ages. */
    public List<Integer> ages(ColumnRoles roles, Vocabulary names) {
        List<Integer> found = roles.free(name -> name.isAge(names));
        found.removeIf(column -> !header.mayHoldTimes(column));
        return found;
    }

    /** Adds the column of ages at entry, if there is just one. */
    public ColumnRoles entry(ColumnRoles roles) {
        List<Integer> found = ages(roles, Vocabulary.ENTRY_NAMES);
        if (!roles.isOpen(Role.ENTRY) || found.isEmpty()) {
            return roles;
        }
        if (found.size() > 1) {
            throw severalFit(Role.ENTRY, found);
        }
        List<String> values = header.sample(found.get(0));
        if (values.isEmpty() && !header.sample().isEmpty()) {
            return roles;
        }
        ColumnRoles late = roles.with(Role.ENTRY, found);
        boolean numbering = values.size() >= 4
                && IntStream.range(0, values.size()).allMatch(i -> values.get(i).equals(Integer.toString(i + 1)));
        return numbering
                ? late.with(Notice.warning(
                        "entry-may-be-number",
                        "Column " + header.names(found)
                                + " was read as the age at which each unit was first watched, but runs 1, 2, 3."
                                + rows.advice()
                                        .offer("If it only numbers the rows, give {}.", Role.ENTRY.to("none"))
                                        .text()))
                : late.with(Notice.note(
                        "late-entry",
                        "Column " + header.names(found)
                                + " was read as the age at which each unit was first watched."));
    }

    /** Adds the cause, status, group, count and id of a table that has a row for each unit or for like units. */
    public ColumnRoles describingUnits(ColumnRoles roles) {
        ColumnRoles found = roles;
        for (Role role : List.of(Role.CAUSE, Role.STATUS, Role.GROUP, Role.COUNT)) {
            found = byName(found, role);
        }
        found = unitColumn(outcomeAsCause(found));
        List<Integer> ids = found.isOpen(Role.ID) ? found.free(HeaderName::isId) : List.of();
        for (int column : ids) { // beside a record's number, it is the serial number that repeats
            if (Set.copyOf(header.sample(column)).size() < header.sample(column).size()) {
                return found.with(Role.ID, column);
            }
        }
        return ids.isEmpty() ? found : found.with(Role.ID, ids.get(0));
    }

    /** A column named "outcome" is a status in some files and a cause in others. */
    private ColumnRoles outcomeAsCause(ColumnRoles roles) {
        int column = roles.column(Role.STATUS);
        if (column == ColumnRoles.NONE
                || !header.parsed(column).joined().equals("outcome")
                || roles.isGiven(Role.STATUS)
                || !roles.isOpen(Role.CAUSE)
                || rows.options().isGiven(ColumnOptions.FAILED)) {
            return roles;
        }
        List<String> values = rows.values(column);
        Set<StatusWord> words = StatusWord.ofAll(values);
        boolean censored = words.remove(StatusWord.CENSORED);
        words.removeIf(StatusWord::isObservation);
        if (!words.equals(Set.of(StatusWord.OTHER)) || values.stream().anyMatch(NumberSyntax::isNumber)) {
            return roles;
        }
        ColumnRoles changed = roles.with(Role.CAUSE, column);
        String message = "Column " + header.name(column) + " was read as the cause of failure. It holds "
                + CellText.quoteAll(values)
                + "; if one of these means that the unit did not fail, name it with --censored.";
        // Two words may well be failed and censored in another language.
        Notice.Level level = values.size() > 2 || censored ? Notice.Level.NOTE : Notice.Level.WARNING;
        return rows.options().isGiven(ColumnOptions.CENSORED)
                ? changed
                : changed.with(new Notice(level, "outcome-as-cause", message));
    }

    /** Adds the column that holds each row's unit of time, if there is one. */
    public ColumnRoles unitColumn(ColumnRoles roles) {
        if (!roles.isOpen(Role.UNIT_COLUMN)) {
            return roles;
        }
        for (int column : roles.columns(Role.IGNORED)) {
            Role before = column == 0 ? Role.ID : roles.of(column - 1);
            boolean ofOtherMeasure = before == Role.IGNORED
                    && header.holdsTimes(column - 1)
                    && !header.parsed(column - 1).isRowNumber();
            if (!ofOtherMeasure && holdsUnits(column, before.isAge())) {
                return roles.with(Role.UNIT_COLUMN, column);
            }
        }
        return roles;
    }

    private boolean holdsUnits(int column, boolean afterAge) {
        Set<String> values = new HashSet<>(header.sample(column));
        List<String> units =
                values.stream().filter(value -> MeasureUnit.find(value) != null).toList();
        boolean all = !units.isEmpty() && units.size() == values.size();
        // Capitals such as H, S and MO are more often labels.
        long plain = units.stream()
                .filter(unit -> unit.length() > 2 || !unit.equals(unit.toUpperCase(Locale.ROOT)))
                .count();
        if (header.parsed(column).is(Vocabulary.UNIT_NAMES)) {
            return (all && (afterAge || values.size() > 1)) || 2 * plain > values.size() || (afterAge && plain > 0);
        }
        // One word, such as "day", may as well be a shift.
        return all
                && plain > 0
                && (values.size() > 1
                        || (afterAge
                                && !units.get(0).equalsIgnoreCase("day")
                                && header.parsed(column - 1).unit() == null));
    }
}
