package org.outlast.formats.columns.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.Codes.State;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Reads the causes of failure: one column of labels, or one true/false column for each candidate. */
final class CauseColumns {
    /** What a row's causes say: the status that they imply, and the candidates; none for a failure of any cause. */
    record Causes(State state, List<String> candidates) {}

    private static final Causes NOTHING = new Causes(State.UNSAID, List.of());
    private static final Causes CENSORED = new Causes(State.CENSORED, List.of());
    private static final Set<String> ANY = Set.of("failed", "failure", "fail");

    private final Body body;
    private final int[] columns;
    private final boolean hasStatus;
    private final Codes codes;

    /** Values such as 0 that censored rows have in place of a cause. */
    private final Set<String> placeholders = new HashSet<>();

    /** The causes named, each with the first line that names it. */
    private final Map<String, Long> named = new TreeMap<>();

    CauseColumns(Body body, Roles roles, Codes codes) {
        this.body = body;
        this.codes = codes;
        columns = roles.causes;
        hasStatus = roles.status != Roles.NONE;
    }

    /** Returns the causes that exist even if no failure names them. */
    List<String> declared() {
        List<String> names = new ArrayList<>();
        for (int column : columns) {
            if (columns.length > 1) {
                names.add(body.layout.reference(column));
            }
        }
        return names;
    }

    /** Returns a true/false column that has no value in this row, or {@link Roles#NONE}. */
    int missingFlag(RawRow row) {
        for (int column : columns) {
            if (columns.length > 1 && CellText.isMissing(row.text(column))) {
                return column;
            }
        }
        return Roles.NONE;
    }

    /** Reads the causes of a row whose other cells say this of its status. */
    Causes read(RawRow row, State status) {
        if (columns.length != 1) {
            return flags(row);
        }
        String text = row.text(columns[0]);
        Word word = Word.of(text);
        if (CellText.isError(text) && word != Word.MISSING) {
            throw body.refuseValue(row, columns[0], "");
        }
        if (!hasStatus && codes.listed(text) != State.UNSAID) {
            return codes.met(text, codes.listed(text)) == State.FAILED ? failure(row) : CENSORED;
        }
        if (word == Word.MISSING || CellText.key(text).equals("none")) {
            return NOTHING;
        }
        if (status == State.CENSORED && isPlaceholder(text, word)) {
            placeholders.add(CellText.key(text));
            return CENSORED;
        }
        if (hasStatus) {
            return meansCensored(text) ? CENSORED : failure(row);
        }
        return codes.met(text, implied(row, text, word)) == State.FAILED ? failure(row) : CENSORED;
    }

    /** Says whether a value cannot be the cause of a failure, as a car's suspension or a shaft's runout can. */
    private static boolean meansCensored(String text) {
        return Word.of(text) == Word.CENSORED && !Set.of("suspension", "runout").contains(CellText.key(text));
    }

    private boolean isPlaceholder(String text, Word word) {
        return hasStatus
                && (word == Word.CENSORED
                        || word == Word.FALSE
                        || word == Word.SHORT_CENSORED
                        || text.equals("?")
                        || codes.listed(text) == State.CENSORED);
    }

    /** Returns the status that a cause implies where there is no status column. */
    private State implied(RawRow row, String text, Word word) {
        if (codes.areGiven()) {
            State state = codes.unlisted(word == Word.FAILED ? Word.OTHER : word);
            if (state == State.UNSAID) {
                throw body.refuseValue(row, columns[0], "is in neither --failed nor --censored.");
            }
            return state;
        }
        if (word == Word.FALSE) {
            throw body.refuseValue(
                    row,
                    columns[0],
                    "may be a cause, or may mean censored. Give " + CellText.option("censored", text)
                            + " if it means censored, or list all the causes with --failed.");
        }
        return word == Word.CENSORED ? State.CENSORED : State.FAILED;
    }

    private Causes failure(RawRow row) {
        String text = row.text(columns[0]);
        List<String> candidates = new ArrayList<>();
        boolean any = CellText.isMissing(text) || ANY.contains(CellText.key(text));
        for (String part : any ? new String[0] : row.raw(columns[0]).split("\\|", -1)) {
            String key = CellText.key(part);
            if (key.isEmpty() || (meansCensored(part) && text.contains("|"))) {
                throw body.refuseValue(row, columns[0], "is not a list of causes such as 1|3.");
            }
            any |= key.equals("?");
            candidates.add(text.contains("|") ? CellText.label(part) : part);
            named.putIfAbsent(key, row.line());
        }
        return new Causes(State.FAILED, any ? List.of() : candidates);
    }

    private Causes flags(RawRow row) {
        List<String> candidates = new ArrayList<>();
        for (int column : columns) {
            Word word = Word.of(row.text(column));
            if (word == Word.TRUE) {
                candidates.add(body.layout.reference(column));
            } else if (!word.isFlag() && word != Word.MISSING) {
                throw body.refuseValue(
                        row, column, "is not true or false, as each of several --cause columns must be.");
            }
        }
        return candidates.isEmpty() ? NOTHING : new Causes(State.FAILED, candidates);
    }

    /** Returns the column that says the most of a row's cause, for a message. */
    int column(RawRow row) {
        for (int column : columns) {
            if (Word.of(row.text(column)) == Word.TRUE) {
                return column;
            }
        }
        return columns[0];
    }

    /** Records that a row without a cause was taken as censored. */
    void metEmpty(RawRow row) {
        if (columns.length == 1) {
            codes.met(row.text(columns[0]), State.CENSORED);
        }
    }

    /** Says how the causes gave the status. */
    String describe() {
        if (columns.length > 1) {
            return "a row with a candidate cause = failed, with none = censored";
        }
        String censored = codes.describe(State.CENSORED);
        return "column " + body.name(columns[0]) + ": "
                + (censored.isEmpty() ? "every row is a failure" : censored + ", any other value = failed");
    }

    void finish(List<Notice> notices) {
        if (columns.length != 1) {
            return;
        }
        if (!hasStatus) {
            codes.finish(body.name(columns[0]), false, notices);
        }
        for (Map.Entry<String, Long> cause : named.entrySet()) {
            if (placeholders.contains(cause.getKey()) && !cause.getKey().equals("?")) {
                throw body.refuse(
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
                CellText.words("unknown unk masked undetermined")::contains,
                "To say that it may be any of the causes, write ? instead.");
    }

    private void warn(List<Notice> notices, String code, Predicate<String> test, String advice) {
        List<String> found = named.keySet().stream().filter(test).toList();
        if (!found.isEmpty()) {
            notices.add(Notice.warning(
                    code,
                    "In column " + body.name(columns[0]) + ", " + CellText.quote(found.get(0))
                            + " was read as a cause of its own. " + advice));
        }
    }

    private boolean mayMeanCensored(String key) {
        boolean lettered = named.containsKey("a") || named.containsKey("b");
        boolean suspect =
                Word.of(key) == Word.SHORT_CENSORED || key.matches("-1|.*(cens|susp\\b|surviv|removed|end of).*");
        return !hasStatus && !codes.areGiven() && suspect && !(lettered && key.length() == 1);
    }

    private boolean mayBeSeveral(String key) {
        List<String> parts =
                List.of(key.replaceAll("[{}()\\[\\]]", "").strip().split("\\s+or\\s+|\\s*[,;/+&]\\s*|\\s+", -1));
        return parts.size() > 1 && named.keySet().containsAll(parts);
    }
}
