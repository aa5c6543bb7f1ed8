package org.outlast.masked;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.survival.Bounds;

/**
 * How often the 95% limits hold the unreliability at 0.5 of population a, whose lifetimes are exponential with rate 1.
 * Masking is at random, or adverse: it then hides only a's early failures. Each figure has 2,000 runs of 120 units.
 */
class CoverageTest {
    private static final int RUNS = 2000;
    private static final double TIME = 0.5;
    private static final Outcome A = Outcome.failed().causedBy("a");
    private static final Outcome B = Outcome.failed().causedBy("b");

    @ParameterizedTest
    @CsvSource({
        "WILSON, 0, false, 0.95, 0.98",
        "WALD, 0, false, 0.92, 0.96",
        "CAUTIOUS, 0, false, 0.95, 0.98",
        "WILSON, 0.1, false, 0.95, 0.99",
        "WALD, 0.1, false, 0.93, 0.98",
        "CAUTIOUS, 0.1, false, 0.95, 1",
        "WILSON, 0.8, true, 0, 0.9",
        "WALD, 0.8, true, 0, 0.9",
        "CAUTIOUS, 0.8, true, 0.95, 1"
    })
    void populations(IntervalKind kind, double masking, boolean adverse, double least, double most) {
        double coverage = coverage(MaskedSelection.withDefaults().withInterval(kind), random -> {
            Dataset.Builder data = Dataset.builder().declareCause("a");
            for (int i = 0; i < 120; i++) {
                boolean isA = i % 2 == 0;
                double time = random.nextExponential() * (isA ? 1 : 2);
                data.add(time, outcome(isA, time, masking, adverse, random));
            }
            return data.build();
        });
        assertThat(coverage).isBetween(least, most);
    }

    @ParameterizedTest
    @CsvSource({"0, false, 0.935, 0.965", "0.1, false, 0.95, 1", "0.8, true, 0.95, 1"})
    void seriesUnderRandomCensoring(double masking, boolean adverse, double least, double most) {
        double coverage = coverage(MaskedSelection.withDefaults().withModel(Model.SERIES), random -> {
            Dataset.Builder data = Dataset.builder().declareCause("a");
            for (int i = 0; i < 120; i++) {
                double a = random.nextExponential();
                double time = Math.min(a, 2 * random.nextExponential());
                double withdrawn = 2 * random.nextDouble();
                data.add(
                        Math.min(time, withdrawn),
                        withdrawn < time ? Outcome.censored() : outcome(time == a, time, masking, adverse, random));
            }
            return data.build();
        });
        assertThat(coverage).isBetween(least, most);
    }

    private static Outcome outcome(boolean isA, double time, double masking, boolean adverse, SplittableRandom random) {
        boolean hidden = random.nextDouble() < masking && (!adverse || (isA && time <= TIME));
        return hidden ? Outcome.failed() : isA ? A : B;
    }

    private static double coverage(MaskedSelection rule, Function<SplittableRandom, Dataset> draw) {
        SplittableRandom random = new SplittableRandom(5);
        double truth = 1 - Math.exp(-TIME);
        double covered = 0;
        for (int run = 0; run < RUNS; run++) {
            Bounds limits =
                    rule.select(draw.apply(random), TIME).populations().get(0).limits();
            covered += limits.lower() <= truth && truth <= limits.upper() ? 1 : 0;
        }
        return covered / RUNS;
    }
}
