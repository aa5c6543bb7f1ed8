package org.outlast.npi.precedence;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.survival.Bounds;

/**
 * Which of any number of groups gives the longest-lived next unit, under any right-censoring. Failures tied across
 * groups count against a lower bound and for an upper. Immutable.
 *
 * <pre>{@code
 * Map<String, Bounds> longest = NpiSelection.of(data).longestLived();
 * }</pre>
 *
 * <p>Each answer costs the rows times the logarithm of the number of groups.
 */
public final class NpiSelection {
    private final Dataset data;
    private final double stopTime;

    private NpiSelection(Dataset data, double stopTime) {
        this.data = data;
        this.stopTime = stopTime;
    }

    /**
     * Takes the groups' lifetimes.
     *
     * @throws NotApplicableException if there is only one group
     */
    public static NpiSelection of(Dataset data) {
        if (data.groups().size() < 2) {
            throw new NotApplicableException("A selection needs two or more groups, and the data have only one.");
        }
        return new NpiSelection(data, Double.POSITIVE_INFINITY);
    }

    /**
     * Returns a copy that stops the test at this time. A failure at the time itself is observed.
     *
     * @throws InvalidInputException if the time is negative or not finite
     */
    public NpiSelection withStopTime(double time) {
        return new NpiSelection(data, NpiPrecedence.checkedStopTime(time));
    }

    /** Returns for each group, in the dataset's order, the bounds on its next unit outliving that of every other. */
    public Map<String, Bounds> longestLived() {
        return longestLived(RunContext.create());
    }

    /** Does as {@link #longestLived()}, and reports its progress. */
    public Map<String, Bounds> longestLived(RunContext context) {
        LongestLivedWalk walk = new LongestLivedWalk(data);
        walk.walk(stopTime, context);
        Map<String, Bounds> byGroup = new LinkedHashMap<>();
        for (int group = 0; group < data.groups().size(); group++) {
            byGroup.put(data.groups().get(group), walk.bounds(group));
        }
        return Collections.unmodifiableMap(byGroup);
    }

    /**
     * Sets these groups against the rest.
     *
     * @throws InvalidInputException if a name is no group's, or the subset is empty or holds every group
     */
    public SubsetBounds subset(Collection<String> groups) {
        return subset(groups, RunContext.create());
    }

    /** Does as {@link #subset(Collection)}, and reports its progress. */
    public SubsetBounds subset(Collection<String> groups, RunContext context) {
        boolean[] chosen = new boolean[data.groups().size()];
        int[] members = groups.stream().mapToInt(data::groupIndex).distinct().toArray();
        if (members.length == 0 || members.length == chosen.length) {
            throw new InvalidInputException("A subset must hold at least one group and leave out at least one, but "
                    + (members.length == 0 ? "this is empty." : "this holds them all."));
        }
        for (int member : members) {
            chosen[member] = true;
        }
        SubsetWalk walk = new SubsetWalk(data, chosen);
        walk.walk(stopTime, context);
        return walk.bounds();
    }
}
