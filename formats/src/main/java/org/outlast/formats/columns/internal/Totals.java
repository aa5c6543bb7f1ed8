package org.outlast.formats.columns.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Catches a row of totals or averages that would pass for a unit, because there is no status for it to lack. */
final class Totals {
    private static final String[] LABELS = {"total", "totals", "subtotal", "sum", "mean", "average", "avg", "median"};

    private final Body body;
    private final Roles roles;
    private final int[] labelColumns;
    private final Map<String, Sighting> sightings = new TreeMap<>();
    private final double[] sums;
    private final double[] largest;
    private final long[] units;

    private record Sighting(long line, int column, String text, long rows) {}

    Totals(Body body, Roles roles) {
        this.body = body;
        this.roles = roles;
        labelColumns = new int[] {roles.isFree(0) ? 0 : Roles.NONE, roles.group, roles.by};
        sums = new double[roles.times.length];
        largest = new double[sums.length];
        units = new long[sums.length];
    }

    /** Says whether a cell is a word such as Total, alone or last, as in "Grand total:". */
    static boolean isLabel(RawRow row, int column) {
        int from = row.start(column);
        int to = row.end(column);
        to -= to > from && row.chars()[to - 1] == ':' ? 1 : 0;
        for (String label : LABELS) {
            int at = to - label.length();
            boolean placed = at == from || (at > from && row.chars()[at - 1] == ' ' && label.equals("total"));
            int same = 0;
            while (placed && same < label.length() && (row.chars()[at + same] | 0x20) == label.charAt(same)) {
                same++;
            }
            if (same == label.length()) {
                return true;
            }
        }
        return false;
    }

    void seeLabels(RawRow row) {
        for (int column : labelColumns) {
            if (column != Roles.NONE && isLabel(row, column)) {
                String text = row.text(column);
                boolean certain = roles.isFree(column) && CellText.key(text).contains("total");
                sightings.merge(
                        CellText.key(text),
                        new Sighting(row.line(), column, text, certain ? 1 : row.weight()),
                        (a, b) -> new Sighting(a.line(), column, text, certain ? 1 : a.rows() + b.rows()));
            }
        }
    }

    /** Adds units of one age, from the i-th column of times. */
    void seeTime(int i, double time, long count) {
        if (count > 0 && i < sums.length) {
            sums[i] += time * (double) count;
            largest[i] = Math.max(largest[i], time);
            units[i] += count;
        }
    }

    void finish(List<Notice> notices) {
        for (Sighting sighting : sightings.values()) {
            if (sighting.rows() == 1) { // a label on many rows is a group, such as the brand Total
                throw body.refuse(
                        sighting.line(),
                        sighting.column(),
                        CellText.quote(sighting.text()) + " marks a row of totals or averages, which is not a unit."
                                + " Delete the row; if it is a unit, give it another label.");
            }
        }
        for (int i = 0; i < sums.length; i++) {
            if (units[i] >= 5 && largest[i] > 0 && Math.abs(sums[i] / largest[i] - 2) < 1e-9) {
                notices.add(
                        Notice.warning(
                                "possible-total",
                                "In column " + body.name(roles.times[i]) + ", " + Phrases.time(largest[i])
                                        + " is the sum of all the other times. It was read as a unit; if it is a total, delete it."));
            }
        }
    }
}
