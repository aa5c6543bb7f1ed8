package org.outlast.npi.competingrisks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Equations (5) to (8) as the paper prints them, in fractions, for units without ties. A history lists each unit's mode
 * in order of time. Unit i is at position 2i+1, and censors the other modes just after, at 2i+2.
 */
final class NestedSums {
    static final int CENSORED = -1;
    private static final int FOREVER = Integer.MAX_VALUE;

    private record Span(int from, int to, BigFraction mass) {}

    private final Map<List<Object>, BigFraction> known = new HashMap<>();

    /** Equation (5). */
    private static List<Span> spans(List<Integer> history, int mode) {
        int n = history.size();
        List<Span> spans = new ArrayList<>();
        for (int i = -1; i < n; i++) {
            boolean failure = i < 0 || history.get(i) == mode;
            BigFraction mass = BigFraction.of(1, (n + 1) * (failure ? 1 : n - i));
            for (int earlier = 0; earlier < i; earlier++) {
                if (history.get(earlier) != mode) {
                    mass = mass.multiply(BigFraction.of(n - earlier + 1, n - earlier));
                }
            }
            int next = history.subList(i + 1, n).indexOf(mode);
            spans.add(new Span(2 * i + (failure ? 1 : 2), next < 0 ? FOREVER : 2 * (i + 1 + next) + 1, mass));
        }
        return spans;
    }

    /** Returns a mode's masses at their left or right ends; the latter is equation (6). */
    static Map<Integer, BigFraction> ends(List<Integer> history, int mode, boolean left) {
        Map<Integer, BigFraction> ends = new TreeMap<>();
        spans(history, mode).forEach(span -> ends.merge(left ? span.from() : span.to(), span.mass(), BigFraction::add));
        return ends;
    }

    /** Equation (7), or else (8). */
    BigFraction bound(List<Integer> history, int modes, int mode, boolean lower) {
        return known.computeIfAbsent(List.of(history, modes, mode, lower), key -> {
            List<Map<Integer, BigFraction>> others = new ArrayList<>();
            for (int other = 0; other < modes; other++) {
                if (other != mode) {
                    others.add(ends(history, other, lower));
                }
            }
            return nest(ends(history, mode, !lower), others, FOREVER);
        });
    }

    private static BigFraction nest(Map<Integer, BigFraction> own, List<Map<Integer, BigFraction>> others, int first) {
        BigFraction sum = BigFraction.ZERO;
        for (Map.Entry<Integer, BigFraction> end : (others.isEmpty() ? own : others.get(0)).entrySet()) {
            if (!others.isEmpty()) {
                BigFraction inner = nest(own, others.subList(1, others.size()), Math.min(first, end.getKey()));
                sum = sum.add(end.getValue().multiply(inner));
            } else if (end.getKey() < first) {
                sum = sum.add(end.getValue());
            }
        }
        return sum;
    }
}
