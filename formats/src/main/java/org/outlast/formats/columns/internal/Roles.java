package org.outlast.formats.columns.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.Name.Role;
import org.outlast.formats.columns.internal.table.CellText;

/** Which column is what, from the options and the header alone. A role that no column has is {@link #NONE}. */
public final class Roles {
    static final int NONE = -1;

    /** One column, or one for each group of a wide table, or none where there are a start and an end. */
    int[] times = {};

    /** One column of labels, or one true/false column for each cause, or none. */
    int[] causes = {};

    int status = NONE;
    int group = NONE;
    int count = NONE;
    int by = NONE;
    int start = NONE;
    int end = NONE;
    boolean wide;

    /** Whether a wide table's columns are all one sample. */
    boolean pooled;

    final List<Notice> notices = new ArrayList<>();

    private final Layout layout;
    private final Options options;
    private final List<Name> names = new ArrayList<>();
    private final Map<Integer, String> taken = new TreeMap<>();

    /** The roles that an option has filled, or has left empty with "none". */
    private final Set<String> given = new HashSet<>();

    private Roles(Layout layout, Options options) {
        this.layout = layout;
        this.options = options;
        for (String name : layout.names) {
            names.add(new Name(name));
        }
    }

    /** Gives each column its role, or says which option would. */
    public static Roles select(Layout layout, Options options) {
        Roles roles = new Roles(layout, options);
        roles.takeGiven();
        if (roles.wide) {
            roles.takeWide();
        } else {
            roles.takeByName();
        }
        boolean coded = options.isGiven(ColumnOptions.FAILED) || options.isGiven(ColumnOptions.CENSORED);
        if (coded && roles.status == NONE && roles.causes.length != 1) {
            throw new InvalidInputException("--failed and --censored give the values of a status or cause column, but "
                    + "there is none. " + roles.listed() + " Name it with --status or --cause.");
        }
        return roles;
    }

    private void takeGiven() {
        wide = options.get(ColumnOptions.WIDE);
        times = take("time", options.find(ColumnOptions.TIME).orElse(List.of()));
        causes = take("cause", options.find(ColumnOptions.CAUSE).orElse(List.of()));
        status = take(ColumnOptions.STATUS);
        group = take(ColumnOptions.GROUP);
        count = take(ColumnOptions.COUNT);
        by = take(ColumnOptions.BY);
        start = take(ColumnOptions.START);
        end = take(ColumnOptions.END);
        if ((start == NONE) != (end == NONE) || (start == NONE && options.isGiven(ColumnOptions.AS_OF))) {
            throw new InvalidInputException("Dates need both --start and --end. " + listed());
        }
        if (start != NONE && times.length > 0) {
            throw new InvalidInputException("Give either --time, or --start and --end.");
        }
        if (!wide && times.length > 1) {
            throw new InvalidInputException("--time names one column. For one column a group, add --wide.");
        }
    }

    private int take(Parameter<String> option) {
        int[] columns = take(option.name(), options.isGiven(option) ? List.of(options.get(option)) : List.of());
        return columns.length == 0 ? NONE : columns[0];
    }

    private int[] take(String role, List<String> asked) {
        if (asked.isEmpty()) {
            return new int[0];
        }
        given.add(role);
        List<String> wanted = asked;
        for (String comma : List.of(",", ", ")) { // a name with a comma in it need not be escaped
            if (asked.size() > 1 && !matching(String.join(comma, asked)).isEmpty()) {
                wanted = List.of(String.join(comma, asked));
            }
        }
        if (CellText.key(wanted.get(0)).equals("none") && matching("none").isEmpty() && !role.equals("time")) {
            return new int[0];
        }
        int[] columns = new int[wanted.size()];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = find(role, wanted.get(i));
            String other = taken.putIfAbsent(columns[i], role);
            if ("cause".equals(other) && role.equals("status") && causes.length == 1) {
                return new int[0]; // a cause column says the status too
            }
            if (other != null) {
                throw new InvalidInputException(
                        "Column " + layout.name(columns[i]) + " is named by both --" + other + " and --" + role + ".");
            }
        }
        return columns;
    }

    private int find(String role, String name) {
        List<Integer> found = matching(name);
        if (found.isEmpty() && name.matches("[1-9]\\d{0,6}") && Integer.parseInt(name) <= names.size()) {
            return Integer.parseInt(name) - 1;
        }
        if (found.isEmpty()) {
            throw new InvalidInputException(
                    "There is no column " + CellText.quote(name) + " for --" + role + ". " + listed());
        }
        if (found.size() > 1) {
            throw new InvalidInputException("Several columns are named " + CellText.quote(name)
                    + ". Give the number of one, as in --" + role + " " + (found.get(0) + 1) + ".");
        }
        return found.get(0);
    }

    /** Returns the columns with this name; failing that, with it in any case; failing that, with it and a unit. */
    private List<Integer> matching(String name) {
        List<Integer> found = where(column -> layout.names.get(column).equals(name));
        if (found.isEmpty()) {
            found = where(column -> CellText.key(layout.names.get(column)).equals(CellText.key(name)));
        }
        String bare = CellText.key(name).replaceAll("[ _.-]", "");
        return found.isEmpty() && !bare.isEmpty()
                ? where(column -> names.get(column).joined().equals(bare))
                : found;
    }

    private List<Integer> where(IntPredicate test) {
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            if (test.test(column)) {
                columns.add(column);
            }
        }
        return columns;
    }

    private void takeByName() {
        if (times.length == 0 && start == NONE) {
            int time = byName(Role.TIME, NONE);
            times = time == NONE ? times : new int[] {time};
        }
        if (causes.length == 0) {
            int cause = byName(Role.CAUSE, NONE);
            causes = cause == NONE ? causes : new int[] {cause};
        }
        status = byName(Role.STATUS, status);
        group = byName(Role.GROUP, group);
        count = byName(Role.COUNT, count);
        if (times.length == 0 && start == NONE) {
            takeUnnamedTime();
        }
    }

    private int byName(Role role, int chosen) {
        if (given.contains(role.word())) {
            return chosen;
        }
        int best = Name.LIKELY;
        List<Integer> found = new ArrayList<>();
        for (int column : ignored()) {
            int fit = names.get(column).fit(role);
            if (fit > best) {
                found.clear();
                best = fit;
            }
            if (fit == best) {
                found.add(column);
            }
        }
        if (found.size() > 1) {
            throw Advice.severalFit(layout, role, found);
        }
        if (found.isEmpty()) {
            return NONE;
        }
        taken.put(found.get(0), role.word());
        if (best == Name.LIKELY && role != Role.STATUS) { // the status column is always named
            noteAssumed(found.get(0), role.word());
        }
        return found.get(0);
    }

    private void noteAssumed(int column, String role) {
        notices.add(Notice.note(
                "column-assumed",
                "Column " + layout.name(column) + " was read as the " + role + "; --" + role + " names another."));
    }

    /** Takes the only column, a bare list, or an age that has no rival. */
    private void takeUnnamedTime() {
        List<Integer> free =
                where(column -> isFree(column) && !layout.names.get(column).isEmpty());
        boolean alone = free.size() == 1 && taken.isEmpty();
        free.removeIf(column -> !alone && names.get(column).isIdentifier());
        if (layout.isHeaderless() && !alone && taken.isEmpty() && isOneLineOfNumbers()) {
            wide = true;
            pooled = true;
            takeTimes(free);
        } else if (free.size() == 1 && (alone || names.get(free.get(0)).joined().equals("age"))) {
            takeTimes(free);
            if (!layout.isHeaderless()) {
                noteAssumed(times[0], "time");
            }
        } else {
            throw Advice.noTime(layout, free, listed());
        }
    }

    private boolean isOneLineOfNumbers() {
        return layout.sample.size() == 1 && names.size() > 2;
    }

    private void takeTimes(List<Integer> columns) {
        times = new int[columns.size()];
        for (int i = 0; i < times.length; i++) {
            times[i] = columns.get(i);
            taken.put(times[i], "time");
        }
    }

    private void takeWide() {
        if (status != NONE || group != NONE || count != NONE || start != NONE || causes.length > 0) {
            throw new InvalidInputException("With --wide each column is the times of one group, and a censored time is "
                    + "written 12.5+. It cannot go with --status, --group, --cause, --count or --start.");
        }
        pooled = given.contains("group");
        if (times.length > 0) {
            return;
        }
        List<Integer> free = where(column -> isFree(column)
                && !layout.names.get(column).isEmpty()
                && !names.get(column).isIdentifier()
                && !names.get(column).isRemarks());
        Advice.checkWide(layout, free);
        takeTimes(free);
    }

    private String listed() {
        List<Integer> named = where(column -> !layout.names.get(column).isEmpty());
        if (layout.isHeaderless()) {
            return "There is no header, so the columns go by their numbers, 1 to " + names.size() + ".";
        }
        return (named.size() == 1 ? "The only column is " : "The columns are ") + layout.names(named) + ".";
    }

    /** Makes the status column the cause column, for one such as "outcome" that turns out to name causes. */
    void readStatusAsCause() {
        causes = new int[] {status};
        taken.put(status, "cause");
        status = NONE;
    }

    boolean isFree(int column) {
        return !taken.containsKey(column);
    }

    /** Says whether an option named this role's column, or said that there is none. */
    boolean isGiven(Role role) {
        return given.contains(role.word());
    }

    Name name(int column) {
        return names.get(column);
    }

    String roleOf(int column) {
        return taken.getOrDefault(column, "ignored");
    }

    List<Integer> ignored() {
        return where(this::isFree);
    }

    /** Returns the columns that hold numbers. */
    int[] numeric() {
        return present(times, count, start, end);
    }

    /** Returns the columns that hold codes and labels. */
    int[] coded() {
        return present(causes, status, group, by);
    }

    private static int[] present(int[] some, int... more) {
        int[] all = Arrays.copyOf(some, some.length + more.length);
        int size = some.length;
        for (int column : more) {
            if (column != NONE) {
                all[size++] = column;
            }
        }
        return Arrays.copyOf(all, size);
    }

    /** Returns the columns that are read, in order. */
    public List<Integer> used() {
        return List.copyOf(taken.keySet());
    }

    /** Returns the status column, or -1. */
    public int status() {
        return status;
    }

    /** Returns the column of strata, or -1. */
    public int by() {
        return by;
    }
}
