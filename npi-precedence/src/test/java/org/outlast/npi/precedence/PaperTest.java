package org.outlast.npi.precedence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outlast.core.data.Sample;
import org.outlast.core.survival.Bounds;

/** The tables, equations and theorems of "Nonparametric predictive precedence testing for two groups". */
class PaperTest {
    private static final Sample FLUID_X = Sample.complete(0.49, 0.64, 0.82, 0.93, 1.08, 1.99, 2.06, 2.15, 2.57, 4.75);
    private static final Sample FLUID_Y = Sample.complete(1.34, 1.49, 1.56, 2.10, 2.12, 3.83, 3.97, 5.13, 7.21, 8.71);

    /** Takes rows of the time, the failures of X and of Y, and the two bounds. */
    private static void assertTable(NpiPrecedence test, String printed) {
        List<PathPoint> path = test.compare().path();
        String[] rows = printed.strip().split("\\s*[;\n]\\s*");
        assertThat(path).hasSize(rows.length);
        assertThat(test.withStopTime(path.get(0).time() / 2).compare().bounds()).isEqualTo(new Bounds(0, 1));
        for (int i = 0; i < rows.length; i++) {
            PathPoint point = path.get(i);
            Bounds bounds = point.bounds();
            double[] row = Arrays.stream(rows[i].split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(new double[] {point.time(), point.failuresX(), point.failuresY(), bounds.lower(), bounds.upper()
                    })
                    .containsExactly(row, within(5e-5));
            assertThat(test.withStopTime(point.time()).compare().bounds()).isEqualTo(bounds);
            assertThat(test.withStopTime(point.time() + 0.01).compare().bounds())
                    .isEqualTo(bounds);
        }
    }

    @Test
    void table31() {
        NpiPrecedence test = NpiPrecedence.of(Sample.complete(1, 2, 3, 10, 11, 12), Sample.complete(4, 5, 6, 7, 8, 9));
        assertTable(test, """
                1 1 0 0.1224 1; 2 2 0 0.2449 1; 3 3 0 0.3673 1; 4 3 1 0.3673 0.9388
                5 3 2 0.3673 0.8776; 6 3 3 0.3673 0.8163; 7 3 4 0.3673 0.7551; 8 3 5 0.3673 0.6939
                9 3 6 0.3673 0.6327; 10 4 6 0.3673 0.6327; 11 5 6 0.3673 0.6327; 12 6 6 0.3673 0.6327
                """);
        assertThat(test.compare().decidedAt()).isEmpty();
    }

    @Test
    void table42() {
        NpiPrecedence test = NpiPrecedence.of(FLUID_X, FLUID_Y);
        assertTable(test, """
                0.49 1 0 0.0826 1; 0.64 2 0 0.1653 1; 0.82 3 0 0.2479 1; 0.93 4 0 0.3306 1; 1.08 5 0 0.4132 1
                1.34 5 1 0.4132 0.9587; 1.49 5 2 0.4132 0.9174; 1.56 5 3 0.4132 0.8760; 1.99 6 3 0.4711 0.8760
                2.06 7 3 0.5289 0.8760; 2.10 7 4 0.5289 0.8512; 2.12 7 5 0.5289 0.8264; 2.15 8 5 0.5702 0.8264
                2.57 9 5 0.6116 0.8264; 3.83 9 6 0.6116 0.8182; 3.97 9 7 0.6116 0.8099; 4.75 10 7 0.6364 0.8099
                5.13 10 8 0.6364 0.8099; 7.21 10 9 0.6364 0.8099; 8.71 10 10 0.6364 0.8099
                """);
        assertThat(test.compare().decidedAt()).hasValue(2.06);
        assertThat(test.withStopAfter(4).compare().bounds()).isEqualTo(new Bounds(64.0 / 121, 103.0 / 121));
    }

    @Test
    void equations35To38() {
        Sample early = Sample.complete(1, 2, 3, 4);
        Sample late = Sample.complete(11, 12, 13, 14, 15, 16);
        for (int stop = 0; stop <= 17; stop++) {
            int failures = Math.min(stop, 4);
            assertThat(NpiPrecedence.of(late, early)
                            .withStopTime(stop)
                            .compare()
                            .bounds())
                    .isEqualTo(new Bounds(0, (35 - 6 * failures) / 35.0));
            assertThat(NpiPrecedence.of(early, late)
                            .withStopTime(stop)
                            .compare()
                            .bounds())
                    .isEqualTo(new Bounds(6 * failures / 35.0, 1));
        }
    }

    @Test
    void theorems31And32AndConjugacy() {
        Random random = new Random(31);
        for (int trial = 0; trial < 60; trial++) {
            double[] x = random.doubles(1 + random.nextInt(60)).toArray();
            double[] y = random.doubles(1 + random.nextInt(60)).toArray();
            List<PathPoint> path = NpiPrecedence.of(Sample.complete(x), Sample.complete(y))
                    .compare()
                    .path();
            List<PathPoint> reversed = NpiPrecedence.of(Sample.complete(y), Sample.complete(x))
                    .compare()
                    .path();
            PathPoint before = new PathPoint(0, 0, 0, new Bounds(0, 1));
            for (int i = 0; i < path.size(); i++) {
                PathPoint point = path.get(i);
                Bounds bounds = point.bounds();
                assertThat(bounds).isEqualTo(theorem31(x, y, point.time()));
                assertThat(bounds.lower() + reversed.get(i).bounds().upper()).isCloseTo(1, within(3e-16));

                boolean ofX = point.failuresX() > before.failuresX();
                assertThat(Double.compare(bounds.lower(), before.bounds().lower()))
                        .isEqualTo(ofX && point.failuresY() < y.length ? 1 : 0);
                assertThat(Double.compare(bounds.upper(), before.bounds().upper()))
                        .isEqualTo(!ofX && point.failuresX() < x.length ? -1 : 0);
                before = point;
            }
        }
    }

    private static Bounds theorem31(double[] x, double[] y, double stop) {
        double[] seenX = Arrays.stream(x).filter(time -> time <= stop).toArray();
        double[] seenY = Arrays.stream(y).filter(time -> time <= stop).toArray();
        long pairs = IntStream.range(0, seenX.length * seenY.length)
                .filter(i -> seenX[i % seenX.length] < seenY[i / seenX.length])
                .count();
        double all = (x.length + 1.0) * (y.length + 1);
        long runningY = y.length - seenY.length;
        return new Bounds(
                (pairs + seenX.length * runningY) / all,
                (pairs + seenY.length + (x.length + 1) * (runningY + 1)) / all);
    }
}
