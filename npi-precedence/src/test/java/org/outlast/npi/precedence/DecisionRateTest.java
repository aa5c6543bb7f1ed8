package org.outlast.npi.precedence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collection;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;
import org.outlast.core.survival.Bounds;

/** How often identical designs end decided, which is why a decision is never offered as proof. */
class DecisionRateTest {
    private static final int TRIALS = 2000;

    /** A complete test ends decided if either Mann-Whitney count is above (n+1)²/2. The rates are from R's pwilcox. */
    @ParameterizedTest
    @CsvSource({"5, 0.2222", "10, 0.4359", "30, 0.6543"})
    void identicalPairsOftenEndDecided(int units, double exactRate) {
        SplittableRandom random = new SplittableRandom(units);
        double decided = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Sample x = Sample.complete(random.doubles(units).toArray());
            Sample y = Sample.complete(random.doubles(units).toArray());
            decided += NpiPrecedence.of(x, y).compare().decidedAt().isPresent() ? 1 : 0;
        }
        assertThat(decided / TRIALS).isCloseTo(exactRate, within(0.03));
    }

    @ParameterizedTest
    @CsvSource({"10, 0.05", "30, 0.3"})
    void threeIdenticalGroupsOftenGiveAStrongIndication(int units, double leastRate) {
        SplittableRandom random = new SplittableRandom(units);
        double strong = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Dataset.Builder data = Dataset.builder();
            for (int i = 0; i < 3 * units; i++) {
                data.add(random.nextDouble(), Outcome.failed().inGroup("g" + i % 3));
            }
            Collection<Bounds> all =
                    NpiSelection.of(data.build()).longestLived().values();
            double highestLower = all.stream().mapToDouble(Bounds::lower).max().orElseThrow();
            strong += all.stream().filter(one -> one.upper() >= highestLower).count() == 1 ? 1 : 0;
        }
        assertThat(strong / TRIALS).isGreaterThan(leastRate);
    }
}
