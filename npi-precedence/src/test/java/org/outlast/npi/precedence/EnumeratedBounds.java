package org.outlast.npi.precedence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.outlast.core.data.Dataset;

/**
 * The bounds from their definition, in fractions: every group's M-function, every choice of one interval for each
 * group, and every way to break ties among failures.
 */
final class EnumeratedBounds {
    private static final int FOREVER = Integer.MAX_VALUE;

    private record Unit(int group, boolean failed) {}

    /** Its ends are ranks among all units, with 0 for time 0. */
    private record Interval(int left, int right, BigFraction mass) {}

    private final List<List<List<Interval>>> byOrdering = new ArrayList<>();

    EnumeratedBounds(Dataset data, double stopTime) {
        Set<List<Unit>> orderings = Set.of(List.of());
        int row = 0;
        while (row < data.rows()) {
            double time = data.time(row);
            boolean failed = data.failed(row);
            List<Unit> tied = new ArrayList<>();
            for (; row < data.rows() && data.time(row) == time && data.failed(row) == failed; row++) {
                tied.addAll(Collections.nCopies(
                        (int) data.count(row), new Unit(data.group(row), failed && time <= stopTime)));
            }
            Set<List<Unit>> longer = new HashSet<>();
            orderings.forEach(start -> extend(start, tied, longer));
            orderings = longer;
        }
        for (List<Unit> ordering : orderings) {
            List<List<Interval>> functions = new ArrayList<>();
            for (int group = 0; group < data.groups().size(); group++) {
                functions.add(massFunction(ordering, group));
            }
            byOrdering.add(functions);
        }
    }

    /** The order of censorings across groups is left as it is, since a left end is only held against a right end. */
    private static void extend(List<Unit> start, List<Unit> tied, Set<List<Unit>> into) {
        if (tied.isEmpty()) {
            into.add(start);
            return;
        }
        for (Unit next : tied.get(0).failed() ? Set.copyOf(tied) : Set.of(tied.get(0))) {
            List<Unit> longer = new ArrayList<>(start);
            longer.add(next);
            List<Unit> rest = new ArrayList<>(tied);
            rest.remove(next);
            extend(longer, rest, into);
        }
    }

    /** Equation (1) of "Nonparametric predictive inference for competing risks". */
    private static List<Interval> massFunction(List<Unit> ordering, int group) {
        int atRisk =
                (int) ordering.stream().filter(unit -> unit.group() == group).count();
        BigFraction factor = BigFraction.of(1, atRisk + 1);
        List<Interval> intervals = new ArrayList<>(List.of(new Interval(0, nextFailure(ordering, group, 0), factor)));
        for (int rank = 1; rank <= ordering.size(); rank++) {
            Unit unit = ordering.get(rank - 1);
            if (unit.group() == group) {
                BigFraction mass = unit.failed() ? factor : factor.divide(atRisk);
                intervals.add(new Interval(rank, nextFailure(ordering, group, rank), mass));
                factor = unit.failed() ? factor : factor.multiply(BigFraction.of(atRisk + 1, atRisk));
                atRisk--;
            }
        }
        return intervals;
    }

    private static int nextFailure(List<Unit> ordering, int group, int rank) {
        int offset = ordering.subList(rank, ordering.size()).indexOf(new Unit(group, true));
        return offset < 0 ? FOREVER : rank + offset + 1;
    }

    /** Returns the lower and the upper probability that all, or else any, of the subset outlive all of the rest. */
    List<BigFraction> outliving(IntPredicate subset, boolean all) {
        List<BigFraction> lower = new ArrayList<>();
        List<BigFraction> upper = new ArrayList<>();
        for (List<List<Interval>> functions : byOrdering) {
            lower.add(sum(functions, List.of(), chosen -> holds(chosen, subset, all, true)));
            upper.add(sum(functions, List.of(), chosen -> holds(chosen, subset, all, false)));
        }
        return List.of(Collections.min(lower), Collections.max(upper));
    }

    private static boolean holds(List<Interval> chosen, IntPredicate subset, boolean all, boolean surely) {
        List<Integer> inside = new ArrayList<>();
        List<Integer> outside = new ArrayList<>();
        for (int group = 0; group < chosen.size(); group++) {
            Interval interval = chosen.get(group);
            (subset.test(group) ? inside : outside)
                    .add(subset.test(group) == surely ? interval.left() : interval.right());
        }
        return (all ? Collections.min(inside) : Collections.max(inside)) > Collections.max(outside);
    }

    private static BigFraction sum(
            List<List<Interval>> functions, List<Interval> chosen, Predicate<List<Interval>> event) {
        if (chosen.size() == functions.size()) {
            return event.test(chosen) ? BigFraction.ONE : BigFraction.ZERO;
        }
        BigFraction sum = BigFraction.ZERO;
        for (Interval interval : functions.get(chosen.size())) {
            List<Interval> more = new ArrayList<>(chosen);
            more.add(interval);
            sum = sum.add(interval.mass().multiply(sum(functions, more, event)));
        }
        return sum;
    }
}
