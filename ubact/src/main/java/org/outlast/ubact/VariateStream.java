package org.outlast.ubact;

import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** One seeded stream of random variates, for one thread. */
final class VariateStream {
    /** From this mean on, a binomial count is drawn from its Cornish-Fisher expansion. */
    private static final double LARGE_MEAN = 8;

    final UniformRandomProvider uniform;
    private final ZigguratSampler.Exponential exponential;
    private final ZigguratSampler.NormalizedGaussian normal;

    VariateStream(long seed) {
        // RandomSource would load every generator that it knows, which takes longer than a small test.
        SplittableRandom seeds = new SplittableRandom(seed);
        uniform = new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong());
        exponential = ZigguratSampler.Exponential.of(uniform);
        normal = ZigguratSampler.NormalizedGaussian.of(uniform);
    }

    /** Returns the seed of one of a seed's many unrelated streams. */
    static long branch(long seed, long index) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + index).nextLong();
    }

    double exponential() {
        return exponential.sample();
    }

    double normal() {
        return normal.sample();
    }

    /**
     * Returns how many units survive a cumulative hazard: a binomial count, exact if either outcome is rare, and else
     * with the right mean, variance and skew. Commons RNG has no binomial sampler whose trials can change at each call.
     */
    long survivors(long units, double hazard, double survival) {
        double lost = 1 - survival;
        if (hazard == 0 || survival == 0) {
            return hazard == 0 ? units : 0;
        }
        if (units * lost < LARGE_MEAN) {
            return units - rare(units, Math.exp(-hazard * units), lost / survival);
        }
        if (units * survival < LARGE_MEAN) {
            return rare(units, Math.exp(units * Math.log1p(-survival)), survival / lost);
        }
        double z = normal();
        double deviation = Math.sqrt(units * survival * lost - 1.0 / 12); // rounding adds the twelfth back
        long count = Math.round(units * survival + deviation * z + (lost - survival) * (z * z - 1) / 6);
        return Math.max(0, Math.min(units, count));
    }

    /** Inverts the binomial distribution function, from the chance of a count of 0 and the odds of one trial. */
    private long rare(long trials, double none, double odds) {
        double rest = uniform.nextDouble();
        double chance = none;
        long count = 0;
        while (rest > chance && chance > 0 && count < trials) {
            rest -= chance;
            count++;
            chance *= odds * (trials - count + 1) / count;
        }
        return count;
    }
}
