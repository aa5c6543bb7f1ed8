package org.outlast.formats.columns.internal.rows;

import java.util.List;
import org.outlast.core.data.Outcome;
import org.outlast.formats.columns.internal.cells.UnitState;
import org.outlast.formats.columns.internal.table.CellText;

/**
 * All that a row's status, causes and mark say together.
 *
 * @param number its number among the outcomes of its reader, from 0
 * @param state what became of the unit
 * @param causes the candidate causes, as the row spells them
 * @param bare the same for a dataset, without a group, and with one text for all spellings of a cause
 */
public record RowOutcome(int number, UnitState state, List<String> causes, Outcome bare) {
    /** Takes an outcome with these candidate causes. */
    public RowOutcome(int number, UnitState state, List<String> causes) {
        this(
                number,
                state,
                causes,
                state.isFailure()
                        ? Outcome.failed()
                                .causedBy(causes.stream().map(CellText::key).toList())
                        : Outcome.censored());
    }
}
