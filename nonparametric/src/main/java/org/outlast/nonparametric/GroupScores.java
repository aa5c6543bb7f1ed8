package org.outlast.nonparametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Sample;
import org.outlast.core.survival.Bounds;

/**
 * The log-rank statistic of any number of groups. Their covariance matrix is never formed: a product with it takes one
 * pass over the rows, and conjugate gradients need few products, so 10,000 groups cost little more than three.
 */
final class GroupScores {
    private final int groups;
    private final int steps;
    private final PooledSteps pooled;

    /** Term i adds {@code units[i]} to the risk set of {@code group[i]} at the steps before {@code until[i]}. */
    private final int[] group;

    private final int[] until;
    private final int[] units;
    private int terms;

    private final double[] excess;
    private final double[] expected;

    /** Each group's sum over the steps of its own risk set, times the whole one, times the variance weight. */
    private final double[] diagonal;

    /** Whether a group is among those solved for: all that have a variance, but one of each set that ever met. */
    private final boolean[] free;

    GroupScores(List<RiskSets> sets) {
        groups = sets.size();
        double[] times = SortedTimes.distinct(sets.stream()
                .flatMapToDouble(set -> Arrays.stream(set.failureTimes()))
                .toArray());
        steps = times.length;
        int most = sets.stream()
                .mapToInt(set -> set.exits().steps()
                        + (set.entries() == null ? 0 : set.entries().steps()))
                .sum();
        group = new int[most];
        until = new int[most];
        units = new int[most];
        int[] failed = new int[times.length];
        for (int g = 0; g < groups; g++) {
            addTerms(g, sets.get(g).exits(), 1, times, failed);
            Sample entries = sets.get(g).entries();
            if (entries != null) {
                addTerms(g, entries, -1, times, failed);
            }
        }
        double[] ones = new double[groups];
        Arrays.fill(ones, 1);
        pooled = new PooledSteps(
                Arrays.stream(overGroups(ones)).mapToInt(n -> (int) n).toArray(), failed);
        expected = overSteps(pooled::hazard);
        diagonal = overSteps(step -> pooled.varianceWeight(step) * pooled.atRisk[step]);
        excess = new double[groups];
        Arrays.setAll(excess, g -> sets.get(g).exits().failures() - expected[g]);
        free = freeGroups(sets, times);
    }

    private void addTerms(int g, Sample sample, int sign, double[] times, int[] failed) {
        for (int step = 0; step < sample.steps(); step++) {
            group[terms] = g;
            until[terms] = SortedTimes.upTo(times, sample.time(step));
            units[terms] = sign * (int) (sample.atRisk(step) - sample.atRisk(step + 1));
            if (sample.failures(step) > 0) {
                failed[until[terms] - 1] += (int) sample.failures(step);
            }
            terms++;
        }
    }

    /** Returns for each step the sum over the groups of their risk sets times their weights. */
    private double[] overGroups(double[] weights) {
        double[] sums = new double[steps];
        for (int i = 0; i < terms; i++) {
            if (until[i] > 0) {
                sums[until[i] - 1] += units[i] * weights[group[i]];
            }
        }
        for (int step = steps - 2; step >= 0; step--) {
            sums[step] += sums[step + 1];
        }
        return sums;
    }

    /** Returns for each group the sum over the steps of its risk sets times their weights. */
    private double[] overSteps(IntToDoubleFunction weight) {
        double[] cumulative = new double[steps + 1];
        for (int step = 0; step < steps; step++) {
            cumulative[step + 1] = cumulative[step] + weight.applyAsDouble(step);
        }
        double[] sums = new double[groups];
        for (int i = 0; i < terms; i++) {
            sums[group[i]] += units[i] * cumulative[until[i]];
        }
        return sums;
    }

    /** Joins the groups that were at risk at one step with a variance, and holds the largest of each such set fixed. */
    private boolean[] freeGroups(List<RiskSets> sets, double[] times) {
        int[] parent = IntStream.range(0, groups).toArray();
        int[] informative = new int[steps + 1];
        for (int step = 0; step < steps; step++) {
            informative[step + 1] = informative[step] + (pooled.varianceWeight(step) > 0 ? 1 : 0);
        }
        List<Span> spans = new ArrayList<>();
        for (int g = 0; g < groups; g++) {
            for (Bounds watched : sets.get(g).watched()) {
                int from = watched.lower() == 0 ? 0 : informative[SortedTimes.upTo(times, watched.lower())];
                int to = informative[SortedTimes.upTo(times, watched.upper())];
                if (from < to) {
                    spans.add(new Span(g, from, to));
                }
            }
        }
        spans.sort(Comparator.comparingInt(Span::from));
        Span longest = new Span(0, 0, 0);
        for (Span span : spans) {
            if (span.from() < longest.to()) {
                int one = root(parent, span.group());
                int other = root(parent, longest.group());
                int larger = diagonal[one] > diagonal[other] ? one : other;
                parent[one] = larger;
                parent[other] = larger;
            }
            longest = span.to() > longest.to() ? span : longest;
        }
        boolean[] isFree = new boolean[groups];
        for (int g = 0; g < groups; g++) {
            isFree[g] = parent[g] != g;
        }
        return isFree;
    }

    private record Span(int group, int from, int to) {}

    private static int root(int[] parent, int start) {
        int g = start;
        while (parent[g] != g) {
            parent[g] = parent[parent[g]];
            g = parent[g];
        }
        return g;
    }

    PooledSteps pooled() {
        return pooled;
    }

    double expected(int g) {
        return Math.max(0, expected[g]);
    }

    /** Returns the rank of the covariance matrix. */
    int df() {
        return (int) IntStream.range(0, groups).filter(g -> free[g]).count();
    }

    /** Returns U' V^-1 U, which each step of conjugate gradients raises toward its value. */
    double statistic(RunContext context) {
        double[] residual = excess.clone();
        double[] direction = new double[groups];
        double statistic = 0;
        double previous = 1;
        for (int iteration = 0; iteration < 100 + 10 * groups; iteration++) {
            context.checkCancelled();
            double size = 0;
            for (int g = 0; g < groups; g++) {
                size += free[g] ? residual[g] * residual[g] / diagonal[g] : 0;
            }
            if (size <= 1e-24 * (1 + statistic)) {
                return statistic;
            }
            for (int g = 0; g < groups; g++) {
                direction[g] = free[g] ? residual[g] / diagonal[g] + size / previous * direction[g] : 0;
            }
            double[] product = timesCovariance(direction);
            double curvature = 0;
            for (int g = 0; g < groups; g++) {
                curvature += direction[g] * product[g];
            }
            for (int g = 0; g < groups; g++) {
                residual[g] -= size / curvature * product[g];
            }
            statistic += size * size / curvature;
            previous = size;
        }
        throw new NotApplicableException("The groups were at risk together so seldom that the statistic cannot be"
                + " computed. Compare two of them with --x and --y.");
    }

    private double[] timesCovariance(double[] vector) {
        double[] weighted = overGroups(vector);
        double[] product = overSteps(step -> pooled.varianceWeight(step) * weighted[step]);
        Arrays.setAll(product, g -> diagonal[g] * vector[g] - product[g]);
        return product;
    }
}
