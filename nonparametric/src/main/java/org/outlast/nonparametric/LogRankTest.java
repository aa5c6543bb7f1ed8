package org.outlast.nonparametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Computation;

/**
 * The two-sided log-rank test of equal lifetimes, for any number of groups with right censoring and late entry.
 * Immutable.
 *
 * <pre>{@code
 * LogRankResult result = LogRankTest.withDefaults().test(x, y);
 * }</pre>
 */
public final class LogRankTest {
    /** The most groups of which every pair is tested. */
    public static final int MOST_GROUPS_IN_PAIRS = 50;

    /** A test is small while the smallest group's share of the failures is under this. */
    private static final double SMALL = 100;

    /** Where a small test cannot be permuted, the binomial serves while a group expects fewer failures than this. */
    private static final double FEW = 30;

    private final double alpha;
    private final double confidence;
    private final long seed;

    private LogRankTest(double alpha, double confidence, long seed) {
        this.alpha = alpha;
        this.confidence = confidence;
        this.seed = seed;
    }

    /** Returns the test at the 5% level, with 95% limits and the seed 1. */
    public static LogRankTest withDefaults() {
        return new LogRankTest(0.05, 0.95, 1);
    }

    /** Returns a copy with this level. */
    public LogRankTest withAlpha(double newAlpha) {
        return new LogRankTest(SignificanceLevels.checkedAlpha(newAlpha), confidence, seed);
    }

    /** Returns a copy with this confidence for the limits of hazard ratios. */
    public LogRankTest withConfidence(double newConfidence) {
        return new LogRankTest(alpha, SignificanceLevels.checkedConfidence(newConfidence), seed);
    }

    /** Returns a copy whose random permutations start from this seed. */
    public LogRankTest withSeed(long newSeed) {
        return new LogRankTest(alpha, confidence, newSeed);
    }

    /**
     * Compares two samples, which the result names X and Y.
     *
     * @throws NotApplicableException if no failure tells them apart
     */
    public LogRankResult test(Sample x, Sample y) {
        return testTwo(List.of("X", "Y"), List.of(RiskSets.of(x), RiskSets.of(y)), RunContext.create());
    }

    /**
     * Compares all groups of the data.
     *
     * @throws NotApplicableException if there are intervals or only one group, or no failure tells the groups apart
     */
    public LogRankResult test(Dataset data) {
        return test(data, data.groups(), RunContext.create());
    }

    /**
     * Compares the groups named, in that order.
     *
     * @throws NotApplicableException if there are intervals or only one group, or no failure tells the groups apart
     * @throws InvalidInputException if a name is no group's, or comes twice
     */
    public LogRankResult test(Dataset data, List<String> groups, RunContext context) {
        if (data.shapes().contains(DataShape.INTERVALS)) {
            throw new NotApplicableException(
                    "The log-rank test needs the order of the failures, which intervals do not give. Use life-fit.");
        }
        int[] chosen = GroupChoice.indices(data, groups);
        List<String> names = Arrays.stream(chosen).mapToObj(data.groups()::get).toList();
        List<RiskSets> sets =
                Arrays.stream(chosen).mapToObj(RiskSets.byGroup(data)::get).toList();
        return sets.size() == 2 ? testTwo(names, sets, context) : testMany(names, sets, context);
    }

    private LogRankResult testTwo(List<String> names, List<RiskSets> sets, RunContext context) {
        LogRankResult.Pair pair = compare(names, sets, 0, 1, 1, context).orElseThrow(() -> nothingToCompare(sets));
        List<LogRankResult.Group> groups =
                groups(names, sets, g -> sets.get(g).exits().failures() + (g == 0 ? -pair.excess() : pair.excess()));
        boolean differ = SignificanceLevels.rejects(pair.p().value(), alpha);
        String leader = pair.excess() <= 0 ? pair.x() : pair.y();
        return new LogRankResult(
                groups,
                pair.statistic(),
                1,
                pair.chiSquaredP(),
                pair.basis(),
                pair.p(),
                differ,
                List.of(pair),
                leader,
                Optional.of(pair.withFirst(leader)),
                differ);
    }

    private LogRankResult testMany(List<String> names, List<RiskSets> sets, RunContext context) {
        GroupScores scores = new GroupScores(sets);
        if (scores.df() == 0) {
            throw nothingToCompare(sets);
        }
        double statistic = scores.statistic(context);
        double chiSquaredP = SignificanceLevels.chiSquaredTail(statistic, scores.df());
        Optional<PValue> permuted = permute(sets, scores::pooled, statistic, alpha, context);
        PValue p = permuted.orElse(new PValue(chiSquaredP, Computation.APPROXIMATE));
        List<LogRankResult.Group> groups = groups(names, sets, scores::expected);
        List<Integer> bestFirst = IntStream.range(0, groups.size())
                .boxed()
                .sorted(Comparator.comparingDouble((Integer g) -> failuresPerExpected(groups.get(g)))
                        .thenComparingDouble(g -> -groups.get(g).expected()))
                .toList();
        boolean everyPair = sets.size() <= MOST_GROUPS_IN_PAIRS;
        List<LogRankResult.Pair> pairs = everyPair ? allPairs(names, sets, context) : List.of();
        String leader = bestFirst.stream()
                .map(names::get)
                .flatMap(name -> closestIn(pairs, name, names.size()).stream())
                .min(Comparator.comparingDouble(LogRankResult.Pair::doubt))
                .map(LogRankResult.Pair::x)
                .orElse(names.get(bestFirst.get(0)));
        Optional<LogRankResult.Pair> closest =
                everyPair ? closestIn(pairs, leader, names.size()) : closestOfMany(names, sets, bestFirst, context);
        boolean differ = SignificanceLevels.rejects(p.value(), alpha);
        return new LogRankResult(
                groups,
                statistic,
                scores.df(),
                chiSquaredP,
                permuted.isPresent() ? LogRankResult.Basis.PERMUTATION : LogRankResult.Basis.CHI_SQUARED,
                p,
                differ,
                pairs,
                leader,
                closest,
                differ && beats(closest));
    }

    private static double failuresPerExpected(LogRankResult.Group group) {
        return group.expected() > 0 ? group.failures() / group.expected() : Double.POSITIVE_INFINITY;
    }

    private boolean beats(Optional<LogRankResult.Pair> closest) {
        return closest.isPresent() && SignificanceLevels.rejects(closest.get().doubt(), alpha);
    }

    private List<LogRankResult.Pair> allPairs(List<String> names, List<RiskSets> sets, RunContext context) {
        int count = sets.size() * (sets.size() - 1) / 2;
        List<LogRankResult.Pair> pairs = new ArrayList<>();
        for (int x = 0; x < sets.size(); x++) {
            for (int y = x + 1; y < sets.size(); y++) {
                context.progress("Pairs of groups", pairs.size(), count);
                compare(names, sets, x, y, count, context).ifPresent(pairs::add);
            }
        }
        double[] adjusted = SignificanceLevels.holm(
                pairs.stream().mapToDouble(pair -> pair.p().value()).toArray());
        return IntStream.range(0, adjusted.length)
                .mapToObj(i -> pairs.get(i).adjusted(adjusted[i]))
                .toList();
    }

    private static Optional<LogRankResult.Pair> closestIn(List<LogRankResult.Pair> pairs, String leader, int groups) {
        List<LogRankResult.Pair> own = pairs.stream()
                .filter(pair -> pair.x().equals(leader) || pair.y().equals(leader))
                .map(pair -> pair.withFirst(leader))
                .toList();
        return own.size() < groups - 1 ? Optional.empty() : own.stream().max(byDoubt());
    }

    private static Comparator<LogRankResult.Pair> byDoubt() {
        return Comparator.comparingDouble(LogRankResult.Pair::doubt).thenComparingDouble(pair -> -pair.statistic());
    }

    /**
     * Tests the best group against each other until one holds its own. These two-sided tests need no adjustment: all
     * must reject, and a group that is not the best would have to beat the one that is.
     */
    private Optional<LogRankResult.Pair> closestOfMany(
            List<String> names, List<RiskSets> sets, List<Integer> bestFirst, RunContext context) {
        List<LogRankResult.Pair> tested = new ArrayList<>();
        for (int rival : bestFirst.subList(1, bestFirst.size())) {
            context.progress("The best group against each other", tested.size(), bestFirst.size());
            Optional<LogRankResult.Pair> pair = compare(names, sets, bestFirst.get(0), rival, 1, context);
            if (!beats(pair)) {
                return pair;
            }
            tested.add(pair.orElseThrow());
        }
        return tested.stream().max(byDoubt());
    }

    /** Tests two groups as one of so many pairs. It is empty if the statistic has no variance. */
    private Optional<LogRankResult.Pair> compare(
            List<String> names, List<RiskSets> sets, int x, int y, int pairs, RunContext context) {
        PairTable table = new PairTable(sets.get(x), sets.get(y));
        double variance = table.variance();
        if (variance == 0) {
            return Optional.empty();
        }
        double excess = table.excess();
        double statistic = excess * excess / variance;
        double chiSquaredP = SignificanceLevels.chiSquaredTail(statistic, 1);
        Optional<PValue> permuted =
                permute(List.of(sets.get(x), sets.get(y)), table::pooled, statistic, alpha / pairs, context);
        Optional<PValue> smallTest = permuted.or(() -> binomial(table, excess));
        LogRankResult.Basis basis = permuted.isPresent()
                ? LogRankResult.Basis.PERMUTATION
                : smallTest.isPresent() ? LogRankResult.Basis.BINOMIAL : LogRankResult.Basis.CHI_SQUARED;
        PValue p = smallTest.orElse(new PValue(chiSquaredP, Computation.APPROXIMATE));
        return Optional.of(new LogRankResult.Pair(
                names.get(x),
                names.get(y),
                excess,
                statistic,
                chiSquaredP,
                basis,
                p,
                p.value(),
                new CoxLikelihood(table).hazardRatio(confidence),
                CrossingSearch.find(table, names.get(x), names.get(y), pairs)));
    }

    private Optional<PValue> permute(
            List<RiskSets> sets, Supplier<PooledSteps> pooled, double statistic, double level, RunContext context) {
        double units = 0;
        double failures = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (RiskSets set : sets) {
            units += set.exits().units();
            failures += set.exits().failures();
            smallest = Math.min(smallest, (double) set.exits().units());
        }
        return failures * smallest / units < SMALL
                ? PermutationTest.of(pooled.get(), sets).map(test -> test.pValue(statistic, level, seed, context))
                : Optional.empty();
    }

    /**
     * Given the risk sets, X's failures are a sum of independent draws, which varies no more than the binomial with its
     * mean. Unlike the normal curve, that binomial is right about the skew when one group is much the smaller.
     */
    private static Optional<PValue> binomial(PairTable table, double excess) {
        int failures = (int) table.sum(step -> table.isContested(step) ? table.failed(step) : 0);
        int ofX = (int) table.sum(step -> table.isContested(step) ? table.failedX[step] : 0);
        double expected = ofX - excess;
        if (Math.min(expected, failures - expected) >= FEW) {
            return Optional.empty();
        }
        BinomialDistribution law = BinomialDistribution.of(failures, expected / failures);
        double beyond = excess > 0 ? law.survivalProbability(ofX) : law.cumulativeProbability(ofX - 1);
        double midP = Math.min(1, 2 * beyond + law.probability(ofX));
        return Optional.of(new PValue(Math.max(Double.MIN_NORMAL, midP), Computation.APPROXIMATE));
    }

    private static List<LogRankResult.Group> groups(
            List<String> names, List<RiskSets> sets, IntToDoubleFunction expected) {
        return IntStream.range(0, names.size())
                .mapToObj(g -> new LogRankResult.Group(
                        names.get(g),
                        sets.get(g).exits().units(),
                        sets.get(g).exits().failures(),
                        expected.applyAsDouble(g)))
                .toList();
    }

    private static NotApplicableException nothingToCompare(List<RiskSets> sets) {
        return new NotApplicableException(
                sets.stream().allMatch(set -> set.exits().failures() == 0)
                        ? "No unit has failed, so nothing tells the groups apart yet. Let the test run on;"
                                + " survival-curve gives a lower limit on each group's survival."
                        : "No failure tells the groups apart: at each one, either a single group was at risk or every"
                                + " unit failed at once. Watch the groups over the same ages, or record the times more finely.");
    }
}
