package org.outlast.formats.columns.internal.roles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.header.TableHeader;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.syntax.HeaderName;

/** Which column is what. Immutable: each {@code with} method returns a copy. */
public final class ColumnRoles {
    /** The column of a role that no column has. */
    public static final int NONE = -1;

    /** How several columns of times relate. */
    public enum Arrangement {
        /** There are no such columns. */
        LONG,
        /** Each is a group. */
        WIDE,
        /** All are one sample. */
        POOLED
    }

    private final TableHeader header;
    private final List<Role> roles;
    private final Set<Role> given;
    private final Arrangement arrangement;
    private final List<Notice> notices;
    private final Map<Role, List<Integer>> columns = new EnumMap<>(Role.class);

    /** Starts with every column ignored. The given roles are those that an option names, or leaves empty with "none". */
    ColumnRoles(TableHeader header, Set<Role> given) {
        this(header, Collections.nCopies(header.size(), Role.IGNORED), given, Arrangement.LONG, List.of());
    }

    private ColumnRoles(
            TableHeader header, List<Role> roles, Set<Role> given, Arrangement arrangement, List<Notice> notices) {
        this.header = header;
        this.roles = roles;
        this.given = given;
        this.arrangement = arrangement;
        this.notices = notices;
        for (int column = 0; column < roles.size(); column++) {
            columns.computeIfAbsent(roles.get(column), role -> new ArrayList<>())
                    .add(column);
        }
    }

    /** Returns a copy in which a column has this role. */
    public ColumnRoles with(Role role, int column) {
        return with(role, List.of(column));
    }

    /** Returns a copy in which these columns have this role. */
    public ColumnRoles with(Role role, List<Integer> chosen) {
        List<Role> changed = new ArrayList<>(roles);
        for (int column : chosen) {
            changed.set(column, role);
        }
        return new ColumnRoles(header, changed, given, arrangement, notices);
    }

    /** Returns a copy with this arrangement. */
    public ColumnRoles with(Arrangement changed) {
        return new ColumnRoles(header, roles, given, changed, notices);
    }

    /** Returns a copy with a notice of how the roles were chosen. */
    public ColumnRoles with(Notice notice) {
        List<Notice> more = new ArrayList<>(notices);
        more.add(notice);
        return new ColumnRoles(header, roles, given, arrangement, List.copyOf(more));
    }

    /** Returns a column's role. */
    public Role of(int column) {
        return roles.get(column);
    }

    /** Returns the first column with this role, or {@link #NONE}. */
    public int column(Role role) {
        return has(role) ? columns(role).get(0) : NONE;
    }

    /** Returns the columns with this role, in order. */
    public List<Integer> columns(Role role) {
        return Collections.unmodifiableList(columns.getOrDefault(role, List.of()));
    }

    /** Returns the columns whose roles pass a test, in order. */
    public int[] columns(Predicate<Role> test) {
        return IntStream.range(0, roles.size())
                .filter(column -> test.test(roles.get(column)))
                .toArray();
    }

    /** Returns the columns without a role whose names pass a test. */
    public List<Integer> free(Predicate<HeaderName> test) {
        List<Integer> found = new ArrayList<>();
        for (int column : columns(Role.IGNORED)) {
            if (test.test(header.parsed(column))) {
                found.add(column);
            }
        }
        return found;
    }

    /** Says whether a column has this role. */
    public boolean has(Role role) {
        return columns.containsKey(role);
    }

    /** Says whether an option named this role's column, or said that there is none. */
    public boolean isGiven(Role role) {
        return given.contains(role);
    }

    /** Says whether a column may still be chosen for this role. */
    public boolean isOpen(Role role) {
        return !has(role) && !isGiven(role);
    }

    /** Says whether a column plays no part in the data. Ids do only where they may join rows that have entries. */
    public boolean isIgnored(int column) {
        return of(column) == Role.IGNORED || (of(column) == Role.ID && !has(Role.ENTRY) && !isGiven(Role.ID));
    }

    /** Returns a column's role as a reading names it. */
    public String word(int column) {
        return (isIgnored(column) ? Role.IGNORED : of(column)).word();
    }

    /** Refuses the options if they gave a column one of these roles, which cannot go with the options named. */
    public void forbid(String options, Role... forbidden) {
        for (Role role : forbidden) {
            if (has(role)) {
                throw new InvalidInputException("--" + role.word() + " cannot go with " + options + ".");
            }
        }
    }

    /** Returns how several columns of times relate. */
    public Arrangement arrangement() {
        return arrangement;
    }

    /** Says whether a row may hold several units side by side, so that some of its cells may be empty. */
    public boolean isSideBySide() {
        return arrangement != Arrangement.LONG || has(Role.RETURNS) || (has(Role.CENSORED_TIME) && !has(Role.STATUS));
    }

    /** Returns the notices of how the roles were chosen. */
    public List<Notice> notices() {
        return notices;
    }
}
