package org.outlast.formats.columns.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Labels;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.table.CellText;

/** The values that the user has listed as failed or censored, and an account of how each value met was read. */
final class Codes {
    /** What a cell, or a whole row, says of a unit. */
    enum State {
        FAILED,
        CENSORED,
        UNSAID
    }

    private static final String EMPTY = "empty";

    private final Map<String, String> failed = new TreeMap<>();
    private final Map<String, String> censored = new TreeMap<>();
    private final Map<String, String> metFailed = new HashMap<>();
    private final Map<String, String> metCensored = new HashMap<>();

    /** Whether the lists turn the usual words round, as in an analysis of the censoring times. */
    private boolean reversed;

    Codes(Options options) {
        for (String value : options.find(ColumnOptions.FAILED).orElse(List.of())) {
            failed.put(Word.code(value), value);
            reversed |= Word.of(value) == Word.CENSORED;
        }
        for (String value : options.find(ColumnOptions.CENSORED).orElse(List.of())) {
            censored.put(Word.code(value), value);
            reversed |= Word.of(value) == Word.FAILED;
            if (failed.containsKey(Word.code(value))) {
                throw new InvalidInputException(CellText.quote(value) + " is in both --failed and --censored.");
            }
        }
    }

    boolean areGiven() {
        return !failed.isEmpty() || !censored.isEmpty();
    }

    /** Returns the list that holds the value, if one does. An empty cell goes by the name "empty". */
    State listed(String text) {
        String code = text.isEmpty() ? EMPTY : Word.code(text);
        return failed.containsKey(code) ? State.FAILED : censored.containsKey(code) ? State.CENSORED : State.UNSAID;
    }

    /** Returns what a value in neither list means: a plain word keeps its sense, and one list leaves the rest to the other. */
    State unlisted(Word word) {
        if (!reversed && (word == Word.FAILED || word == Word.CENSORED)) {
            return word == Word.FAILED ? State.FAILED : State.CENSORED;
        }
        return failed.isEmpty() ? State.FAILED : censored.isEmpty() ? State.CENSORED : State.UNSAID;
    }

    /** Records how a value was read. */
    State met(String text, State state) {
        String shown = text.isEmpty() ? EMPTY : CellText.shown(text);
        Map<String, String> met = state == State.FAILED ? metFailed : metCensored;
        String code = Word.code(shown);
        String before = met.get(code);
        if (before == null || shown.compareTo(before) < 0) {
            met.put(code, shown);
        }
        return state;
    }

    /** Says whether each value met is the very word for what it was read as. */
    boolean areLiteral() {
        return Set.of("failed").containsAll(metFailed.keySet())
                && Set.of("censored").containsAll(metCensored.keySet());
    }

    /** Returns {@code 1 = failed, 0 = censored}. */
    String describe() {
        String first = describe(State.FAILED);
        String second = describe(State.CENSORED);
        return first + (first.isEmpty() || second.isEmpty() ? "" : ", ") + second;
    }

    String describe(State state) {
        List<String> values = new ArrayList<>((state == State.FAILED ? metFailed : metCensored).values());
        values.sort(Labels.order());
        return values.isEmpty()
                ? ""
                : Phrases.list(values) + " = " + state.name().toLowerCase(Locale.ROOT);
    }

    /** Catches a mistyped list, which would turn every unit the other way. */
    void finish(String column, boolean isStatus, List<Notice> notices) {
        checkMet("--failed", failed, metFailed, column, isStatus, notices);
        checkMet("--censored", censored, metCensored, column, isStatus, notices);
        Map<String, String> rest = new TreeMap<>(failed.isEmpty() ? metFailed : metCensored);
        rest.values().removeIf(value -> Word.of(value) == Word.FAILED || Word.of(value) == Word.CENSORED);
        if (isStatus && failed.isEmpty() != censored.isEmpty() && rest.size() > 1) {
            notices.add(Notice.warning(
                    "status-by-default",
                    "In column " + column + ", " + CellText.quoteAll(rest.values()) + " were all read as "
                            + (failed.isEmpty() ? "failed, since --censored" : "censored, since --failed")
                            + " does not list them."));
        }
    }

    private void checkMet(
            String option,
            Map<String, String> list,
            Map<String, String> met,
            String column,
            boolean isStatus,
            List<Notice> notices) {
        Map<String, String> absent = new TreeMap<>(list);
        absent.keySet().removeAll(met.keySet());
        if (absent.isEmpty()) {
            return;
        }
        String problem = option + " lists " + CellText.quoteAll(absent.values()) + ", which column " + column
                + " does not hold.";
        boolean oneList = failed.isEmpty() || censored.isEmpty();
        if (isStatus && oneList && met.isEmpty() && metFailed.size() + metCensored.size() > 1) {
            Map<String, String> all = new TreeMap<>(metFailed);
            all.putAll(metCensored);
            throw new InvalidInputException(problem + " Its values are " + CellText.quoteAll(all.values())
                    + ". If none of them is meant, list them all under the other option.");
        }
        notices.add(oneList ? Notice.warning("value-absent", problem) : Notice.note("value-absent", problem));
    }
}
