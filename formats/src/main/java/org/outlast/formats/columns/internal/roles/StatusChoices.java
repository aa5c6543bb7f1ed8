package org.outlast.formats.columns.internal.roles;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.outlast.formats.columns.internal.options.Advice;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Suggestion;
import org.outlast.formats.columns.internal.syntax.StatusWord;

/** The ways to read a column of unknown values as the status. */
public final class StatusChoices {
    private StatusChoices() {}

    /**
     * Returns a suggestion that names the column, if its values are known; or else that with each value that could mean
     * failed. The values are its distinct cells, with {@link ColumnOptions#EMPTY} for an empty one.
     */
    public static List<Suggestion> of(Advice advice, Suggestion status, List<String> values) {
        if (advice.reads(status) || values.size() > 4) {
            return List.of(status);
        }
        List<String> filled = values.stream()
                .filter(value -> !value.equals(ColumnOptions.EMPTY))
                .toList();
        List<String> known = filled.stream()
                .filter(value -> Set.of(StatusWord.FAILED, StatusWord.LETTER_F).contains(StatusWord.of(value)))
                .toList();
        List<Suggestion> choices = new ArrayList<>();
        for (String value : !known.isEmpty() ? known : filled.size() > 2 ? filled.subList(0, 1) : filled) {
            Suggestion failed = status.and(Suggestion.of(ColumnOptions.FAILED, value));
            List<String> others =
                    values.stream().filter(other -> !other.equals(value)).toList();
            choices.add(
                    others.isEmpty() || advice.works(failed)
                            ? failed
                            : failed.and(Suggestion.of(ColumnOptions.CENSORED, others)));
        }
        if (filled.size() == 1) {
            choices.add(status.and(Suggestion.of(ColumnOptions.FAILED, ColumnOptions.EMPTY)));
        }
        return choices;
    }
}
