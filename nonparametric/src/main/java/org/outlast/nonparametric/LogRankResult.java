package org.outlast.nonparametric;

import java.util.List;
import java.util.Optional;

/**
 * What the log-rank test found.
 *
 * @param groups each group's observed and expected failures
 * @param statistic the log-rank statistic
 * @param df its degrees of freedom
 * @param chiSquaredP its p-value by the chi-squared distribution, as other tools give it
 * @param basis which distribution the verdict is taken from
 * @param p the p-value by that distribution
 * @param differ whether {@code p} is at most the level
 * @param pairs every two groups that can be compared; empty for more than {@link LogRankTest#MOST_GROUPS_IN_PAIRS}
 * @param leader the group that comes nearest to beating each other one; without a full set of pairs, the one with the
 *     fewest failures for those expected
 * @param closest the leader, as X, against the group that it beats least clearly; empty if it never met some group
 * @param leaderShown whether the groups differ and the leader beats each of the others
 */
public record LogRankResult(
        List<Group> groups,
        double statistic,
        int df,
        double chiSquaredP,
        Basis basis,
        PValue p,
        boolean differ,
        List<Pair> pairs,
        String leader,
        Optional<Pair> closest,
        boolean leaderShown) {
    /** Copies the lists. */
    public LogRankResult {
        groups = List.copyOf(groups);
        pairs = List.copyOf(pairs);
    }

    /** The distribution that a verdict is taken from. */
    public enum Basis {
        /** Chi-squared, for large tests. */
        CHI_SQUARED,
        /** That of the statistic when the units are dealt to the groups at random, for small tests. */
        PERMUTATION,
        /** The binomial of X's failures among all, as a mid-p, for two groups with few failures that cannot be dealt. */
        BINOMIAL
    }

    /**
     * One group.
     *
     * @param name its name
     * @param units how many it has
     * @param failures how many failed
     * @param expected how many would be expected to if the groups were alike
     */
    public record Group(String name, long units, long failures, double expected) {}

    /**
     * Two groups tested alone.
     *
     * @param x the first
     * @param y the second
     * @param excess X's failures less those expected: below 0 if X did better
     * @param statistic the log-rank statistic
     * @param chiSquaredP its p-value by the chi-squared distribution
     * @param basis which distribution the verdict is taken from
     * @param p the p-value by that distribution
     * @param adjustedP that p-value adjusted by Holm's method, where all pairs are tested
     * @param hazardRatio of X to Y, with limits that are not adjusted
     * @param crossing where their curves cross by more than chance, if they do
     */
    public record Pair(
            String x,
            String y,
            double excess,
            double statistic,
            double chiSquaredP,
            Basis basis,
            PValue p,
            double adjustedP,
            HazardRatio hazardRatio,
            Optional<CurveCrossing> crossing) {
        Pair adjusted(double newP) {
            return new Pair(x, y, excess, statistic, chiSquaredP, basis, p, newP, hazardRatio, crossing);
        }

        Pair withFirst(String group) {
            return group.equals(x)
                    ? this
                    : new Pair(
                            y,
                            x,
                            -excess,
                            statistic,
                            chiSquaredP,
                            basis,
                            p,
                            adjustedP,
                            hazardRatio.inverse(),
                            crossing);
        }

        /** Orders X's rivals: the higher, the less clearly X beats Y. It is the adjusted p-value if X did better. */
        double doubt() {
            return excess < 0 ? adjustedP : 2 + statistic;
        }
    }
}
