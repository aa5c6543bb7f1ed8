package org.outlast.formats.columns.internal.cells;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.options.Suggestion;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.syntax.StatusWord;
import org.outlast.formats.columns.internal.syntax.Vocabulary;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Reads the causes of failure: one column of labels, or one true/false column for each candidate. */
public final class CauseReader {
    /** What a row's causes say: the status that they imply, and the candidates; none for a failure of any cause. */
    public record Causes(UnitState state, List<String> candidates) {
        /** What a row without a cause says. */
        public static final Causes NOTHING = new Causes(UnitState.UNSAID, List.of());
    }

    private static final Causes CENSORED = new Causes(UnitState.CENSORED, List.of());
    private static final Set<String> ANY = Set.of("failed", "failure", "fail");

    private final DataRows rows;
    private final int[] columns;
    private final boolean hasStatus;
    private final StatusCodes codes;

    /** Values such as 0 that censored rows have in place of a cause. */
    private final Set<String> placeholders = new HashSet<>();

    /** The causes named, each with the first line that names it. */
    private final Map<String, Long> named = new TreeMap<>();

    /** Reads the cause columns, and records in the codes which values meant censored. */
    public CauseReader(DataRows rows, ColumnRoles roles, StatusCodes codes) {
        this.rows = rows;
        this.codes = codes;
        columns = roles.columns(role -> role == Role.CAUSE);
        hasStatus = roles.has(Role.STATUS);
    }

    /** Returns a true/false column that lacks the value that this row needs, or {@link ColumnRoles#NONE}. */
    public int lacking(RawRow row, UnitState status) {
        for (int column : columns) {
            if (columns.length > 1 && status != UnitState.CENSORED && CellText.isMissing(row.text(column))) {
                return column;
            }
        }
        return ColumnRoles.NONE;
    }

    /** Reads the causes of a row whose other cells say this of its status. */
    public Causes read(RawRow row, UnitState status) {
        if (columns.length != 1) {
            return flags(row);
        }
        rows.checkEncoding(row, columns[0]);
        String text = row.text(columns[0]);
        StatusWord word = StatusWord.of(text);
        if (CellText.isError(text) && word != StatusWord.MISSING) {
            throw rows.refuseValue(row, columns[0], "");
        }
        if (!hasStatus && codes.listed(text) != UnitState.UNSAID) {
            return codes.met(text, codes.listed(text)) == UnitState.FAILED ? failure(row) : CENSORED;
        }
        if (word == StatusWord.MISSING || CellText.key(text).equals("none")) {
            return Causes.NOTHING;
        }
        if (status == UnitState.CENSORED && isPlaceholder(text, word)) {
            placeholders.add(CellText.key(text));
            return CENSORED;
        }
        if (hasStatus) {
            return meansCensored(text) ? CENSORED : failure(row);
        }
        return codes.met(text, implied(row, text, word)) == UnitState.FAILED ? failure(row) : CENSORED;
    }

    /** Says whether a value cannot be the cause of a failure, as a car's suspension or a shaft's runout can. */
    private static boolean meansCensored(String text) {
        return StatusWord.of(text) == StatusWord.CENSORED
                && !Set.of("suspension", "runout").contains(CellText.key(text));
    }

    private boolean isPlaceholder(String text, StatusWord word) {
        return hasStatus
                && (word == StatusWord.CENSORED
                        || word == StatusWord.FALSE
                        || word == StatusWord.SHORT_CENSORED
                        || text.equals("?")
                        || codes.listed(text) == UnitState.CENSORED);
    }

    /** Returns the status that a cause implies where there is no status column. */
    private UnitState implied(RawRow row, String text, StatusWord word) {
        if (codes.areGiven()) {
            UnitState state = codes.unlisted(word == StatusWord.FAILED ? StatusWord.OTHER : word);
            if (state == UnitState.UNSAID) {
                throw rows.refuseValue(row, columns[0], "is in neither --failed nor --censored.");
            }
            return state;
        }
        if (word == StatusWord.FALSE) {
            throw rows.refuseValue(
                    row,
                    columns[0],
                    "may be a cause, or may mean censored. If it is a cause, list all the causes with --failed."
                            + rows.advice(row.line())
                                    .offer(
                                            "If it means censored, give {}.",
                                            Suggestion.of(ColumnOptions.CENSORED, text))
                                    .text());
        }
        return word == StatusWord.CENSORED ? UnitState.CENSORED : UnitState.FAILED;
    }

    private Causes failure(RawRow row) {
        String text = row.text(columns[0]);
        List<String> candidates = new ArrayList<>();
        boolean any = CellText.isMissing(text) || ANY.contains(CellText.key(text));
        for (String part : any ? new String[0] : row.raw(columns[0]).split("\\|", -1)) {
            String key = CellText.key(part);
            if (key.isEmpty() || (meansCensored(part) && text.contains("|"))) {
                throw rows.refuseValue(row, columns[0], "is not a list of causes such as 1|3.");
            }
            any |= key.equals("?");
            candidates.add(text.contains("|") ? CellText.label(part) : part);
            named.putIfAbsent(key, row.line());
        }
        return new Causes(UnitState.FAILED, any ? List.of() : candidates);
    }

    private Causes flags(RawRow row) {
        List<String> candidates = new ArrayList<>();
        for (int column : columns) {
            StatusWord word = StatusWord.of(row.text(column));
            if (word == StatusWord.TRUE) {
                candidates.add(rows.header().reference(column));
            } else if (!word.isFlag() && word != StatusWord.MISSING) {
                throw rows.refuseValue(
                        row, column, "is not true or false, as each of several --cause columns must be.");
            }
        }
        return candidates.isEmpty() ? Causes.NOTHING : new Causes(UnitState.FAILED, candidates);
    }

    /** Returns the column that says the most of a row's cause, for a message. */
    public int column(RawRow row) {
        for (int column : columns) {
            if (StatusWord.of(row.text(column)) == StatusWord.TRUE) {
                return column;
            }
        }
        return columns[0];
    }

    /** Records that a row without a cause was taken as censored. */
    public void metEmpty(RawRow row) {
        if (columns.length == 1) {
            codes.met(row.text(columns[0]), UnitState.CENSORED);
        }
    }

    /** Says how the causes gave the status. */
    public String describe() {
        if (columns.length > 1) {
            return "a row with a candidate cause = failed, with none = censored";
        }
        String censored = codes.describe(UnitState.CENSORED);
        return "column " + rows.name(columns[0]) + ": "
                + (censored.isEmpty() ? "every row is a failure" : censored + ", any other value = failed");
    }

    /** Makes the checks that need all rows, and adds the notices. */
    public void finish(List<Notice> notices) {
        if (columns.length != 1) {
            return;
        }
        if (!hasStatus) {
            codes.checkListsAreMet(rows.name(columns[0]), false, notices);
        }
        for (Map.Entry<String, Long> cause : named.entrySet()) {
            if (placeholders.contains(cause.getKey()) && !cause.getKey().equals("?")) {
                throw rows.refuse(
                        cause.getValue(),
                        columns[0],
                        "the unit failed from " + CellText.quote(cause.getKey()) + ", which censored rows have too."
                                + " Leave the cause empty for a censored unit, and write ? for a cause that is not known.");
            }
        }
        warn(
                notices,
                "cause-may-be-censored",
                this::mayMeanCensored,
                "If that means censored, name it with --censored.");
        warn(
                notices,
                "cause-may-be-several",
                this::mayBeSeveral,
                "To say that it was one of several, write them as 1|3.");
        warn(
                notices,
                "cause-may-be-unknown",
                Vocabulary.UNKNOWN_CAUSES::has,
                "To say that it may be any of the causes, write ? instead.");
    }

    private void warn(List<Notice> notices, String code, Predicate<String> test, String advice) {
        List<String> found = named.keySet().stream().filter(test).toList();
        if (!found.isEmpty()) {
            notices.add(Notice.warning(
                    code,
                    "In column " + rows.name(columns[0]) + ", " + CellText.quote(found.get(0))
                            + " was read as a cause of its own. " + advice));
        }
    }

    private boolean mayMeanCensored(String key) {
        boolean lettered = named.containsKey("a") || named.containsKey("b");
        boolean suspect = StatusWord.of(key) == StatusWord.SHORT_CENSORED
                || key.matches("-1|.*(cens|susp\\b|surviv|removed|end of).*");
        return !hasStatus && !codes.areGiven() && suspect && !(lettered && key.length() == 1);
    }

    private boolean mayBeSeveral(String key) {
        List<String> parts =
                List.of(key.replaceAll("[{}()\\[\\]]", "").strip().split("\\s+or\\s+|\\s*[,;/+&]\\s*|\\s+", -1));
        return parts.size() > 1 && named.keySet().containsAll(parts);
    }
}
