package org.outlast.masked;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Phrases;

/**
 * The reliability that a population must exceed at each of some times: Gastaldi and Gupta's control population. Like any
 * reliability it never rises with time. Immutable.
 *
 * <pre>{@code
 * RequiredReliability required = RequiredReliability.of(Map.of(1000.0, 0.9, 2500.0, 0.75));
 * List<String> good = required.metThroughout(rule.select(data, required.times(), context));
 * }</pre>
 */
public final class RequiredReliability {
    private final NavigableMap<Double, Double> byTime;

    private RequiredReliability(NavigableMap<Double, Double> byTime) {
        this.byTime = byTime;
    }

    /**
     * Takes the reliability required at each time.
     *
     * @throws InvalidInputException if there is no time, a reliability is not between 0 and 1, or one is above that of
     *     an earlier time
     */
    public static RequiredReliability of(Map<Double, Double> byTime) {
        if (byTime.isEmpty()) {
            throw new InvalidInputException("A required reliability needs at least one time.");
        }
        NavigableMap<Double, Double> sorted = new TreeMap<>();
        byTime.forEach((time, reliability) -> sorted.put(time + 0.0, Selection.checkedReliability(reliability)));
        sorted.forEach((time, reliability) -> {
            Map.Entry<Double, Double> earlier = sorted.lowerEntry(time);
            if (earlier != null && earlier.getValue() < reliability) {
                throw new InvalidInputException("A required reliability cannot rise with time, but it is "
                        + Phrases.time(earlier.getValue()) + " at " + Phrases.time(earlier.getKey()) + " and "
                        + Phrases.time(reliability) + " at " + Phrases.time(time) + ".");
            }
        });
        return new RequiredReliability(sorted);
    }

    /** Returns the times, in ascending order. */
    public List<Double> times() {
        return List.copyOf(byTime.keySet());
    }

    /**
     * Returns the reliability required at one of the {@link #times()}.
     *
     * @throws InvalidInputException for any other time
     */
    public double at(double time) {
        Double reliability = byTime.get(time + 0.0);
        if (reliability == null) {
            throw new InvalidInputException("No reliability is required at " + Phrases.time(time) + ".");
        }
        return reliability;
    }

    /**
     * Returns the populations that are shown to be good at every time. That claim keeps the confidence of a single time.
     *
     * @throws InvalidInputException unless the selections are at just these {@link #times()}
     */
    public List<String> metThroughout(List<Selection> selections) {
        if (!selections.stream().map(Selection::time).toList().equals(times())) {
            throw new InvalidInputException("The selections must be at the times of the requirement, " + times() + ".");
        }
        List<String> met =
                new ArrayList<>(selections.get(0).good(at(selections.get(0).time())));
        selections.forEach(selection -> met.retainAll(Set.copyOf(selection.good(at(selection.time())))));
        return List.copyOf(met);
    }
}
