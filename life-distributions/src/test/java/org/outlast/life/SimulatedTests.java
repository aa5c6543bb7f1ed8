package org.outlast.life;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;

/** Ways to observe Weibull lives of scale 1. */
public enum SimulatedTests {
    COMPLETE,
    /** At the failure of half the units. */
    STOPPED_EARLY,
    /** At exponential times, which censor about a third. */
    RANDOMLY_CENSORED,
    /** At the time by which a fifth fail. */
    HEAVILY_CENSORED,
    ROUNDED_UP,
    ROUNDED_DOWN,
    /** Every 0.25 up to 1.5. */
    INSPECTED,
    /** From ages spread evenly up to 0.5, and randomly censored. */
    LATE_ENTRY;

    public static double life(RandomGenerator random, double shape) {
        return Math.pow(random.nextExponential(), 1 / shape);
    }

    public Dataset draw(RandomGenerator random, int units, double shape) {
        Dataset.Builder data = Dataset.builder();
        addTo(data, "all", random, units, shape, 1);
        return data.build();
    }

    public void addTo(
            Dataset.Builder data, String group, RandomGenerator random, int units, double shape, double scale) {
        Outcome failed = Outcome.failed().inGroup(group);
        Outcome running = Outcome.censored().inGroup(group);
        double[] lives = new double[units];
        Arrays.setAll(lives, i -> scale * life(random, shape));
        Arrays.sort(lives);
        for (double life : lives) {
            double end = switch (this) {
                case STOPPED_EARLY -> lives[(units - 1) / 2];
                case RANDOMLY_CENSORED, LATE_ENTRY -> 2 * random.nextExponential();
                case HEAVILY_CENSORED -> Math.pow(-Math.log(0.8), 1 / shape);
                case INSPECTED -> 1.5;
                default -> Double.POSITIVE_INFINITY;
            };
            if (this == LATE_ENTRY) {
                double entry = random.nextDouble() / 2;
                double time =
                        scale * Math.pow(Math.pow(entry / scale, shape) + Math.pow(life / scale, shape), 1 / shape);
                boolean seen = time <= entry + end;
                data.addLate(
                        entry,
                        seen ? time : entry + end,
                        seen ? time : Double.POSITIVE_INFINITY,
                        seen ? failed : running,
                        1);
            } else if (life > end) {
                data.add(end, running);
            } else if (this == INSPECTED) {
                data.addInterval(Math.floor(life * 4) / 4, Math.floor(life * 4) / 4 + 0.25, failed, 1);
            } else {
                double rounded = (this == ROUNDED_UP ? Math.ceil(life * 10) : Math.floor(life * 10)) / 10;
                data.add(this == ROUNDED_UP || this == ROUNDED_DOWN ? rounded : life, failed);
            }
        }
    }
}
