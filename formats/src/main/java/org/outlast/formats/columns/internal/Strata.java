package org.outlast.formats.columns.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.io.Reading;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.ReadLimits;

/** Collects units into one dataset for each stratum, and holds them to the limits. */
final class Strata {
    /** One stratum. It spells its labels from its own rows, so that it reads the same alone as among others. */
    private static final class Part {
        final Dataset.Builder builder = Dataset.builder();
        final Spellings groups = new Spellings();
        final Spellings causes = new Spellings();
    }

    /** All that some rows say apart from their times and counts, with the labels as those rows spell them. */
    static final class Kind {
        private final @Nullable String stratum;
        private final @Nullable String group;
        private final List<String> causes;
        private final Outcome outcome;
        private @Nullable Part part;
        private long units;

        Kind(boolean failed, @Nullable String stratum, @Nullable String group, List<String> causes) {
            this.stratum = stratum;
            this.group = group;
            this.causes = causes;
            List<String> keys = new ArrayList<>();
            for (String cause : causes) {
                keys.add(CellText.key(cause));
            }
            Outcome bare = failed ? Outcome.failed().causedBy(keys) : Outcome.censored();
            outcome = group == null ? bare : bare.inGroup(CellText.key(group));
        }
    }

    private final Body body;
    private final Roles roles;
    private final List<String> declaredCauses;
    private final Map<String, Part> parts = new HashMap<>();
    private final Spellings labels = new Spellings();
    private final List<Kind> kinds = new ArrayList<>();
    private long units;

    Strata(Body body, Roles roles, List<String> declaredCauses) {
        this.body = body;
        this.roles = roles;
        this.declaredCauses = declaredCauses;
    }

    /** Adds a row's units. A count of 0 adds nothing, not even its labels. */
    void add(RawRow row, Kind kind, double time, long count) {
        if (count == 0) {
            return;
        }
        if (count > Dataset.MAX_UNITS - units) {
            throw new InvalidInputException(
                    "At " + body.line(row.line()) + " the data pass the limit of a billion units.");
        }
        Part part = kind.part == null ? enrol(row, kind) : kind.part;
        part.builder.add(time, kind.outcome, count);
        kind.units += count;
        units += count;
    }

    private Part enrol(RawRow row, Kind kind) {
        String key = kind.stratum == null ? "" : CellText.key(kind.stratum);
        Part part = parts.get(key);
        if (part == null) {
            part = new Part();
            parts.put(key, part);
            for (String cause : declaredCauses) {
                part.builder.declareCause(CellText.key(cause));
                part.causes.add(cause, 0);
            }
        }
        kind.part = part;
        kinds.add(kind);
        tally(kind, part);
        checkLimit(row, parts.size(), ReadLimits.STRATA, "strata", roles.by);
        checkLimit(row, part.groups.size(), Dataset.MAX_LABELS, "groups", roles.group);
        checkLimit(
                row,
                part.causes.size(),
                Dataset.MAX_LABELS,
                "causes",
                roles.causes.length == 1 ? roles.causes[0] : Roles.NONE);
        return part;
    }

    private void checkLimit(RawRow row, int size, int limit, String what, int column) {
        if (size > limit) {
            String problem = "more than the limit of " + Phrases.count(limit) + " " + what + ".";
            throw column == Roles.NONE
                    ? new InvalidInputException("The data have " + problem)
                    : body.refuse(row, column, "there are " + problem + " Is this the right column?");
        }
    }

    private void tally(Kind kind, Part part) {
        if (kind.stratum != null) {
            labels.add(kind.stratum, kind.units);
        }
        if (kind.group != null) {
            part.groups.add(kind.group, kind.units);
        }
        for (String cause : kind.causes) {
            part.causes.add(cause, kind.units);
        }
    }

    boolean isEmpty() {
        return units == 0;
    }

    Reading build(RunContext context, List<Notice> notices) {
        for (Kind kind : kinds) {
            tally(kind, Objects.requireNonNull(kind.part));
        }
        Set<String> merged = new TreeSet<>();
        Set<String> alike = new TreeSet<>();
        labels.describeMerged(merged);
        labels.describeAlike(alike);
        Map<String, Dataset> datasets = new HashMap<>();
        for (Map.Entry<String, Part> entry : parts.entrySet()) {
            context.progress("Sorting", datasets.size(), parts.size());
            Part part = entry.getValue();
            part.groups.describeMerged(merged);
            part.causes.describeMerged(merged);
            part.groups.describeAlike(alike);
            part.causes.describeAlike(alike);
            datasets.put(
                    roles.by == Roles.NONE ? "" : labels.kept(entry.getKey()),
                    part.builder
                            .renameGroups(part.groups::kept)
                            .renameCauses(part.causes::kept)
                            .build());
        }
        if (!merged.isEmpty()) {
            notices.add(Notice.note(
                    "labels-merged",
                    "Labels that differ only in case, outer spaces or a final .0 were read as one: "
                            + Phrases.list(merged) + "."));
        }
        if (!alike.isEmpty()) {
            notices.add(Notice.warning(
                    "labels-alike",
                    "Some labels look alike but were kept apart, such as "
                            + alike.iterator().next() + ". If they mean the same, spell them the same."));
        }
        return roles.by == Roles.NONE ? Reading.of(datasets.values().iterator().next()) : Reading.of(datasets);
    }
}
