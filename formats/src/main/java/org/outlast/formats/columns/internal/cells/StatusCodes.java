package org.outlast.formats.columns.internal.cells;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Labels;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.syntax.HeaderName;
import org.outlast.formats.columns.internal.syntax.StatusWord;
import org.outlast.formats.columns.internal.table.CellText;

/** The values that the user has listed as failed or censored, and an account of how each value met was read. */
public final class StatusCodes {
    private final Map<String, String> failed = new TreeMap<>();
    private final Map<String, String> censored = new TreeMap<>();

    /** For each state, the values that were read so, by their codes. */
    private final Map<UnitState, Map<String, String>> met = new EnumMap<>(UnitState.class);

    /** Whether the lists turn the usual words round, as in an analysis of the censoring times. */
    private boolean reversed;

    /** Takes the lists from the options. */
    public StatusCodes(Options options) {
        for (String value : options.find(ColumnOptions.FAILED).orElse(List.of())) {
            failed.put(StatusWord.code(value), value);
            reversed |= StatusWord.of(value) == StatusWord.CENSORED;
        }
        for (String value : options.find(ColumnOptions.CENSORED).orElse(List.of())) {
            censored.put(StatusWord.code(value), value);
            reversed |= StatusWord.of(value) == StatusWord.FAILED;
            if (failed.containsKey(StatusWord.code(value))) {
                throw new InvalidInputException(CellText.quote(value) + " is in both --failed and --censored.");
            }
        }
    }

    /** Says whether the user has listed any value. */
    public boolean areGiven() {
        return !failed.isEmpty() || !censored.isEmpty();
    }

    /** Says whether {@link ColumnOptions#EMPTY} stands for this cell. */
    public static boolean isBlank(String text) {
        return text.isEmpty() || CellText.consistsOf(text, "*-\u2013\u2014");
    }

    private String code(String text) {
        String code = StatusWord.code(text);
        boolean listed = failed.containsKey(code) || censored.containsKey(code);
        return isBlank(text) && !listed ? ColumnOptions.EMPTY : code;
    }

    /** Returns the list that holds the value, if one does. */
    UnitState listed(String text) {
        String code = code(text);
        return failed.containsKey(code)
                ? UnitState.FAILED
                : censored.containsKey(code) ? UnitState.CENSORED : UnitState.UNSAID;
    }

    /** Returns what a value in neither list means: a plain word keeps its sense, and one list leaves the rest to the other. */
    UnitState unlisted(StatusWord word) {
        if (!reversed && (word == StatusWord.FAILED || word == StatusWord.CENSORED)) {
            return word == StatusWord.FAILED ? UnitState.FAILED : UnitState.CENSORED;
        }
        return failed.isEmpty() ? UnitState.FAILED : censored.isEmpty() ? UnitState.CENSORED : UnitState.UNSAID;
    }

    /** Records how a value was read. */
    UnitState met(String text, UnitState state) {
        String code = code(text);
        met.computeIfAbsent(state == UnitState.EXACT ? UnitState.FAILED : state, key -> new TreeMap<>())
                .merge(
                        code,
                        code.equals(ColumnOptions.EMPTY) ? ColumnOptions.EMPTY : CellText.shown(text),
                        (a, b) -> a.compareTo(b) < 0 ? a : b);
        return state;
    }

    /** Returns the values that were read as failures of any kind, or else as censored. */
    private Map<String, String> met(boolean failures) {
        Map<String, String> values = new TreeMap<>();
        met.forEach((state, some) -> values.putAll(state.isFailure() == failures ? some : Map.of()));
        return values;
    }

    /** Says whether each value met is the very word for what it was read as. */
    boolean areLiteral() {
        return Set.of("failed").containsAll(met(true).keySet())
                && Set.of("censored").containsAll(met(false).keySet());
    }

    /** Returns {@code 1 = failed, 0 = censored}. */
    String describe() {
        return String.join(", ", met.keySet().stream().map(this::describe).toList());
    }

    String describe(UnitState state) {
        List<String> values = new ArrayList<>(met.getOrDefault(state, Map.of()).values());
        values.sort(Labels.order());
        return values.isEmpty() ? "" : Phrases.list(values) + " = " + state.words();
    }

    /** Catches a mistyped list, which would turn every unit the other way. */
    void checkListsAreMet(String column, boolean isStatus, List<Notice> notices) {
        boolean oneList = failed.isEmpty() || censored.isEmpty();
        for (boolean failures : List.of(true, false)) {
            Map<String, String> absent = new TreeMap<>(failures ? failed : censored);
            absent.keySet().removeAll(met(failures).keySet());
            if (absent.isEmpty()) {
                continue;
            }
            String problem = (failures ? "--failed" : "--censored") + " lists " + CellText.quoteAll(absent.values())
                    + ", which column " + column + " does not hold.";
            if (isStatus && oneList && met(failures).isEmpty() && met(!failures).size() > 1) {
                throw new InvalidInputException(problem + " Its values are "
                        + CellText.quoteAll(met(!failures).values())
                        + ". If none of them is meant, list them all under the other option.");
            }
            notices.add(new Notice(oneList ? Notice.Level.WARNING : Notice.Level.NOTE, "value-absent", problem));
        }
    }

    /** Warns if several values went one way only because the other list lacks them, unless the header says the same. */
    void checkDefaults(String column, HeaderName.Sense sense, List<Notice> notices) {
        Map<String, String> rest = met(failed.isEmpty());
        rest.values()
                .removeIf(value ->
                        StatusWord.of(value) == StatusWord.FAILED || StatusWord.of(value) == StatusWord.CENSORED);
        boolean reasonsForCensoring =
                sense == HeaderName.Sense.CENSORED && failed.keySet().equals(Set.of("0"));
        if (failed.isEmpty() != censored.isEmpty() && rest.size() > 1 && !reasonsForCensoring) {
            notices.add(Notice.warning(
                    "status-by-default",
                    "In column " + column + ", " + CellText.quoteAll(rest.values()) + " were all read as "
                            + (failed.isEmpty() ? "failed, since --censored" : "censored, since --failed")
                            + " does not list them."));
        }
    }
}
