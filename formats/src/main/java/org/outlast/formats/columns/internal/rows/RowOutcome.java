package org.outlast.formats.columns.internal.rows;

import java.util.List;
import org.outlast.formats.columns.internal.cells.UnitState;

/**
 * All that a row's status, causes and mark say together.
 *
 * @param number its number among the outcomes of its reader, from 0
 * @param state what became of the unit
 * @param causes the candidate causes, as the row spells them
 */
public record RowOutcome(int number, UnitState state, List<String> causes) {}
