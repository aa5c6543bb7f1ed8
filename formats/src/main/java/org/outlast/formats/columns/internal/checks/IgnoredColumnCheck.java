package org.outlast.formats.columns.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.header.TableHeader;
import org.outlast.formats.columns.internal.options.Advice;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.options.Suggestion;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.roles.StatusChoices;
import org.outlast.formats.columns.internal.syntax.HeaderName;
import org.outlast.formats.columns.internal.syntax.Vocabulary;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Watches the columns that have no role, names them, and speaks up if what one holds suggests that it should have. */
public final class IgnoredColumnCheck {
    private static final int MOST_WATCHED = 500;
    private static final int MOST_HINTS = 3;

    private final DataRows rows;
    private final TableHeader header;
    private final ColumnRoles roles;
    private final int[] ignored;
    private final ColumnProfile[] profiles;
    private final List<Notice> found = new ArrayList<>();

    /** Starts with no rows seen. */
    public IgnoredColumnCheck(DataRows rows, ColumnRoles roles) {
        this.rows = rows;
        this.roles = roles;
        header = rows.header();
        ignored = IntStream.range(0, header.size()).filter(roles::isIgnored).toArray();
        profiles = new ColumnProfile[Math.min(MOST_WATCHED, ignored.length)];
        for (int i = 0; i < profiles.length; i++) {
            HeaderName name = header.parsed(ignored[i]);
            boolean counts = name.has(Vocabulary.COUNT_WORDS) || name.is(Vocabulary.DOUBTFUL_COUNT_NAMES);
            profiles[i] = new ColumnProfile(
                    ignored[i], counts && !name.has(Vocabulary.NOT_COUNT_WORDS) && !name.isId() && isOpen(Role.COUNT));
        }
    }

    private boolean isOpen(Role role) {
        return roles.isOpen(role) && roles.arrangement() == ColumnRoles.Arrangement.LONG && !roles.has(Role.RETURNS);
    }

    /** Takes a row, whose time is NaN if it has not just one. */
    public void see(RawRow row, double time) {
        for (ColumnProfile profile : profiles) {
            profile.see(row, time);
        }
    }

    /** Returns the ignored columns, but for those with no name and nothing in them. */
    public List<Integer> shown() {
        return IntStream.range(0, ignored.length)
                .filter(i -> !header.text(ignored[i]).isEmpty()
                        || (i < profiles.length && profiles[i].marks().stream().anyMatch(mark -> !mark.isEmpty())))
                .mapToObj(i -> ignored[i])
                .toList();
    }

    /** Returns the notices, or refuses a table whose ignored column plainly should have been read. */
    public List<Notice> finish(boolean allFailed) {
        List<Integer> shown = shown();
        if (shown.isEmpty()) {
            return List.of();
        }
        found.add(Notice.note(
                "columns-ignored",
                (shown.size() == 1 ? "Column " : "Columns ") + header.names(shown)
                        + (shown.size() == 1 ? " was" : " were") + " ignored."));
        if (allFailed && checkReturns()) {
            return found;
        }
        List<ColumnProfile> rest = new ArrayList<>();
        for (ColumnProfile profile : profiles) {
            if (!checkCensored(profile)
                    && !checkCount(profile)
                    && !checkOtherAge(profile)
                    && !checkStatus(profile, allFailed)) {
                rest.add(profile);
            }
        }
        if (roles.arrangement() == ColumnRoles.Arrangement.LONG && !roles.has(Role.RETURNS)) {
            hintAtFlags(rest);
            hintAtLabels(rest);
        }
        return found;
    }

    private long count(String code) {
        return found.stream().filter(notice -> notice.code().equals(code)).count();
    }

    /** A table of returns may have columns named as a time and a count: "Months", "Quantity". */
    private boolean checkReturns() {
        Suggestion warranty = Suggestion.of(ColumnOptions.WARRANTY);
        if (!roles.has(Role.COUNT)
                || !isOpen(Role.STATUS)
                || header.sample().size() < 2
                || Arrays.stream(profiles).filter(ColumnProfile::isNumeric).count() < 2) {
            return false;
        }
        Advice advice = rows.advice();
        return advice.reads(warranty)
                && found.add(Notice.warning(
                        "possible-returns",
                        "Every unit was counted as failed, but the ignored columns form a triangle."
                                + advice.offer("If each row is a shipment with its returns, give {}.", warranty)
                                        .text()));
    }

    /** Says whether a column holds what a status in an unknown language would, and is not plainly something else. */
    private boolean mayBeStatus(ColumnProfile profile) {
        int column = profile.column;
        HeaderName name = header.parsed(column);
        boolean placedAsNames = name.isRowNumber()
                || (column == 0 && (header.text(0).isEmpty() || profile.marks().size() > 2));
        boolean names = profile.namesRows() || roles.of(column) == Role.ID || (profile.isUnique() && placedAsNames);
        boolean counts = name.is(Vocabulary.DOUBTFUL_COUNT_NAMES) && profile.isNumeric() && !profile.isFlag();
        return profile.mentionsStatus() || (profile.mayBeStatus() && !names && !counts);
    }

    private boolean checkStatus(ColumnProfile profile, boolean allFailed) {
        if (!isOpen(Role.STATUS) || !(profile.isPlainStatus() || (allFailed && mayBeStatus(profile)))) {
            return false;
        }
        List<String> marks = profile.marks().stream()
                .map(mark -> mark.isEmpty() ? "empty cells" : CellText.quote(mark))
                .toList();
        String holds = rows.name(profile.column) + " holds " + Phrases.list(marks);
        String advice = (count("possible-status") < MOST_HINTS ? uses(profile) : rows.advice())
                .offer(
                        allFailed ? "If every unit did fail, give {}." : "If it is no status, give {}.",
                        Role.STATUS.to("none"))
                .text();
        if (profile.isPlainStatus() && allFailed) {
            throw new InvalidInputException("Column " + holds + ", but has no usual name for the status." + advice);
        }
        found.add(Notice.warning(
                "possible-status",
                (allFailed ? "Every unit was counted as failed, but column " : "Column ") + holds + "." + advice));
        return !profile.isFlag() && !profile.isLabels();
    }

    private Advice uses(ColumnProfile profile) {
        Advice advice = rows.advice();
        List<String> values = profile.marks().stream()
                .map(mark -> mark.isEmpty() ? ColumnOptions.EMPTY : mark)
                .toList();
        advice.offer(
                "If it says which units failed, name it, as in {}.",
                StatusChoices.of(advice, rows.suggest(Role.STATUS, profile.column), values));
        if (profile.isPlainStatus() || profile.isFlag()) {
            return advice;
        }
        if (profile.mentionsStatus() && !roles.has(Role.CAUSE)) {
            return advice.offer("If it names causes, give {}.", rows.suggest(Role.CAUSE, profile.column));
        }
        return isOpen(Role.GROUP) && profile.isLabels()
                ? advice.offer("If it names groups, give {}.", rows.suggest(Role.GROUP, profile.column))
                : advice;
    }

    private boolean checkCount(ColumnProfile profile) {
        if (!profile.isCounts()) {
            return false;
        }
        String name = rows.name(profile.column);
        String advice = rows.advice()
                .offer("If it does, give {}.", rows.suggest(Role.COUNT, profile.column))
                .offer("If each row is one unit, give {}.", Role.COUNT.to("none"))
                .text();
        if (header.parsed(profile.column).is(Vocabulary.DOUBTFUL_COUNT_NAMES)) {
            throw new InvalidInputException("Column " + name + " may say how many units each row stands for." + advice);
        }
        return found.add(Notice.warning(
                "possible-count",
                "Each row was counted as one unit, but column " + name + " may say how many units a row stands for."
                        + advice));
    }

    /** Looks for times that were left out: a group without a name, or censored units in a column of their own. */
    private boolean checkCensored(ColumnProfile profile) {
        int column = profile.column;
        if (!profile.isNumeric()) {
            return false;
        }
        if (roles.arrangement() != ColumnRoles.Arrangement.LONG
                && column > 0
                && header.text(column).isEmpty()) {
            return found.add(Notice.warning(
                    "possible-times",
                    "Column " + rows.name(column) + " holds numbers but has no name, so it was not read as a group."));
        }
        if (!header.parsed(column).has(Vocabulary.CENSORING_WORDS)
                || Set.of("0", "1", "").containsAll(profile.marks())
                || profile.isFlag()
                || roles.isGiven(Role.CENSORED_TIME)) {
            return false;
        }
        return found.add(Notice.warning(
                "possible-censored",
                "Column " + rows.name(column)
                        + " may give the times or the numbers of censored units, which were left out. Numbers of them need rows of their own, with a status."
                        + rows.advice()
                                .offer("If they are times, give {}.", rows.suggest(Role.CENSORED_TIME, column))
                                .offer("To leave them out, give {}.", Role.CENSORED_TIME.to("none"))
                                .text()));
    }

    /** Looks for an entry or the other end of an interval. */
    private boolean checkOtherAge(ColumnProfile profile) {
        int column = profile.column;
        HeaderName name = header.parsed(column);
        if (!roles.has(Role.TIME) || roles.isSideBySide() || roles.of(column) == Role.ID || name.isRowNumber()) {
            return false;
        }
        if (profile.isNeverBelowTime()
                && isOpen(Role.RIGHT)
                && !roles.has(Role.LEFT)
                && (profile.hasInfinity()
                        || (name.has(Vocabulary.RIGHT_NAMES) && name.joined().length() > 2))) {
            Suggestion interval =
                    rows.suggest(Role.LEFT, roles.column(Role.TIME)).and(rows.suggest(Role.RIGHT, column));
            return found.add(Notice.warning(
                    "possible-truncation",
                    "Column " + rows.name(column)
                            + " may give the right end of an interval, but every time was taken as exact."
                            + rows.advice()
                                    .offer(
                                            "If it does, give {}.",
                                            roles.isGiven(Role.TIME) ? interval.replacing(Role.TIME) : interval)
                                    .offer("If not, give {}.", Role.RIGHT.to("none"))
                                    .text()));
        }
        return checkEarlierAge(profile);
    }

    private boolean checkEarlierAge(ColumnProfile profile) {
        int column = profile.column;
        HeaderName name = header.parsed(column);
        if (!profile.isNeverAboveTime()
                || !isOpen(Role.ENTRY)
                || roles.isGiven(Role.LEFT)
                || profile.isFlag()
                || profile.namesRows()
                || (profile.mayBeStatus() && profile.isLabels())) {
            return false;
        }
        boolean named = Stream.of(Vocabulary.ENTRY_NAMES, Vocabulary.START_NAMES, Vocabulary.LEFT_NAMES)
                .anyMatch(list -> name.has(list) && name.joined().length() > 2);
        if (named || count("possible-entry") < MOST_HINTS) {
            Advice advice = rows.advice();
            Suggestion entry = rows.suggest(Role.ENTRY, column);
            Suggestion left = rows.suggest(Role.LEFT, column);
            advice.offer("If it is the age at which a unit was first watched, give {}.", entry);
            advice.offer(
                    "If it is the age at the last good inspection, give {}.",
                    roles.has(Role.LEFT) ? List.of() : List.of(left));
            advice.offer("If it is neither, give {}.", named ? List.of(Role.ENTRY.to("none")) : List.of());
            String message = "Column " + rows.name(column)
                    + " never exceeds the time, so it may be an age at entry or an interval's left end."
                    + advice.text();
            found.add(named ? Notice.warning("possible-truncation", message) : Notice.note("possible-entry", message));
        }
        return named;
    }

    private void hintAtFlags(List<ColumnProfile> rest) {
        List<ColumnProfile> flags = rest.stream().filter(ColumnProfile::isFlag).toList();
        if (flags.size() > 1 && roles.isOpen(Role.CAUSE)) {
            List<Integer> columns =
                    flags.stream().map(profile -> profile.column).toList();
            Suggestion causes =
                    Role.CAUSE.to(columns.stream().map(header::reference).toArray(String[]::new));
            if (rows.advice().works(causes)) {
                found.add(Notice.note(
                        "possible-causes",
                        "Columns " + header.names(columns)
                                + " hold true or false. If each marks a candidate cause, give " + causes.text() + "."));
            }
            rest.removeAll(flags);
        }
    }

    private void hintAtLabels(List<ColumnProfile> rest) {
        for (ColumnProfile profile :
                rest.stream().filter(ColumnProfile::isLabels).limit(MOST_HINTS).toList()) {
            int column = profile.column;
            boolean asCause = roles.isOpen(Role.CAUSE) && header.parsed(column).has(Vocabulary.CAUSE_WORDS);
            Map<Role, String> uses = new LinkedHashMap<>();
            if (isOpen(Role.GROUP) && !asCause) {
                uses.put(Role.GROUP, " compares them as groups");
            }
            if (asCause || (roles.isOpen(Role.CAUSE) && !profile.isNumeric())) {
                uses.put(Role.CAUSE, " reads them as causes of failure");
            }
            if (!roles.has(Role.BY) && !asCause && (isOpen(Role.GROUP) || !profile.isNumeric())) {
                uses.put(Role.BY, " analyses each apart");
            }
            Advice advice = rows.advice();
            List<String> working = uses.keySet().stream()
                    .filter(role -> advice.works(rows.suggest(role, column)))
                    .map(role -> rows.suggest(role, column).text() + uses.get(role))
                    .toList();
            if (!working.isEmpty()) {
                found.add(Notice.note(
                        "possible-labels",
                        "Column " + rows.name(column) + " has " + profile.distinctValues() + " values: "
                                + String.join("; ", working) + "."));
            }
        }
    }
}
