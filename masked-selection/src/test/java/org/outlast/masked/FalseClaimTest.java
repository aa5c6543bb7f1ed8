package org.outlast.masked;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;

/** How often a claim is made of identical exponential populations whose reliability is just the one required. */
class FalseClaimTest {
    private static final int TRIALS = 2000;

    /** The 2.5% that an upper 95% limit allows, and two standard errors of its estimate. */
    private static final double MOST = 0.032;

    /** The chances of a claim by the simultaneous limits, by the choice's own, and of its limits lying below all others. */
    private record Rates(double good, double goodAlone, double separated) {}

    private static Rates simulate(
            MaskedSelection rule, double time, double reliability, Function<SplittableRandom, Dataset> draw) {
        SplittableRandom random = new SplittableRandom(7);
        double good = 0;
        double goodAlone = 0;
        double separated = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Selection selection = rule.select(draw.apply(random), time);
            double upper = selection.best().get(0).limits().upper();
            good += selection.good(reliability).isEmpty() ? 0 : 1;
            goodAlone += upper < 1 - reliability ? 1 : 0;
            separated += selection.populations().stream()
                                    .filter(one -> one.limits().lower() <= upper)
                                    .count()
                            == 1
                    ? 1
                    : 0;
        }
        return new Rates(good / TRIALS, goodAlone / TRIALS, separated / TRIALS);
    }

    private static Outcome[] causes(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Outcome.failed().causedBy("c" + i))
                .toArray(Outcome[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "8, WILSON, 0.8, 0",
        "8, WALD, 0.8, 0",
        "8, WALD, 0.97, 0",
        "8, WILSON, 0.8, 0.1",
        "2, WILSON, 0.8, 0",
        "2, CAUTIOUS, 0.8, 0"
    })
    void populationsOfSixtyUnits(int count, IntervalKind kind, double reliability, double masking) {
        Outcome[] causes = causes(count);
        Rates rates = simulate(
                MaskedSelection.withDefaults().withInterval(kind), -Math.log(reliability), reliability, random -> {
                    Dataset.Builder data = Dataset.builder();
                    for (int i = 0; i < 60 * count; i++) {
                        data.add(
                                random.nextExponential(),
                                random.nextDouble() < masking ? Outcome.failed() : causes[i % count]);
                    }
                    return data.build();
                });
        assertThat(rates.good()).isLessThan(MOST);
        assertThat(rates.separated()).isLessThan(MOST);
        assertThat(rates.goodAlone()).isGreaterThan(count == 8 && masking == 0 ? 2 * MOST : -1);
    }

    @ParameterizedTest
    @CsvSource({"8, 0.9", "8, 0.8", "2, 0.8", "2, 0.5"})
    void componentsInSeriesInThreeHundredCensoredUnits(int count, double reliability) {
        Outcome[] causes = causes(count);
        Rates rates = simulate(
                MaskedSelection.withDefaults().withModel(Model.SERIES), -Math.log(reliability), reliability, random -> {
                    Dataset.Builder data = Dataset.builder();
                    for (int i = 0; i < 300; i++) {
                        double life = random.nextExponential() / count;
                        double withdrawn = 2 * random.nextDouble();
                        data.add(
                                Math.min(life, withdrawn),
                                withdrawn < life ? Outcome.censored() : causes[random.nextInt(count)]);
                    }
                    return data.build();
                });
        assertThat(rates.good()).isLessThan(MOST);
        assertThat(rates.separated()).isLessThan(MOST);
    }
}
