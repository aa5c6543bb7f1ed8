package org.outlast.nonparametric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.outlast.core.RunContext;
import org.outlast.core.report.Computation;

/**
 * The distribution of the log-rank statistic when the units, with their times and statuses, are dealt to the groups at
 * random. Each deal has its own variance, which keeps the test near its level when the groups are censored unequally
 * (Neuhaus, "Conditional rank tests for the two-sample problem under random censorship").
 *
 * <p>Units are dealt in the order in which they leave. Those that outlast the last failure are all alike and need no
 * dealing, so the cost follows the units that left before it.
 */
final class PermutationTest {
    /** Besag and Clifford's rule stops at this many draws as extreme as the data: a standard error under 7% of p. */
    private static final int ENOUGH_EXTREME = 200;

    private static final int MOST_ENUMERATED = 200_000;
    private static final int MOST_GROUPS = 20;

    /** The most units to deal in one draw, times the groups less one. */
    private static final int MOST_WORK_A_DRAW = 5_000;

    private static final long MOST_WORK = 500_000_000;

    private final int[] sizes;
    private final int units;
    private final int dealt;

    /** For each unit dealt, and then for any survivor: whether it failed, less the cumulative hazard at its time. */
    private final double[] score;

    /** Likewise, the cumulative variance weight. */
    private final double[] weight;

    /** Likewise, the cumulative variance weight times the number at risk. */
    private final double[] exposure;

    private PermutationTest(PooledSteps pooled, int[] sizes) {
        this.sizes = sizes;
        units = Arrays.stream(sizes).sum();
        dealt = units - pooled.survivors();
        score = new double[dealt + 1];
        weight = new double[dealt + 1];
        exposure = new double[dealt + 1];
        double hazard = 0;
        double weights = 0;
        double exposures = 0;
        for (int step = 0; step < pooled.steps(); step++) {
            hazard += pooled.hazard(step);
            weights += pooled.varianceWeight(step);
            exposures += pooled.varianceWeight(step) * pooled.atRisk[step];
            int from = units - pooled.atRisk[step];
            int to = step + 1 < pooled.steps() ? units - pooled.atRisk[step + 1] : dealt + 1;
            Arrays.fill(score, from, to, -hazard);
            Arrays.fill(score, from, from + pooled.failed[step], 1 - hazard);
            Arrays.fill(weight, from, to, weights);
            Arrays.fill(exposure, from, to, exposures);
        }
    }

    /** Returns the test for groups without late entry, or empty if it would take too long. */
    static Optional<PermutationTest> of(PooledSteps pooled, List<RiskSets> groups) {
        // Sorted, so that the names of the groups change no draw.
        int[] sizes = groups.stream()
                .mapToInt(set -> (int) set.exits().units())
                .sorted()
                .toArray();
        long dealt = Arrays.stream(sizes).sum() - (long) pooled.survivors();
        return sizes.length <= MOST_GROUPS
                        && dealt * (sizes.length - 1) <= MOST_WORK_A_DRAW
                        && groups.stream().allMatch(set -> set.entries() == null)
                ? Optional.of(new PermutationTest(pooled, sizes))
                : Optional.empty();
    }

    /** Returns the chance of a statistic at least as large, with enough draws to fall well under the level given. */
    PValue pValue(double statistic, double level, long seed, RunContext context) {
        double least = statistic * (1 - 1e-9) - 1e-12;
        if (sizes.length == 2 && deals() <= MOST_ENUMERATED) {
            // With equal groups the deals that give the first unit to Y mirror those that give it to X.
            double chance = sizes[0] == sizes[1]
                    ? enumerate(1, sizes[0] - 1, score[0], gain(0, sizes[0]), least)
                    : enumerate(0, sizes[0], 0, 0, least);
            return new PValue(Math.min(1, chance), Computation.EXACT);
        }
        double wanted = Math.max(9_999, Math.ceil(5 / level));
        long most = (long) Math.min(wanted, (double) MOST_WORK / (dealt * (sizes.length - 1)));
        // With the same draws for all data, their one error would shift the level of every stratum of like design.
        SplittableRandom random = new SplittableRandom(31 * seed + Float.floatToIntBits((float) statistic));
        int extreme = 0;
        for (long draw = 1; draw <= most; draw++) {
            context.checkCancelled();
            extreme += (sizes.length == 2 ? drawTwo(random) : drawMany(random)) >= least ? 1 : 0;
            if (extreme == ENOUGH_EXTREME) {
                return new PValue((double) extreme / draw, Computation.SIMULATED);
            }
        }
        return new PValue((extreme + 1.0) / (most + 1), Computation.SIMULATED);
    }

    /** Counts the ways to choose the smaller group's units among those dealt, as far as the limit. */
    private double deals() {
        double total = 0;
        double ways = 1;
        for (int chosen = 0; chosen <= Math.min(dealt, sizes[0]) && total <= MOST_ENUMERATED; chosen++) {
            total += chosen >= dealt - sizes[1] ? ways : 0;
            ways *= (double) (dealt - chosen) / (chosen + 1);
        }
        return total;
    }

    /** Returns the chance of an extreme statistic when {@code left} of the units from {@code first} on are still X's. */
    private double enumerate(int first, int left, double excess, double variance, double least) {
        double chance = 0;
        double noneYet = 1;
        for (int unit = first; left > 0 && unit < dealt && noneYet > 0; unit++) {
            double next = noneYet * left / (units - unit);
            double newExcess = excess + score[unit];
            double newVariance = variance + gain(unit, left);
            if (left > 1) {
                chance += next * enumerate(unit + 1, left - 1, newExcess, newVariance, least);
            } else if (finish(0, newExcess, newVariance) >= least) {
                chance += next;
            }
            noneYet = left == units - unit ? 0 : noneYet - next;
        }
        return noneYet > 0 && finish(left, excess, variance) >= least ? chance + noneYet : chance;
    }

    /** Returns what a unit adds to X's variance if X has {@code left} at risk with it. */
    private double gain(int unit, long left) {
        return exposure[unit] - weight[unit] * (2 * left - 1);
    }

    private double finish(long survivors, double excess, double variance) {
        double total = excess + survivors * score[dealt];
        double spread = variance + survivors * (exposure[dealt] - weight[dealt] * survivors);
        return spread > 1e-12 * exposure[dealt] ? total * total / spread : 0;
    }

    private double drawTwo(SplittableRandom random) {
        long left = sizes[0];
        double excess = 0;
        double variance = 0;
        for (int unit = 0; unit < dealt; unit++) {
            // 1 or 0 by the sign bit: a branch here would be guessed wrong half of the time.
            long isX = (below(random, units - unit) - left) >>> 63;
            excess += isX * score[unit];
            variance += isX * gain(unit, left);
            left -= isX;
        }
        return finish(left, excess, variance);
    }

    private double drawMany(SplittableRandom random) {
        int groups = sizes.length;
        int[] left = sizes.clone();
        double[] excess = new double[groups];
        double[][] shared = new double[groups][groups];
        for (int unit = 0; unit < dealt; unit++) {
            long place = below(random, units - unit);
            int g = 0;
            for (int h = 0; h < groups - 1; h++) {
                place -= left[h];
                g += (int) (~place >>> 63);
            }
            left[g]--;
            excess[g] += score[unit];
            double[] row = shared[g];
            for (int h = 0; h < groups; h++) {
                row[h] += weight[unit] * left[h];
            }
        }
        // Each row of the covariance sums to 0, and the last group is left out.
        double[][] covariance = new double[groups - 1][groups];
        for (int g = 0; g < groups - 1; g++) {
            excess[g] += left[g] * score[dealt];
            for (int h = 0; h < groups; h++) {
                if (h != g) {
                    covariance[g][h] = -(shared[g][h] + shared[h][g] + weight[dealt] * left[g] * left[h]);
                    covariance[g][g] -= covariance[g][h];
                }
            }
        }
        return new Cholesky(covariance).inverseForm(excess);
    }

    /** Draws a whole number below the bound without dividing. Each has its chance to within 2^-33. */
    private static long below(SplittableRandom random, int bound) {
        return ((random.nextLong() >>> 31) * bound) >>> 33;
    }
}
