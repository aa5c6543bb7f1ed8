package org.outlast.formats.columns.internal.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.io.Reading;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.ReadLimits;

/** Collects units into one dataset for each stratum, and holds them to the limits. */
final class StrataBuilder {
    /** One stratum. It spells its labels from its own rows, so that it reads the same alone as among others. */
    private static final class Part {
        final Dataset.Builder builder = Dataset.builder();
        final LabelSpellings groups = new LabelSpellings();
        final LabelSpellings causes = new LabelSpellings();
        final IdentityHashMap<RowOutcome, Long> units = new IdentityHashMap<>(4);
    }

    /** Up to this many groups, all that a row needs stays in the processor's cache. */
    private static final int FEW_GROUPS = 64;

    private final DataRows rows;
    private final ColumnRoles roles;
    private final Map<String, Part> parts = new HashMap<>();
    private final LabelSpellings labels = new LabelSpellings();
    private final List<GroupBuilder> groups = new ArrayList<>();
    private long units;

    StrataBuilder(DataRows rows, ColumnRoles roles) {
        this.rows = rows;
        this.roles = roles;
    }

    /** Adds units. A count of 0 adds nothing, not even its labels. */
    void add(Lifetime life) {
        if (life.count() == 0) {
            return;
        }
        if (life.count() > Dataset.MAX_UNITS - units) {
            throw new InvalidInputException(
                    "At " + rows.line(life.line()) + " the data pass the limit of a billion units.");
        }
        if (!life.place().has(life.outcome())) {
            enrol(life.line(), life.place(), life.outcome());
        }
        life.place().add(life, groups.size() > FEW_GROUPS);
        units += life.count();
    }

    private void enrol(long line, GroupBuilder place, RowOutcome outcome) {
        Part part = parts.computeIfAbsent(place.stratumKey, key -> newPart());
        if (place.isEmpty()) {
            groups.add(place);
            spell(place, part, 0);
        }
        if (part.units.putIfAbsent(outcome, 0L) == null) {
            spell(outcome, part, 0);
        }
        place.enrol(outcome, part.builder);
        checkLimit(line, parts.size(), ReadLimits.STRATA, "strata", Role.BY);
        checkLimit(line, part.groups.size(), Dataset.MAX_LABELS, "groups", Role.GROUP);
        checkLimit(line, part.causes.size(), Dataset.MAX_LABELS, "causes", Role.CAUSE);
    }

    /** A cause that has a column of its own exists even if no failure names it. */
    private Part newPart() {
        Part part = new Part();
        List<Integer> columns = roles.columns(Role.CAUSE);
        for (int column : columns.size() > 1 ? columns : List.<Integer>of()) {
            part.builder.declareCause(CellText.key(rows.header().reference(column)));
            part.causes.add(rows.header().reference(column), 0);
        }
        return part;
    }

    private void checkLimit(long line, int size, int limit, String what, Role role) {
        if (size > limit) {
            String problem = "more than the limit of " + Phrases.count(limit) + " " + what + ".";
            throw roles.columns(role).size() == 1
                    ? rows.refuse(line, roles.column(role), "there are " + problem + " Is this the right column?")
                    : new InvalidInputException("The data have " + problem);
        }
    }

    private void spell(GroupBuilder place, Part part, long count) {
        if (place.stratum != null) {
            labels.add(place.stratum, count);
        }
        if (place.group != null) {
            part.groups.add(place.group, count);
        }
    }

    private static void spell(RowOutcome outcome, Part part, long count) {
        outcome.causes().forEach(cause -> part.causes.add(cause, count));
    }

    boolean isEmpty() {
        return units == 0;
    }

    Reading build(UnitOfTime unit, RunContext context, List<Notice> notices) {
        for (GroupBuilder place : groups) {
            Part part = Objects.requireNonNull(parts.get(place.stratumKey));
            long count = 0;
            for (GroupBuilder.Tally tally : place.finish()) {
                part.units.merge(tally.said, tally.units, Long::sum);
                count += tally.units;
            }
            spell(place, part, count);
        }
        List<LabelSpellings> all = new ArrayList<>(List.of(labels));
        Map<String, Dataset> datasets = new HashMap<>();
        for (Map.Entry<String, Part> entry : parts.entrySet()) {
            context.progress("Sorting", datasets.size(), parts.size());
            Part part = entry.getValue();
            part.units.forEach((outcome, count) -> spell(outcome, part, count));
            all.add(part.groups);
            all.add(part.causes);
            datasets.put(
                    roles.has(Role.BY) ? labels.kept(entry.getKey()) : "",
                    part.builder
                            .timeUnit(unit)
                            .renameGroups(part.groups::kept)
                            .renameCauses(part.causes::kept)
                            .build(parts.size() == 1 ? context : context.withListener((stage, fraction) -> {})));
        }
        LabelSpellings.addNotices(all, notices);
        return roles.has(Role.BY)
                ? Reading.of(datasets)
                : Reading.of(datasets.values().iterator().next());
    }
}
