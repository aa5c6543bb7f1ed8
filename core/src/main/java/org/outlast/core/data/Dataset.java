package org.outlast.core.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.report.Phrases;

/**
 * The lifetimes of one life test. Immutable.
 *
 * <p><em>Plain</em> data are exact and right-censored times, watched from age 0. Only they have a {@link #time} and
 * samples. Data of any {@linkplain #shapes() shape} are read through {@link #left}, {@link #right} and {@link #entry}.
 *
 * <p>Rows are in one canonical form: sorted by the last age at which they were seen, failures before censorings at a tie,
 * then by group, causes, left end and entry, with rows that say the same joined into one count. So neither the order of
 * the input nor its use of counts can change a result. Memory is 16 bytes a row, whatever the counts, and 8 more for each
 * shape.
 */
public final class Dataset {
    /** The most units that a dataset holds. */
    public static final long MAX_UNITS = 1_000_000_000L;

    /** The most groups, and the most causes, that a dataset holds. */
    public static final int MAX_LABELS = 10_000;

    private static final Dataset EMPTY = new Dataset(
            new SortedRows(SortedRows.ABSENT, SortedRows.ABSENT, SortedRows.ABSENT, SortedRows.ABSENT, 0, 0),
            new OutcomeKinds(List.of(), Set.of(), UnaryOperator.identity(), UnaryOperator.identity()),
            UnitOfTime.NONE);

    private final SortedRows sorted;
    private final OutcomeKinds kinds;
    private final UnitOfTime timeUnit;
    private final Set<DataShape> shapes;
    private final boolean plain;
    private final UnitCounts counts;

    private Dataset(SortedRows sorted, OutcomeKinds kinds, UnitOfTime timeUnit) {
        this.sorted = sorted;
        this.kinds = kinds;
        this.timeUnit = timeUnit;
        this.shapes = sorted.shapes();
        this.plain = shapes.isEmpty();
        this.counts = UnitCounts.of(sorted, kinds);
    }

    /** Starts a dataset. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the dataset without units, which is given to methods that need no data and to no others. */
    public static Dataset empty() {
        return EMPTY;
    }

    /** Returns the number of rows. */
    public int rows() {
        return sorted.size;
    }

    /** Returns what the data hold beyond exact and right-censored times: nothing, if they are plain. */
    public Set<DataShape> shapes() {
        return shapes;
    }

    /** Returns the unit of the times; {@link UnitOfTime#NONE} if the data do not state one. */
    public UnitOfTime timeUnit() {
        return timeUnit;
    }

    /** Returns the same rows with their unit named. No time is converted. */
    public Dataset withTimeUnit(UnitOfTime unit) {
        return new Dataset(sorted, kinds, unit);
    }

    /**
     * Returns a row's age at failure or censoring: finite, and zero or more.
     *
     * @throws NotApplicableException unless the data are plain
     */
    public double time(int row) {
        requirePlain();
        return Double.longBitsToDouble(sorted.time(row));
    }

    /**
     * Says whether a row's units failed, and were not censored.
     *
     * @throws NotApplicableException unless the data are plain
     */
    public boolean failed(int row) {
        requirePlain();
        return isFailure(row);
    }

    /** Kept short, so that even the quick compiler inlines it. */
    private void requirePlain() {
        if (!plain) {
            throw notPlain();
        }
    }

    private NotApplicableException notPlain() {
        return new NotApplicableException(
                "It needs exact or right-censored times of units watched from new, and the data have "
                        + Phrases.list(
                                shapes.stream().map(DataShape::description).toList()) + ".");
    }

    private boolean isFailure(int row) {
        return kinds.failed[PlainRows.kind(sorted.tag(row))];
    }

    /**
     * Returns the left end of the interval (left, right] in which a row's life ends: the time itself for an exact failure or
     * a unit still running, and 0 for a left-censored one. It is at least the {@link #entry}.
     */
    public double left(int row) {
        return sorted.left(row);
    }

    /** Returns the right end of that interval: equal to the left for an exact failure, infinite for a unit still running. */
    public double right(int row) {
        return isFailure(row) ? Double.longBitsToDouble(sorted.time(row)) : Double.POSITIVE_INFINITY;
    }

    /** Returns the age from which a row's units were watched: 0 unless they entered late. They are at risk after it. */
    public double entry(int row) {
        return sorted.entry(row);
    }

    /** Returns what is known of a row's life. */
    public Observation observation(int row) {
        if (!isFailure(row)) {
            return Observation.RIGHT_CENSORED;
        }
        double left = left(row);
        if (left == Double.longBitsToDouble(sorted.time(row))) {
            return Observation.EXACT;
        }
        return left == 0 ? Observation.LEFT_CENSORED : Observation.INTERVAL_CENSORED;
    }

    /** Returns a row's group, as an index into {@link #groups()}. */
    public int group(int row) {
        return kinds.group[PlainRows.kind(sorted.tag(row))];
    }

    /** Returns a row's candidate causes. Rows of one group with the same causes share the instance. */
    public CauseSet causes(int row) {
        return kinds.candidates[PlainRows.kind(sorted.tag(row))];
    }

    /** Returns how many units a row stands for: one or more. */
    public long count(int row) {
        return PlainRows.count(sorted.tag(row));
    }

    /** Returns the number of units. */
    public long units() {
        return counts.units();
    }

    /** Returns the number of units that were observed in this way. */
    public long units(Observation observation) {
        return counts.observed(observation);
    }

    /** Returns the number of units that failed, at a known age or within an interval. */
    public long failures() {
        return counts.failures();
    }

    /** Returns the number of units that were first watched at an age above 0. */
    public long lateEntries() {
        return counts.lateEntries();
    }

    /** Says whether the units were given groups. */
    public boolean hasGroups() {
        return kinds.grouped;
    }

    /** Returns the groups in {@link Labels#order()}. Data without groups have the one group {@code all}. */
    public List<String> groups() {
        return kinds.groups;
    }

    /** Returns the causes that the data name, in {@link Labels#order()}; none if they name none. */
    public List<String> causes() {
        return kinds.causes;
    }

    /**
     * Returns how many distinct times were taken for a smaller one because their relative gap was under 1e-12, as with
     * 0.3 and 0.30000000000000004.
     */
    public int mergedTimes() {
        return sorted.mergedTimes;
    }

    /**
     * Returns all units as one sample, whatever their group or cause. Each call takes a pass over the rows.
     *
     * @throws NotApplicableException unless the data are plain, as do {@link #sample} and {@link #samples}
     */
    public Sample pooled() {
        return Sample.split(this, new int[groups().size()], 1).get(0);
    }

    /** Returns one group's sample. Each call takes a pass over the rows: for all groups use {@link #samples()}. */
    public Sample sample(String group) {
        int[] target = new int[groups().size()];
        Arrays.fill(target, -1);
        target[Labels.indexOf(groups(), group, "group")] = 0;
        return Sample.split(this, target, 1).get(0);
    }

    /** Returns each group's sample, in the order of {@link #groups()}. Each call takes a pass over the rows. */
    public Map<String, Sample> samples() {
        int count = groups().size();
        List<Sample> samples = Sample.split(this, IntStream.range(0, count).toArray(), count);
        Map<String, Sample> byGroup = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            byGroup.put(groups().get(i), samples.get(i));
        }
        return Collections.unmodifiableMap(byGroup);
    }

    /**
     * Returns the index of the group that a user means by this name, which may differ in case or outer spaces.
     *
     * @throws InvalidInputException naming the groups, if there is no such group
     */
    public int groupIndex(String name) {
        return Labels.indexOf(groups(), name, "group");
    }

    /**
     * Returns the index of the cause that a user means by this name, which may differ in case or outer spaces.
     *
     * @throws InvalidInputException naming the causes, if there is no such cause
     */
    public int causeIndex(String name) {
        return Labels.indexOf(causes(), name, "cause");
    }

    static void checkRow(double time, long count, long unitsSoFar) {
        if (!(time >= 0 && time < Double.POSITIVE_INFINITY)) {
            throw new InvalidInputException("A time must be finite and zero or more, not " + time + ".");
        }
        if (count < 0) {
            throw new InvalidInputException("A count must be zero or more, not " + count + ".");
        }
        if (count > MAX_UNITS - unitsSoFar) {
            throw new InvalidInputException("The data have more than the limit of a billion units.");
        }
    }

    /** Collects rows in any order. It is for one thread, and {@link #build()} empties it. */
    public static final class Builder {
        private final Map<Outcome, Integer> outcomes = new LinkedHashMap<>();
        private final Set<String> declaredCauses = new HashSet<>();
        private UnaryOperator<String> groupName = UnaryOperator.identity();
        private UnaryOperator<String> causeName = UnaryOperator.identity();
        private UnitOfTime timeUnit = UnitOfTime.NONE;
        private PlainRows rows = new PlainRows();
        private IntervalRows intervalRows = new IntervalRows();
        private long units;

        private Builder() {}

        /** Adds one unit. */
        public Builder add(double time, Outcome outcome) {
            return add(time, outcome, 1);
        }

        /**
         * Adds a number of like units. A count of 0 adds nothing, not even its labels.
         *
         * @throws InvalidInputException for a negative or infinite time, a negative count, or too many units
         */
        public Builder add(double time, Outcome outcome, long count) {
            checkRow(time, count, units);
            if (count > 0) {
                rows.add(time, kind(outcome), (int) count);
                units += count;
            }
            return this;
        }

        /**
         * Adds units whose lives end in (left, right]. Equal ends are an exact failure, and a left end of 0 is left
         * censoring. The right end is infinite if, and only if, the outcome is censored.
         *
         * @throws InvalidInputException as {@link #add} does, or if the ends contradict each other or the outcome
         */
        public Builder addInterval(double left, double right, Outcome outcome, long count) {
            return addLate(0, left, right, outcome, count);
        }

        /**
         * Adds units as {@link #addInterval} does, but first watched at the age of entry. They were running then, so an
         * interval that begins earlier begins at the entry.
         *
         * @throws InvalidInputException also if an entry above 0 leaves no time at risk
         */
        public Builder addLate(double entry, double left, double right, Outcome outcome, long count) {
            checkRow(entry, count, units);
            checkRow(left, count, units);
            double time = IntervalRows.lastSeen(entry, left, right, outcome);
            if (entry == 0 && left == time) {
                return add(time, outcome, count);
            }
            if (count > 0) {
                intervalRows.add(entry, Math.max(entry, left), time, PlainRows.tag(kind(outcome), (int) count));
                units += count;
            }
            return this;
        }

        private int kind(Outcome outcome) {
            Integer kind = outcomes.get(outcome);
            if (kind == null) {
                kind = outcomes.size();
                outcomes.put(outcome, kind);
            }
            return kind;
        }

        /** Names the unit of the times. */
        public Builder timeUnit(UnitOfTime unit) {
            timeUnit = unit;
            return this;
        }

        /** Names a cause that exists, whether or not any failure names it. */
        public Builder declareCause(String label) {
            declaredCauses.add(label);
            return this;
        }

        /** Renames the groups when the dataset is built. Groups that get one name become one. */
        public Builder renameGroups(UnaryOperator<String> newName) {
            groupName = newName;
            return this;
        }

        /** Renames the causes when the dataset is built. Causes that get one name become one. */
        public Builder renameCauses(UnaryOperator<String> newName) {
            causeName = newName;
            return this;
        }

        /**
         * Sorts the rows into a dataset.
         *
         * @throws InvalidInputException if there are no units or too many labels, or only some units have a group
         */
        public Dataset build() {
            return build(RunContext.create().withThreads(1));
        }

        /** Builds as {@link #build()} does, and shares the sorting of many rows among the context's threads. */
        public Dataset build(RunContext context) {
            if (units == 0) {
                throw new InvalidInputException("The data have no units.");
            }
            OutcomeKinds kinds = new OutcomeKinds(List.copyOf(outcomes.keySet()), declaredCauses, groupName, causeName);
            SortedRows sorted = intervalRows.isEmpty()
                    ? SortedRows.of(rows, kinds.ranks, context)
                    : intervalRows.sortWith(rows, kinds.ranks, context);
            clear();
            return new Dataset(sorted, kinds, timeUnit);
        }

        private void clear() {
            rows = new PlainRows();
            intervalRows = new IntervalRows();
            outcomes.clear();
            declaredCauses.clear();
            units = 0;
        }
    }
}
