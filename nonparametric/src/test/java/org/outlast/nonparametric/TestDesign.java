package org.outlast.nonparametric;

import java.util.SplittableRandom;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;

/** Ways to run a life test on units whose mean life is 1. */
enum TestDesign {
    COMPLETE,
    /** Stopped when 40% are expected to have failed. */
    STOPPED_EARLY,
    /** A third are withdrawn at random. */
    RANDOMLY_CENSORED,
    /** Four in five are withdrawn at random. */
    HEAVILY_CENSORED,
    /** Two in three of the first group are withdrawn at random, and none of the others. */
    UNEQUALLY_CENSORED,
    /** Times are rounded up to a tenth. */
    ROUNDED_UP,
    ROUNDED_DOWN,
    /** Times are rounded up to a half. */
    COARSELY_ROUNDED,
    /** Units enter at ages up to 1, and are watched for up to 2 more. */
    LATE_ENTRY;

    /** Returns groups of these sizes, of which the first fails so many times as fast as the others. */
    Dataset draw(SplittableRandom random, double hazardRatio, int... sizes) {
        Dataset.Builder data = Dataset.builder();
        for (int g = 0; g < sizes.length; g++) {
            Outcome failed = Outcome.failed().inGroup(Lifetimes.name(g));
            Outcome censored = Outcome.censored().inGroup(Lifetimes.name(g));
            for (int unit = 0; unit < sizes[g]; unit++) {
                double entry = this == LATE_ENTRY ? random.nextDouble() : 0;
                double life = recorded(entry + Lifetimes.exponential(random) / (g == 0 ? hazardRatio : 1));
                double end = entry + watchedFor(random, g);
                if (life <= end) {
                    data.addLate(entry, life, life, failed, 1);
                } else {
                    data.addLate(entry, end, Double.POSITIVE_INFINITY, censored, 1);
                }
            }
        }
        return data.build();
    }

    private double recorded(double life) {
        return switch (this) {
            case ROUNDED_UP -> Math.ceil(life * 10) / 10;
            case ROUNDED_DOWN -> Math.floor(life * 10) / 10;
            case COARSELY_ROUNDED -> Math.ceil(life * 2) / 2;
            default -> life;
        };
    }

    private double watchedFor(SplittableRandom random, int group) {
        return switch (this) {
            case STOPPED_EARLY -> 0.5;
            case RANDOMLY_CENSORED -> 2 * Lifetimes.exponential(random);
            case HEAVILY_CENSORED -> Lifetimes.exponential(random) / 4;
            case UNEQUALLY_CENSORED -> group == 0 ? Lifetimes.exponential(random) / 2 : Double.POSITIVE_INFINITY;
            case LATE_ENTRY -> 2 * (1 - random.nextDouble());
            default -> Double.POSITIVE_INFINITY;
        };
    }
}
