package org.outlast.npi.competingrisks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;

/** How often two equally likely modes give an indication, which is why none is offered as a test. */
class IndicationRateTest {
    private static final int TRIALS = 2000;

    /** With two modes the lower bound is about a binomial share, and strong means that it passes 1/2. */
    @ParameterizedTest
    @CsvSource({"10, 0.1, 0.4", "30, 0.35, 0.55", "200, 0.6, 0.75"})
    void equalModesOftenGiveAStrongIndication(int units, double least, double most) {
        SplittableRandom random = new SplittableRandom(units);
        Outcome[] modes = {Outcome.failed().causedBy("a"), Outcome.failed().causedBy("b")};
        List<Indication> found = new ArrayList<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            Dataset.Builder data = Dataset.builder().declareCause("a").declareCause("b");
            for (int i = 0; i < units; i++) {
                data.add(i, modes[random.nextInt(2)]);
            }
            found.add(NpiCompetingRisks.of(data.build()).nextFailure().indication());
        }
        assertThat((double) Collections.frequency(found, Indication.STRONG) / TRIALS)
                .isBetween(least, most);
        assertThat(Collections.frequency(found, Indication.NONE)).isLessThan(TRIALS / 100);
    }
}
