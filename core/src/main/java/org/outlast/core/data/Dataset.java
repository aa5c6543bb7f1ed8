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
import org.outlast.core.report.Phrases;

/**
 * The lifetimes of one life test. Immutable.
 *
 * <p>Rows are in one canonical form: sorted by time, failures before censorings at a tie, then by group and causes,
 * with rows that say the same joined into one count. So neither the order of the input nor its use of counts can change
 * a result. Memory is 16 bytes a row, whatever the counts.
 */
public final class Dataset {
    /** The most units that a dataset holds. */
    public static final long MAX_UNITS = 1_000_000_000L;

    /** The most groups, and the most causes, that a dataset holds. */
    public static final int MAX_LABELS = 10_000;

    private static final Dataset EMPTY =
            new Dataset(new Rows(), new Kinds(List.of(), Set.of(), UnaryOperator.identity(), UnaryOperator.identity()));

    private final long[] times;
    private final long[] tags;
    private final int mergedTimes;
    private final Kinds kinds;
    private final long units;
    private final long failures;

    private Dataset(Rows rows, Kinds kinds) {
        rows.settle(kinds.ranks);
        this.times = Arrays.copyOf(rows.times, rows.size);
        rows.times = times; // frees the longer array before the next copy is made
        this.tags = Arrays.copyOf(rows.tags, rows.size);
        this.mergedTimes = rows.mergedTimes;
        this.kinds = kinds;
        long all = 0;
        long failed = 0;
        for (long tag : tags) {
            all += Rows.count(tag);
            failed += kinds.sorted[Rows.kind(tag)].failed() ? Rows.count(tag) : 0;
        }
        this.units = all;
        this.failures = failed;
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
        return times.length;
    }

    /** Returns a row's age at failure or censoring: finite, and zero or more. */
    public double time(int row) {
        return Double.longBitsToDouble(times[row]);
    }

    /** Says whether a row's units failed, and were not censored. */
    public boolean failed(int row) {
        return kinds.sorted[Rows.kind(tags[row])].failed();
    }

    /** Returns a row's group, as an index into {@link #groups()}. */
    public int group(int row) {
        return kinds.sorted[Rows.kind(tags[row])].group();
    }

    /** Returns a row's candidate causes. Rows of one group with the same causes share the instance. */
    public CauseSet causes(int row) {
        return kinds.sorted[Rows.kind(tags[row])].causes();
    }

    /** Returns how many units a row stands for: one or more. */
    public long count(int row) {
        return Rows.count(tags[row]);
    }

    /** Returns the number of units. */
    public long units() {
        return units;
    }

    /** Returns the number of units that failed. */
    public long failures() {
        return failures;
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
        return mergedTimes;
    }

    /** Returns all units as one sample, whatever their group or cause. Each call takes a pass over the rows. */
    public Sample pooled() {
        return Sample.split(this, new int[groups().size()], 1).get(0);
    }

    /** Returns one group's sample. Each call takes a pass over the rows: for all groups use {@link #samples()}. */
    public Sample sample(String group) {
        int[] target = new int[groups().size()];
        Arrays.fill(target, -1);
        target[indexOf(groups(), group, "group")] = 0;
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
        return indexOf(groups(), name, "group");
    }

    /**
     * Returns the index of the cause that a user means by this name, which may differ in case or outer spaces.
     *
     * @throws InvalidInputException naming the causes, if there is no such cause
     */
    public int causeIndex(String name) {
        return indexOf(causes(), name, "cause");
    }

    private static int indexOf(List<String> labels, String name, String what) {
        int exact = labels.indexOf(name);
        if (exact >= 0) {
            return exact;
        }
        int[] alike = IntStream.range(0, labels.size())
                .filter(i -> labels.get(i).equalsIgnoreCase(name.strip()))
                .toArray();
        if (alike.length == 1) {
            return alike[0];
        }
        throw new InvalidInputException("There is no " + what + " \"" + name + "\". The data have "
                + (labels.isEmpty() ? "no " + what + "s" : Phrases.list(labels)) + ".");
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
        private Rows rows = new Rows();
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
                Integer kind = outcomes.get(outcome);
                if (kind == null) {
                    kind = outcomes.size();
                    outcomes.put(outcome, kind);
                }
                rows.add(time, kind, (int) count);
                units += count;
            }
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
            if (units == 0) {
                throw new InvalidInputException("The data have no units.");
            }
            Kinds kinds = new Kinds(List.copyOf(outcomes.keySet()), declaredCauses, groupName, causeName);
            Rows taken = rows;
            rows = new Rows();
            outcomes.clear();
            declaredCauses.clear();
            units = 0;
            return new Dataset(taken, kinds);
        }
    }
}
