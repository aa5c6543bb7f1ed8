package org.outlast.formats.columns.internal.syntax;

import org.outlast.formats.columns.internal.table.CellText;

/** Recognises the labels of rows that sum up a table. */
public final class SummaryLabel {
    private SummaryLabel() {}

    /** Says whether a label marks a total or an average: {@code MTTF}, {@code Std. Dev.}, {@code Lot A total:}. */
    public static boolean isTotal(String label) {
        String key = CellText.key(label).replace(":", "");
        return Vocabulary.TOTAL_LABELS.has(key.replace(".", "").replace(" ", "")) || key.endsWith(" total");
    }

    /** Says whether a label is the name of any statistic, though it may also be a unit's. */
    public static boolean isStatistic(String label) {
        return isTotal(label) || new HeaderName(label).has(Vocabulary.STATISTIC_LABELS);
    }
}
