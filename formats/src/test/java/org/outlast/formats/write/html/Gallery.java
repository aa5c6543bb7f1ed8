package org.outlast.formats.write.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Chart;
import org.outlast.core.chart.IntervalChart;
import org.outlast.core.chart.IntervalChart.Interval;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.report.Report;
import org.outlast.formats.write.Samples;

/** Charts of every shape and scale, and those that are hard to draw. */
final class Gallery {
    static final String LONG = "Impeller of the second supplier, sintered, lot 2291-B (after the change of coating)";

    private Gallery() {}

    static String page(Chart... charts) {
        Report.Builder report = Report.builder("A gallery.");
        Arrays.stream(charts).forEach(report::chart);
        return Samples.write(new HtmlReportWriter(), Samples.one(report.build()));
    }

    static XyChart xy(String key, Axis x, Axis y, Series... series) {
        return new XyChart(key, key, "", x, y, List.of(series), List.of());
    }

    static XyChart linear(String key, Series... series) {
        return xy(key, Axis.linear("x"), Axis.linear("y"), series);
    }

    static double[] of(double... values) {
        return values;
    }

    static double[] range(int count, double step) {
        return IntStream.rangeClosed(1, count).mapToDouble(i -> i * step).toArray();
    }

    static double[] map(double[] x, DoubleUnaryOperator f) {
        return Arrays.stream(x).map(f).toArray();
    }

    static XyChart survival(String key, int groups, int steps) {
        List<Series> series = new ArrayList<>();
        double[] x = range(steps, 120_000.0 / steps);
        for (int group = 1; group <= groups; group++) {
            double[] y = map(map(x, t -> t / 20_000), power(group));
            String name = group == 2 ? LONG : "Design " + group;
            series.add(Series.stepBand("Bounds", x, map(y, p -> 0.85 * p), map(y, p -> 0.85 * p + 0.15))
                    .about(name));
            series.add(Series.steps("Kaplan-Meier", x, y).about(name));
        }
        return new XyChart(
                key,
                "Survival",
                "A caption.",
                Axis.fromZero("Hours"),
                Axis.probability("Surviving"),
                series,
                List.of());
    }

    private static DoubleUnaryOperator power(int group) {
        return t -> Math.exp(-t * t / (2.0 * group));
    }

    static Chart[] usual() {
        double[] x = range(20, 1);
        double[] p = map(x, i -> (i - 0.3) / 20.4);
        double[] life = map(p, q -> 900 * Math.sqrt(-Math.log1p(-q)));
        Series[] curves = IntStream.rangeClosed(1, 5)
                .mapToObj(k -> Series.line("Test " + k, x, map(x, r -> Math.exp(-r * k / 9))))
                .toArray(Series[]::new);
        return new Chart[] {
            survival("overlaid", 3, 15),
            survival("panels", 12, 30),
            xy("logarithmic", Axis.linear("Failures"), Axis.log("P-value"), curves),
            new XyChart(
                    "histogram",
                    "Null distribution",
                    "",
                    Axis.linear("Statistic"),
                    Axis.fromZero("Share"),
                    List.of(Series.bars(
                            "Draws", map(x, i -> i / 100 - 0.1), map(x, i -> Math.exp(-(i - 10) * (i - 10) / 20)))),
                    List.of(Marker.atX(0.13, "Observed"), Marker.atX(0.06, "5% limit"), Marker.atY(0.5, LONG))),
            xy(
                    "weibull",
                    Axis.log("Hours"),
                    Axis.weibull("Fraction failed"),
                    Series.band("Limits", life, map(p, q -> q * 0.7), map(p, q -> 1 - (1 - q) * 0.8))
                            .about("Old"),
                    Series.points("Failures", life, p).about("Old"),
                    Series.points("Failures", map(life, t -> 3 * t), p).about("New"),
                    Series.line("Fit", map(life, t -> 3 * t), p).about("New")),
            xy(
                    "lognormal",
                    Axis.log("Hours"),
                    Axis.normal("Fraction failed"),
                    Series.line("Fit", life, p),
                    Series.marks("Still running", life, p)),
            new IntervalChart(
                    "intervals",
                    "Next failure",
                    "",
                    Axis.probability("Probability"),
                    List.of(
                            new Interval("seal", 0.27, 0.58, OptionalDouble.of(0.4)),
                            new Interval(LONG, 0, 0.14),
                            new Interval("wear", 0.7, 0.7)),
                    List.of(Marker.atX(0.5, "Even odds")))
        };
    }

    static Chart[] awkward() {
        double max = Double.MAX_VALUE;
        return new Chart[] {
            linear("nothing"),
            linear("one_point", Series.line("Line", of(3), of(7))),
            linear("one_bar", Series.bars("Bars", of(3), of(7))),
            linear("no_width", Series.stepBand("Band", of(5, 5), of(0, 0), of(0, 0))),
            linear("tiny", Series.steps("Steps", of(1e-300, 3e-300), of(Double.MIN_VALUE, 1e-320))),
            linear("huge", Series.line("Line", of(1e300, 1.7e300), of(-max, max))),
            linear("close", Series.points("Points", of(1e6, 1e6 + 0.01), of(1, Math.nextUp(1.0)))),
            xy(
                    "decades",
                    Axis.log("x"),
                    Axis.weibull("y"),
                    Series.line("Line", of(0, 1e-300, 1e300), of(0, 1e-300, 0.999))),
            new IntervalChart(
                    "log_bars",
                    "Bars",
                    "",
                    Axis.log("x"),
                    List.of(new Interval("off", 0, 1), new Interval("on", 1e-300, 1e300)),
                    List.of())
        };
    }
}
