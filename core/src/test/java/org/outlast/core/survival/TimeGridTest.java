package org.outlast.core.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.outlast.core.data.Sample;

class TimeGridTest {
    private static double step(double... times) {
        return TimeGrid.of(times).orElseThrow().step();
    }

    private static DoubleStream lives(Random random, int count) {
        return random.doubles(count).map(u -> -Math.log1p(-u));
    }

    @Test
    void findsTheStepInAnyUnit() {
        Random random = new Random(1);
        for (double step : new double[] {0.1, 7, 250, 0.0937, Math.PI * 1e-80, 3e120}) {
            for (int count : new int[] {15, 100, 20_000}) {
                double[] up =
                        lives(random, count).map(t -> Math.ceil(10 * t) * step).toArray();
                double[] down =
                        lives(random, count).map(t -> Math.floor(10 * t) * step).toArray();
                assertThat(step(up)).isCloseTo(step, withinPercentage(1e-8));
                assertThat(step(down)).isCloseTo(step, withinPercentage(1e-8));
            }
        }
    }

    @Test
    void needsNeitherTiesNorNeighbours() {
        assertThat(step(91, 700, 1477)).isEqualTo(7);
        assertThat(step(0.3, 1.2, 0.8, 2.5)).isEqualTo(0.1);
        assertThat(step(100, 300)).isEqualTo(100);
    }

    @Test
    void findsDaysWrittenAsWeeks() {
        assertThat(step(6, 6.143, 7.286, 8.714, 9.429, 9.857, 10.143, 11.571, 11.714))
                .isCloseTo(1.0 / 7, withinPercentage(0.01));
    }

    @Test
    void findsMidpoints() {
        assertThat(step(5, 15, 25, 35, 55, 65, 95, 125)).isEqualTo(10);
    }

    @Test
    void aStrayTimeDoesNotHideTheGridOfTheTies() {
        assertThat(step(1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2.37, 3, 3, 3, 4, 4, 5, 6, 9))
                .isEqualTo(1);
        assertThat(step(10, 10, 13, 17, 20, 20, 24, 30, 30, 41)).isEqualTo(1);
    }

    @Test
    void ignoresCensoringTimes() {
        Sample sample = Sample.of(new double[] {250, 750, 1000}, new double[] {333.3, 1234});
        assertThat(TimeGrid.of(sample).orElseThrow().step()).isEqualTo(250);
    }

    @Test
    void timesThatWereNotRoundedHaveNone() {
        Random random = new Random(2);
        for (int trial = 0; trial < 1000; trial++) {
            assertThat(TimeGrid.of(lives(random, 2 + trial % 20).toArray())).isEmpty();
        }
        assertThat(TimeGrid.of(lives(random, 100_000).toArray())).isEmpty();
        assertThat(TimeGrid.of()).isEmpty();
        assertThat(TimeGrid.of(5, 5, 5)).isEmpty();
    }

    @Test
    void theStepBeforeEndsAtZero() {
        TimeGrid grid = TimeGrid.of(0, 0.1 + 0.2, 0.6, 0.9).orElseThrow();
        assertThat(grid.before(0)).isZero();
        assertThat(grid.before(0.1 + 0.2)).isZero();
        assertThat(grid.before(0.6)).isEqualTo(0.3);
        assertThat(grid.after(0)).isEqualTo(0.3);
    }
}
