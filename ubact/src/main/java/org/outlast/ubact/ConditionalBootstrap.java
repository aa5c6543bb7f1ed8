package org.outlast.ubact;

import org.outlast.core.data.Sample;

/**
 * The null model of a censored sample: a censored unit keeps its censoring time, and a failed unit draws one beyond its
 * own time from the {@link ReverseKaplanMeier} curve.
 *
 * <p>A draw takes linear time, because nothing is sorted. The lives are made in ascending order, the censoring times are
 * shuffled, and each of those is held as its rank among the sample's.
 */
final class ConditionalBootstrap implements NullModel {
    private static final int BUCKETS_PER_TIME = 8;

    /** The distinct censoring times, and last of all infinity. */
    private final double[] limits;

    /** The chance of a censoring time beyond each of the limits. */
    private final double[] beyond;

    /** For each of some even ranges of that chance, a rank no later than the first whose chance is within or below it. */
    private final int[] firstRank;

    /** The rank of each censored unit's time. */
    private final int[] kept;

    /** For each failed unit, the chance of a censoring time no earlier than its own time. */
    private final double[] reached;

    /** Takes the sample's largest time as a number of mean lives. */
    ConditionalBootstrap(Sample sample, double span) {
        CensoringLaw law = ReverseKaplanMeier.of(sample, span);
        kept = new int[(int) sample.censored()];
        reached = new double[(int) sample.failures()];
        limits = new double[ReverseKaplanMeier.censoringTimes(sample) + 1];
        beyond = new double[limits.length];
        int rank = 0;
        int failed = 0;
        int censored = 0;
        for (int step = 0; step < sample.steps(); step++) {
            for (long i = sample.failures(step); i > 0; i--) {
                reached[failed++] = rank == 0 ? 1 : beyond[rank - 1];
            }
            for (long i = sample.censored(step); i > 0; i--) {
                kept[censored++] = rank;
            }
            if (sample.censored(step) > 0) {
                limits[rank] = ReverseKaplanMeier.scaledTime(sample, step, span);
                beyond[rank] = Math.exp(-law.hazardAt(limits[rank]));
                rank++;
            }
        }
        limits[rank] = Double.POSITIVE_INFINITY;
        firstRank = new int[BUCKETS_PER_TIME * limits.length];
        int first = 0;
        for (int bucket = firstRank.length - 1; bucket >= 0; bucket--) {
            while (beyond[first] > (bucket + 1.0) / firstRank.length) {
                first++;
            }
            firstRank[bucket] = first;
        }
    }

    @Override
    public void draw(SimulatedTest test) {
        int[] ranks = shuffledRanks(test.variates);
        int[] censoredAt = new int[limits.length];
        double[] failures = new double[ranks.length];
        int failed = 0;
        double life = 0;
        for (int i = 0; i < ranks.length; i++) {
            life += test.variates.exponential() / (ranks.length - i); // Renyi's spacings
            // The sign bit is 1 for a life beyond its limit. A branch here would be mispredicted half the time.
            int censored = (int) (Double.doubleToRawLongBits(limits[ranks[i]] - life) >>> 63);
            censoredAt[ranks[i]] += censored;
            failures[failed] = life;
            failed += 1 - censored;
        }
        weigh(failures, failed, censoredAt, test.masses);
    }

    private int[] shuffledRanks(VariateStream variates) {
        int[] ranks = new int[kept.length + reached.length];
        for (int i = 0; i < ranks.length; i++) {
            long bits = variates.uniform.nextLong(); // half for the place, half for the censoring time
            int place = (int) (((bits >>> 32) * (i + 1)) >>> 32);
            ranks[i] = ranks[place];
            ranks[place] =
                    i < kept.length ? kept[i] : rankAt((bits & 0xFFFFFFFFL) * 0x1p-32 * reached[i - kept.length]);
        }
        return ranks;
    }

    /** Inverts the censoring law at a chance from 0 to below 1. */
    private int rankAt(double chance) {
        int rank = firstRank[(int) (chance * firstRank.length)];
        while (beyond[rank] > chance) {
            rank++;
        }
        return rank;
    }

    /** Adds the Kaplan-Meier jumps, with what is left on the last censoring time. */
    private void weigh(double[] failures, int failed, int[] censoredAt, WeightedTimes masses) {
        int running = failures.length;
        double left = 1;
        int rank = 0;
        for (int i = 0; i < failed; i++) {
            while (limits[rank] < failures[i]) {
                running -= censoredAt[rank++];
            }
            double jump = left * (1.0 / running--); // the division does not wait for the last jump
            masses.add(failures[i], jump);
            left -= jump;
        }
        if (running > 0) {
            int last = limits.length - 1;
            while (censoredAt[last] == 0) {
                last--;
            }
            masses.add(limits[last], left);
        }
    }
}
