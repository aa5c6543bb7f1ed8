package org.outlast.npi.precedence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;
import org.outlast.core.survival.Bounds;

class NpiPrecedenceTest {
    private static Sample sample(double[] failures, double... censorings) {
        return Sample.of(failures, censorings);
    }

    @Test
    void takesRandomCensoringAndTies() {
        Precedence result = NpiPrecedence.of(sample(new double[] {1, 3, 6}, 4), sample(new double[] {2, 3, 5}, 7))
                .compare();
        assertThat(result.bounds()).isEqualTo(new Bounds(3.0 / 10, 37.0 / 50));
        assertThat(result.tiedPairs()).isEqualTo(1);
        assertThat(result.outlook()).isEmpty();
    }

    /** With every X before every Y, r failures give r m / ((n+1)(m+1)), which is 1/2 at r = m+1 when n = 2m-1. */
    @Test
    void aBoundOfExactlyOneHalfIsNotADecision() {
        for (int m = 3; m < 150; m++) {
            Dataset.Builder early = Dataset.builder();
            for (int time = 1; time < 2 * m; time++) {
                early.add(time, Outcome.failed());
            }
            Sample x = early.build().pooled();
            Sample y = Dataset.builder().add(1000, Outcome.failed(), m).build().pooled();
            Precedence forward = NpiPrecedence.of(x, y).compare();
            Precedence backward = NpiPrecedence.of(y, x).compare();
            assertThat(forward.path().get(m).bounds().lower()).isEqualTo(0.5);
            assertThat(backward.path().get(m).bounds().upper()).isEqualTo(0.5);
            assertThat(forward.decidedAt()).hasValue(m + 2);
            assertThat(backward.decidedAt()).hasValue(m + 2);
        }
    }

    @Test
    void oneUnitInHundredsOfMillionsTipsTheDecision() {
        long m = 300_000_000;
        Sample x = Dataset.builder()
                .add(1, Outcome.failed(), m + 1)
                .add(2, Outcome.failed())
                .add(3, Outcome.censored(), m - 3)
                .build()
                .pooled();
        Sample y = Dataset.builder().add(3, Outcome.censored(), m).build().pooled();
        Precedence result = NpiPrecedence.of(x, y).compare();
        assertThat(result.path().get(0).bounds()).isEqualTo(new Bounds(0.5, 1));
        assertThat(result.decidedAt()).hasValue(2);
    }

    @Test
    void stoppingAtATiedFailureSeesTheWholeTie() {
        NpiPrecedence test = NpiPrecedence.of(Sample.complete(1, 2, 5), Sample.complete(2, 2, 6));
        assertThat(test.withStopAfter(1).compare().path())
                .last()
                .isEqualTo(new PathPoint(2, 2, 2, new Bounds(0.25, 0.875)));
    }

    @Test
    void outlookNeedsOneStoppingTime() {
        Sample x = sample(new double[] {1}, 5, 5);
        assertThat(NpiPrecedence.of(x, sample(new double[] {2}, 5, 5)).compare().outlook())
                .hasValue(new Outlook(5, 7.0 / 16, 10.0 / 16));
        NpiPrecedence progressive = NpiPrecedence.of(x, sample(new double[] {2}, 3, 5));
        assertThat(progressive.compare().outlook()).isEmpty();
        assertThat(progressive.withStopTime(5).compare().outlook()).isPresent();
        assertThat(progressive.withStopTime(6).compare().outlook()).isEmpty();
        assertThat(new Outlook(5, 0.5, 0.5).canDecide()).isFalse();
    }

    @Test
    void refusesImpossibleStops() {
        NpiPrecedence test = NpiPrecedence.of(Sample.complete(1), Sample.complete(2));
        assertThatThrownBy(() -> test.withStopTime(-1)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> test.withStopTime(Double.NaN)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> test.withStopAfter(2)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void stopsWhenInterrupted() {
        NpiPrecedence test = NpiPrecedence.of(Sample.complete(1), Sample.complete(2));
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(test::compare).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
