package org.outlast.formats.columns.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.Strata.Kind;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** The groups of a wide table: one for each column of times. */
final class WideColumns {
    private final Body body;
    private final Roles roles;
    private final CellKey stratum = new CellKey();

    /** For each stratum, the failed and the censored kind of each column. */
    private final Map<CellKey, @Nullable Kind[]> kinds = new HashMap<>();

    private final boolean[] filled;
    private boolean anyPlus;
    private long missing;

    WideColumns(Body body, Roles roles) {
        this.body = body;
        this.roles = roles;
        filled = new boolean[roles.times.length];
        Set<String> names = new HashSet<>();
        for (int column : roles.times) {
            if (roles.wide && !roles.pooled && !names.add(CellText.key(group(column)))) {
                throw new InvalidInputException("Two columns are named " + body.name(column)
                        + ". Give each group its own name, or give --group none to read all as one sample.");
            }
        }
    }

    private String group(int column) {
        String name = body.layout.names.get(column);
        return name.isEmpty() ? Integer.toString(column + 1) : name;
    }

    /** Returns the kind of the unit in the i-th column of times. */
    Kind kind(RawRow row, int i) {
        @Nullable Kind[] known = kinds.get(roles.by == Roles.NONE ? stratum : stratum.of(row, roles.by));
        if (known == null) {
            known = new Kind[2 * filled.length];
            kinds.put(stratum.copy(), known);
        }
        int column = roles.times[i];
        boolean plus = Times.hasPlus(row, column);
        int index = 2 * i + (plus ? 1 : 0);
        Kind kind = known[index];
        if (kind == null) {
            kind = new Kind(
                    !plus,
                    roles.by == Roles.NONE ? null : row.raw(roles.by),
                    roles.pooled ? null : group(column),
                    List.of());
            known[index] = kind;
            anyPlus |= plus;
            filled[i] = true;
        }
        return kind;
    }

    /** Passes over a cell without a time, as the shorter columns end in. */
    void skip(RawRow row, int i) {
        missing += row.isEmpty(roles.times[i]) ? 0 : row.weight();
    }

    String describe() {
        return anyPlus ? "a time with + = censored" : "no time has a +, so every unit failed";
    }

    void addNotices(List<Notice> notices) {
        if (missing > 0) {
            notices.add(Notice.note(
                    "cells-skipped",
                    "Skipped as holding no time: " + Phrases.count(missing, "cell") + " with NA or the like."));
        }
        List<Integer> empty = new ArrayList<>();
        for (int i = 0; i < filled.length; i++) {
            if (roles.wide && !filled[i]) {
                empty.add(roles.times[i]);
            }
        }
        if (!empty.isEmpty()) {
            notices.add(Notice.note(
                    "empty-groups", "There are no times, and so no group, under " + body.layout.names(empty) + "."));
        }
    }
}
