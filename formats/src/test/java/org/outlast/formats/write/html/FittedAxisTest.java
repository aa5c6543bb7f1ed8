package org.outlast.formats.write.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.outlast.core.chart.Axis;
import org.outlast.formats.write.html.TickChooser.Room;
import org.outlast.formats.write.html.TickChooser.Tick;

class FittedAxisTest {
    private static final Room PHONE = new Room(40, false);

    private static List<String> labels(Axis axis, double... values) {
        return FittedAxis.fit(axis, values).ticks(PHONE).stream()
                .map(Tick::label)
                .toList();
    }

    @Test
    void labelsAreRound() {
        assertThat(labels(Axis.probability("p"), 0.3)).containsExactly("0", "0.2", "0.4", "0.6", "0.8", "1");
        assertThat(labels(Axis.fromZero("t"), 13_403)).containsExactly("0", "5,000", "10,000");
        assertThat(labels(Axis.linear("r"), 1, 2, 3)).containsExactly("1", "2", "3");
        assertThat(labels(Axis.fromZero("t"), 3e-300)).containsExactly("0", "1e-300", "2e-300", "3e-300");
        assertThat(labels(Axis.log("p"), 0.001, 1)).containsExactly("0.001", "0.01", "0.1", "1");
        assertThat(labels(Axis.weibull("p"), 0.01, 0.99)).contains("1%", "10%", "63.2%", "99%");
    }

    @Test
    void aWeibullLawIsAStraightLineOnWeibullPaper() {
        double[] times = {10, 70, 200};
        double[] failed = Gallery.map(times, t -> 1 - Math.exp(-Math.pow(t / 100, 1.7)));
        FittedAxis x = FittedAxis.fit(Axis.log("t"), times);
        FittedAxis y = FittedAxis.fit(Axis.weibull("p"), failed);
        for (int i = 0; i < times.length; i++) {
            assertThat(y.place(failed[i])).isCloseTo(x.place(times[i]), within(1e-12));
        }
    }

    @Test
    void normalAndLogisticPaperSpaceTheirQuantilesEvenly() {
        // The standard normal law at -2, -1, 0 and 1, and odds of 1/9, 1/3, 1 and 3.
        Map<Axis, double[]> laws = Map.of(
                Axis.normal("p"),
                new double[] {0.0227501319, 0.1586552539, 0.5, 0.8413447461},
                Axis.logistic("p"),
                new double[] {0.1, 0.25, 0.5, 0.75});
        laws.forEach((axis, p) -> {
            FittedAxis y = FittedAxis.fit(axis, p);
            for (int i = 1; i < p.length; i++) {
                assertThat(y.place(p[i]) - y.place(p[i - 1])).isCloseTo(1 / 3.18, within(1e-8));
            }
        });
    }

    @Test
    void anyFiniteValuesHavePlacesAndTrueLabels() {
        double max = Double.MAX_VALUE;
        List<Double> ends = new ArrayList<>(List.of(
                -max, -1.0, 0.0, Double.MIN_VALUE, 1e-320, 1e-300, 0.5, Math.nextDown(1.0), 1.0, 1 + 1e-8, 1e300, max));
        Random random = new Random(3);
        for (int i = 0; i < 14; i++) {
            ends.add(Math.pow(10, 2 * random.nextGaussian()));
        }
        for (Axis axis : List.of(
                Axis.linear("x"),
                Axis.fromZero("x"),
                Axis.log("x"),
                Axis.weibull("x"),
                Axis.normal("x"),
                Axis.logistic("x"))) {
            for (int i = 0; i < ends.size(); i++) {
                for (int j = i; j < ends.size(); j++) {
                    check(axis, ends.get(i), ends.get(j));
                }
            }
        }
    }

    private static void check(Axis axis, double a, double b) {
        FittedAxis ruler = FittedAxis.fit(axis, new double[] {a, b});
        String what = axis + " from " + a + " to " + b;
        for (double value : new double[] {a, b}) {
            assertThat(ruler.shows(value) ? ruler.place(value) : 0).as(what).isBetween(0.0, 1.0);
        }
        List<Tick> ticks = ruler.ticks(PHONE);
        assertThat(ticks).as(what).hasSizeBetween(1, 10);
        for (Tick tick : ticks) {
            assertThat(ruler.place(new BigDecimal(tick.label().replaceAll("[,%]", ""))
                            .movePointLeft(ruler.isPaper() ? 2 : 0)
                            .doubleValue()))
                    .as(what)
                    .isCloseTo(tick.place(), within(1e-4));
        }
    }
}
