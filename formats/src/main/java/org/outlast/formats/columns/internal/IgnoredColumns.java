package org.outlast.formats.columns.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.Name.Role;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Watches the columns that have no role, names them, and speaks up if one looks as if it should have. */
final class IgnoredColumns {
    private static final int MOST_WATCHED = 500;
    private static final int MOST_HINTS = 3;
    private static final Set<String> PLAIN_COUNTS =
            CellText.words("n units cnt nfailed numberfailed numberoffailures failurecount");
    private static final Set<String> COUNT_WORDS = CellText.words(
            "n count counts qty quantity number num units weight weights wt w cases multiplicity anzahl");
    private static final Set<String> CAUSE_WORDS =
            CellText.words("cause mode reason mechanism fault defect failure component");
    private static final Set<String> ENTRY_WORDS = CellText.words("entry start truncation left lower upper time2");

    private final Body body;
    private final Roles roles;
    private final List<Integer> ignored;
    private final Profile[] profiles;

    IgnoredColumns(Body body, Roles roles) {
        this.body = body;
        this.roles = roles;
        ignored = roles.ignored();
        profiles = new Profile[Math.min(MOST_WATCHED, ignored.size())];
        for (int i = 0; i < profiles.length; i++) {
            Name name = roles.name(ignored.get(i));
            boolean counts = name.has(COUNT_WORDS) || PLAIN_COUNTS.contains(name.joined());
            boolean serial = name.has(Set.of("serial", "part", "unit", "lot", "batch", "id", "loss"));
            profiles[i] = new Profile(ignored.get(i), counts && !serial && isOpen(Role.COUNT, roles.count));
        }
    }

    private boolean isOpen(Role role, int column) {
        return column == Roles.NONE && !roles.isGiven(role) && !roles.wide;
    }

    void see(RawRow row) {
        for (Profile profile : profiles) {
            profile.see(row);
        }
    }

    /** Returns the ignored columns, but for those with no name and nothing in them. */
    List<Integer> shown() {
        List<Integer> shown = new ArrayList<>();
        for (int i = 0; i < ignored.size(); i++) {
            if (!body.layout.names.get(ignored.get(i)).isEmpty() || (i < profiles.length && !profiles[i].isEmpty())) {
                shown.add(ignored.get(i));
            }
        }
        return shown;
    }

    void finish(boolean allFailed, List<Notice> notices) {
        List<Integer> shown = shown();
        if (shown.isEmpty()) {
            return;
        }
        notices.add(Notice.note(
                "columns-ignored",
                shown.size() == 1
                        ? "Column " + body.layout.names(shown) + " was ignored."
                        : "Columns " + body.layout.names(shown) + " were ignored."));
        List<Profile> rest = new ArrayList<>();
        for (Profile profile : profiles) {
            if (!checkStatus(profile, allFailed, notices)
                    && !checkCount(profile, notices)
                    && !checkTimes(profile, notices)) {
                rest.add(profile);
            }
        }
        if (!roles.wide) {
            hintAtFlags(rest, notices);
            hintAtLabels(rest, notices);
        }
    }

    private boolean checkStatus(Profile profile, boolean allFailed, List<Notice> notices) {
        if (!isOpen(Role.STATUS, roles.status)) {
            return false;
        }
        String name = body.name(profile.column);
        String asStatus = body.option("status", profile.column);
        if (profile.isPlainStatus() && allFailed) {
            throw new InvalidInputException(
                    "Column " + name + " holds " + CellText.quoteAll(body.values(profile.column))
                            + ", but has no usual name for the status. Give " + asStatus
                            + " to read it, or --status none to count every unit as failed.");
        }
        if (profile.isPlainStatus() || (allFailed && (profile.mentionsStatus() || profile.isFlag()))) {
            boolean causes = !profile.isPlainStatus() && !profile.isFlag() && roles.causes.length == 0;
            notices.add(Notice.warning(
                    "possible-status",
                    (allFailed ? "Every unit was counted as failed, but column " : "Column ") + name + " holds "
                            + CellText.quoteAll(body.values(profile.column)) + ". If it says which units failed, give "
                            + asStatus
                            + (causes
                                    ? ", or " + body.option("cause", profile.column) + " if it names causes."
                                    : ".")));
            return !profile.isFlag();
        }
        return false;
    }

    private boolean checkCount(Profile profile, List<Notice> notices) {
        if (!profile.isCounts()) {
            return false;
        }
        String name = body.name(profile.column);
        String asCount = body.option("count", profile.column);
        if (PLAIN_COUNTS.contains(roles.name(profile.column).joined())) {
            throw new InvalidInputException("Column " + name + " may say how many units each row stands for. Give "
                    + asCount + " if it does, or --count none if each row is one unit.");
        }
        notices.add(Notice.warning(
                "possible-count",
                "Each row was counted as one unit. If column " + name + " says how many units a row stands for, give "
                        + asCount + "."));
        return true;
    }

    private boolean checkTimes(Profile profile, List<Notice> notices) {
        String name = body.name(profile.column);
        if (profile.isEmpty() || !profile.isNumeric()) {
            return false;
        }
        if (roles.wide
                && profile.column > 0
                && body.layout.names.get(profile.column).isEmpty()) {
            notices.add(Notice.warning(
                    "possible-times",
                    "Column " + name + " holds numbers but has no name, so it was not read as a group."));
            return true;
        }
        if (roles.name(profile.column).mentionsCensoring() && !profile.isFlag()) {
            notices.add(
                    Notice.warning(
                            "possible-censored",
                            "Column " + name
                                    + " may give the times or the numbers of censored units, which were left out. To count them, put them on rows of their own, with a status or a + after the time."));
            return true;
        }
        if (roles.name(profile.column).has(ENTRY_WORDS)) {
            notices.add(Notice.warning(
                    "possible-truncation",
                    "Column " + name + " may give a late entry or an interval. Neither is supported: every unit was"
                            + " taken as watched from age zero, and every failure time as exact."));
            return true;
        }
        return false;
    }

    private void hintAtFlags(List<Profile> rest, List<Notice> notices) {
        List<Profile> flags = new ArrayList<>(rest);
        flags.removeIf(profile -> !profile.isFlag());
        if (flags.size() > 1 && roles.causes.length == 0 && !roles.isGiven(Role.CAUSE)) {
            List<Integer> columns =
                    flags.stream().map(profile -> profile.column).toList();
            notices.add(Notice.note(
                    "possible-causes",
                    "Columns " + body.layout.names(columns)
                            + " hold true or false. If each marks a candidate cause, give "
                            + CellText.option(
                                    "cause",
                                    columns.stream().map(body.layout::reference).toList()) + "."));
            rest.removeAll(flags);
        }
    }

    private void hintAtLabels(List<Profile> rest, List<Notice> notices) {
        boolean noGroup = isOpen(Role.GROUP, roles.group);
        boolean noCause = roles.causes.length == 0 && !roles.isGiven(Role.CAUSE);
        int hints = 0;
        for (Profile profile : rest) {
            int column = profile.column;
            boolean asCause = noCause && roles.name(column).has(CAUSE_WORDS);
            List<String> uses = new ArrayList<>();
            if (noGroup && !asCause) {
                uses.add(body.option("group", column) + " compares them as groups");
            }
            if (asCause || (noCause && !profile.isNumeric())) {
                uses.add(body.option("cause", column) + " reads them as causes of failure");
            }
            if (roles.by == Roles.NONE && !asCause && (noGroup || !profile.isNumeric())) {
                uses.add(body.option("by", column) + " analyses each apart");
            }
            if (profile.isLabels() && !uses.isEmpty() && hints++ < MOST_HINTS) {
                notices.add(Notice.note(
                        "possible-labels",
                        "Column " + body.name(column) + " has " + profile.shownValues() + ": " + String.join("; ", uses)
                                + "."));
            }
        }
    }
}
