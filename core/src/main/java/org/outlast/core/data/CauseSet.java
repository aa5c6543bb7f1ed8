package org.outlast.core.data;

import java.util.Arrays;

/**
 * The causes that may have failed a unit, as indices into {@link Dataset#causes()}. It is empty for a censored unit,
 * has one member for a failure whose cause is known, and is otherwise masked.
 */
public final class CauseSet {
    static final CauseSet NONE = new CauseSet(new int[0], false);

    private final int[] members;
    private final boolean any;

    CauseSet(int[] sortedMembers, boolean any) {
        this.members = sortedMembers;
        this.any = any;
    }

    /** Returns the number of the dataset's causes that are candidates. */
    public int size() {
        return members.length;
    }

    /** Returns the i-th candidate, in ascending order. */
    public int get(int i) {
        return members[i];
    }

    /** Says whether this cause is a candidate. */
    public boolean contains(int cause) {
        return Arrays.binarySearch(members, cause) >= 0;
    }

    /** Says whether nothing is known of the cause: it may be any in the dataset, or one that was never seen. */
    public boolean isAny() {
        return any;
    }

    /** Says whether the cause is known: it is then {@code get(0)}. */
    public boolean isCertain() {
        return members.length == 1 && !any;
    }

    int compareWith(CauseSet other) {
        return any != other.any ? Boolean.compare(any, other.any) : Arrays.compare(members, other.members);
    }

    @Override
    public String toString() {
        return any ? "any" : Arrays.toString(members);
    }
}
