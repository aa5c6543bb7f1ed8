package org.outlast.nonparametric;

import java.util.SplittableRandom;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;

/** Ways to inspect units whose mean life is 1. */
enum Inspections {
    /** Every unit at 0.25, 0.5 and so on up to 2. */
    SAME_AGES,
    /** Each unit once, at one of those ages. */
    ONCE_AT_SHARED_AGES,
    /** Each unit at random ages of its own, 0.25 apart on average. */
    OWN_AGES,
    /** Each unit once, at an age of its own. */
    ONCE_AT_OWN_AGE;

    Dataset draw(SplittableRandom random, int units) {
        Dataset.Builder data = Dataset.builder();
        for (int unit = 0; unit < units; unit++) {
            double life = Lifetimes.exponential(random);
            double left = 0;
            double right = next(0, random);
            while (right < life) {
                left = right;
                right = next(left, random);
            }
            data.addInterval(left, right, Double.isFinite(right) ? Outcome.failed() : Outcome.censored(), 1);
        }
        return data.build();
    }

    private double next(double last, SplittableRandom random) {
        double age = switch (this) {
            case SAME_AGES -> last + 0.25;
            case ONCE_AT_SHARED_AGES -> last > 0 ? 3 : 0.25 * (1 + random.nextInt(8));
            case OWN_AGES -> last + 0.5 * (1 - random.nextDouble());
            case ONCE_AT_OWN_AGE -> last > 0 ? 3 : 2 * (1 - random.nextDouble());
        };
        return age <= 2 ? age : Double.POSITIVE_INFINITY;
    }
}
