package org.outlast.life.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outlast.core.RunContext;
import org.outlast.life.prediction.ParameterGrid.Node;

/** The distribution of one group's failures in one period: a sum of binomials, averaged over the parameters. */
public final class PredictedCount {
    /** The trapezoid rule is good to about 1e-5 while the mean moves by less than this many standard deviations a step. */
    private static final double LONGEST_STEP = 1.3;

    private static final int MOST_FINER_IN_A = 8;
    private static final int MOST_FINER_IN_B = 4;

    private final List<BinomialSum> counts = new ArrayList<>();
    private final double[] weights;
    private final long units;
    private final boolean approximate;

    private PredictedCount(
            ParameterGrid grid, List<Node> nodes, FleetExposure exposure, boolean coarse, RunContext context) {
        double peak = nodes.stream().mapToDouble(Node::logWeight).max().orElseThrow();
        List<Node> kept = nodes.stream()
                .filter(node -> node.logWeight() > peak - grid.depth())
                .toList();
        double total = kept.stream()
                .mapToDouble(node -> Math.exp(node.logWeight() - peak))
                .sum();
        weights = new double[kept.size()];
        double bySeries = 0;
        for (int i = 0; i < weights.length; i++) {
            context.checkCancelled();
            Node node = kept.get(i);
            weights[i] = Math.exp(node.logWeight() - peak) / total;
            counts.add(exposure.count(grid.law(), grid.terms().centre(), node.a(), node.b()));
            bySeries += counts.get(i).isExact() ? 0 : weights[i];
        }
        units = exposure.units();
        approximate = coarse || bySeries > 0.1;
    }

    /** Returns the distribution, on nodes as close as its sharpness needs; empty if the weight does not die out. */
    public static Optional<PredictedCount> of(ParameterGrid grid, FleetExposure exposure, RunContext context) {
        return grid.slices(1, 1).flatMap(coarse -> {
            double[] steps = longestSteps(grid, coarse, exposure);
            int inA = (int) Math.max(1, Math.min(MOST_FINER_IN_A, Math.ceil(steps[0] / LONGEST_STEP)));
            int inB = (int) Math.max(1, Math.min(MOST_FINER_IN_B, Math.ceil(steps[1] / LONGEST_STEP)));
            boolean tooCoarse = steps[0] > inA * LONGEST_STEP;
            return (inA * inB == 1 ? Optional.of(coarse) : grid.slices(inA, inB))
                    .map(slices -> new PredictedCount(
                            grid, slices.stream().flatMap(List::stream).toList(), exposure, tooCoarse, context));
        });
    }

    /** Returns how many standard deviations the mean count moves between the nodes that matter, along a and along b. */
    private static double[] longestSteps(ParameterGrid grid, List<List<Node>> slices, FleetExposure exposure) {
        double peak = slices.stream()
                .flatMap(List::stream)
                .mapToDouble(Node::logWeight)
                .max()
                .orElseThrow();
        double floor = peak - (grid.depth() - 9);
        double[] longest = new double[2];
        List<Node> ridge = new ArrayList<>();
        for (List<Node> slice : slices) {
            List<Node> heavy =
                    slice.stream().filter(node -> node.logWeight() > floor).toList();
            longest[0] = Math.max(longest[0], longestStep(grid, heavy, exposure));
            heavy.stream()
                    .max((one, other) -> Double.compare(one.logWeight(), other.logWeight()))
                    .ifPresent(ridge::add);
        }
        longest[1] = longestStep(grid, ridge, exposure);
        return longest;
    }

    private static double longestStep(ParameterGrid grid, List<Node> path, FleetExposure exposure) {
        List<BinomialSum.Cumulants> along = path.stream()
                .map(node -> exposure.cumulants(grid.law(), grid.terms().centre(), node.a(), node.b()))
                .toList();
        double longest = 0;
        for (int i = 1; i < along.size(); i++) {
            double variance = (along.get(i).variance() + along.get(i - 1).variance()) / 2 + 0.25;
            longest = Math.max(
                    longest, Math.abs(along.get(i).mean() - along.get(i - 1).mean()) / Math.sqrt(variance));
        }
        return longest;
    }

    /** Says whether the counts are so large that the probabilities are good to only about 0.001. */
    public boolean isApproximate() {
        return approximate;
    }

    /** Returns the probability of this count or fewer. */
    public double atMost(long count) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * counts.get(i).atMost(count);
        }
        return count < 0 ? 0 : count >= units ? 1 : Math.max(0, Math.min(1, sum));
    }

    /** Returns the smallest count whose cumulative probability reaches this one. */
    public long quantile(double probability) {
        long below = -1;
        long reached = units;
        while (reached - below > 1) {
            long middle = below + (reached - below) / 2;
            if (atMost(middle) >= probability) {
                reached = middle;
            } else {
                below = middle;
            }
        }
        return reached;
    }
}
