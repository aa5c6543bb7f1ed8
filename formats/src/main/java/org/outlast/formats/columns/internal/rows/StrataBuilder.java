package org.outlast.formats.columns.internal.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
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
public final class StrataBuilder {
    /** One stratum. It spells its labels from its own rows, so that it reads the same alone as among others. */
    private static final class Part {
        final Dataset.Builder builder = Dataset.builder();
        final LabelSpellings groups = new LabelSpellings();
        final LabelSpellings causes = new LabelSpellings();
    }

    /** A stratum and a group, as some rows spell them. */
    public static final class Place {
        /** Outcomes with lower numbers are looked up in an array; a table with more has few of them in each place. */
        private static final int COMMON_OUTCOMES = 64;

        private final @Nullable String stratum;
        private final @Nullable String group;
        private @Nullable Tally[] common = new Tally[0];
        private final Map<RowOutcome, Tally> rare = new HashMap<>();

        Place(@Nullable String stratum, @Nullable String group) {
            this.stratum = stratum;
            this.group = group;
        }

        /** Returns the same text for all spellings of the stratum and the group. */
        public String key() {
            return CellText.key(Objects.toString(stratum, "")) + "\n" + CellText.key(Objects.toString(group, ""));
        }

        private @Nullable Tally get(RowOutcome outcome) {
            return outcome.number() < common.length ? common[outcome.number()] : rare.get(outcome);
        }

        private void put(RowOutcome outcome, Tally tally) {
            if (outcome.number() < COMMON_OUTCOMES) {
                common = Arrays.copyOf(common, Math.max(common.length, outcome.number() + 1));
                common[outcome.number()] = tally;
            } else {
                rare.put(outcome, tally);
            }
        }
    }

    /** The units of one place that have one outcome. */
    private static final class Tally {
        final Place place;
        final Part part;
        final List<String> causes;
        final Outcome outcome;
        long units;

        Tally(Place place, Part part, RowOutcome said) {
            this.place = place;
            this.part = part;
            causes = said.causes();
            Outcome bare = said.state().isFailure()
                    ? Outcome.failed()
                            .causedBy(causes.stream().map(CellText::key).toList())
                    : Outcome.censored();
            outcome = place.group == null ? bare : bare.inGroup(CellText.key(place.group));
        }
    }

    private final DataRows rows;
    private final ColumnRoles roles;
    private final Map<String, Part> parts = new HashMap<>();
    private final LabelSpellings labels = new LabelSpellings();
    private final List<Tally> tallies = new ArrayList<>();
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
        Tally tally = life.place().get(life.outcome());
        if (tally == null) {
            tally = enrol(life.line(), life.place(), life.outcome());
        }
        if (life.entry() == 0 && life.left() == life.time()) {
            tally.part.builder.add(life.left(), tally.outcome, life.count());
        } else {
            tally.part.builder.addLate(life.entry(), life.left(), life.right(), tally.outcome, life.count());
        }
        tally.units += life.count();
        units += life.count();
    }

    private Tally enrol(long line, Place place, RowOutcome outcome) {
        Part part = parts.computeIfAbsent(place.stratum == null ? "" : CellText.key(place.stratum), key -> newPart());
        Tally tally = new Tally(place, part, outcome);
        place.put(outcome, tally);
        tallies.add(tally);
        spell(tally);
        checkLimit(line, parts.size(), ReadLimits.STRATA, "strata", Role.BY);
        checkLimit(line, part.groups.size(), Dataset.MAX_LABELS, "groups", Role.GROUP);
        checkLimit(line, part.causes.size(), Dataset.MAX_LABELS, "causes", Role.CAUSE);
        return tally;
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

    private void spell(Tally tally) {
        if (tally.place.stratum != null) {
            labels.add(tally.place.stratum, tally.units);
        }
        if (tally.place.group != null) {
            tally.part.groups.add(tally.place.group, tally.units);
        }
        for (String cause : tally.causes) {
            tally.part.causes.add(cause, tally.units);
        }
    }

    boolean isEmpty() {
        return units == 0;
    }

    Reading build(UnitOfTime unit, RunContext context, List<Notice> notices) {
        tallies.forEach(this::spell);
        List<LabelSpellings> all = new ArrayList<>(List.of(labels));
        Map<String, Dataset> datasets = new HashMap<>();
        for (Map.Entry<String, Part> entry : parts.entrySet()) {
            context.progress("Sorting", datasets.size(), parts.size());
            Part part = entry.getValue();
            all.add(part.groups);
            all.add(part.causes);
            datasets.put(
                    roles.has(Role.BY) ? labels.kept(entry.getKey()) : "",
                    part.builder
                            .timeUnit(unit)
                            .renameGroups(part.groups::kept)
                            .renameCauses(part.causes::kept)
                            .build());
        }
        LabelSpellings.addNotices(all, notices);
        return roles.has(Role.BY)
                ? Reading.of(datasets)
                : Reading.of(datasets.values().iterator().next());
    }
}
