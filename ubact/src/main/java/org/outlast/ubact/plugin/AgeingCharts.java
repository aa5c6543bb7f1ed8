package org.outlast.ubact.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Chart;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Phrases;
import org.outlast.ubact.NullDistribution;
import org.outlast.ubact.UbactResult.Caveat;

/** The scaled total-time-on-test plot, and the null distribution with the observed value. */
final class AgeingCharts {
    static final String TIME_ON_TEST = "total_time_on_test";

    private static final int MOST_GROUPS = 12;
    private static final int MOST_POINTS = 500;
    private static final int MOST_BARS = 40;
    private static final int MOST_QUANTILES = 9_999;

    /** An observed value further off than this many widths of the histogram would squeeze it into a line. */
    private static final double FURTHEST = 4;

    private AgeingCharts() {}

    static List<Chart> of(TestedGroups tests) {
        Set<String> names = tests.tested().stream()
                .sorted(Comparator.comparingDouble(TestedGroup::smallerP))
                .limit(MOST_GROUPS)
                .map(TestedGroup::name)
                .collect(Collectors.toSet());
        List<TestedGroup> shown = tests.where(group -> names.contains(group.name()));
        String which = shown.size() < tests.tested().size()
                ? " Shown are the " + shown.size() + " groups with the smallest p-values."
                : "";
        List<Chart> charts = new ArrayList<>(List.of(timeOnTest(tests, shown, which)));
        List<TestedGroup> compared =
                shown.stream().filter(TestedGroup::hasPValues).toList();
        if (!compared.isEmpty()) {
            charts.add(nullDistribution(tests, compared, which));
        }
        return charts;
    }

    private static Chart timeOnTest(TestedGroups tests, List<TestedGroup> groups, String which) {
        List<Series> series = new ArrayList<>();

        for (TestedGroup group : groups) {
            series.add(timeOnTest(group.sample()).about(tests.named() ? Phrases.label("Group", group.name()) : ""));
        }
        series.add(Series.line("Constant failure rate", new double[] {0, 1}, new double[] {0, 1}));
        return new XyChart(
                TIME_ON_TEST,
                "Scaled total time on test",
                "The running time that all units had gathered by each failure, as a share of that at the last failure."
                        + " A constant failure rate follows the diagonal, with or without censoring. Ageing arches"
                        + " above it, and the opposite sags below it." + which,
                Axis.probability("Share of the failures"),
                Axis.probability("Share of the time on test"),
                series,
                List.of());
    }

    /** Barlow and Campo's plot. It needs a failure after time 0. */
    private static Series timeOnTest(Sample sample) {
        double last = sample.timeOfFailure(sample.failures());
        double[] x = new double[MOST_POINTS + 2];
        double[] y = new double[x.length];
        int points = 1;
        long failed = 0;
        long slot = -1;
        double total = 0;
        for (int step = 0; failed < sample.failures(); step++) {
            total += (sample.time(step) - (step == 0 ? 0 : sample.time(step - 1))) / last * sample.atRisk(step);
            failed += sample.failures(step);
            if (sample.failures(step) > 0 && failed * MOST_POINTS / sample.failures() > slot) {
                slot = failed * MOST_POINTS / sample.failures();
                x[points] = (double) failed / sample.failures();
                y[points++] = total;
            }
        }
        double whole = total;
        return Series.line(
                "Observed",
                Arrays.copyOf(x, points),
                Arrays.stream(y, 0, points).map(value -> value / whole).toArray());
    }

    private static Chart nullDistribution(TestedGroups tests, List<TestedGroup> groups, String which) {
        List<Series> series = new ArrayList<>();
        List<Marker> markers = new ArrayList<>();
        List<String> offChart = new ArrayList<>();
        for (TestedGroup group : groups) {
            Histogram histogram = new Histogram(group.result().nullDistribution());
            double observed = group.result().statistic();
            boolean near = histogram.isNear(observed);
            if (!near) {
                offChart.add(Phrases.number(observed) + (tests.single() ? "" : " for " + group.name()));
            }
            if (tests.single()) {
                series.add(Series.bars("Constant failure rate", histogram.centres, histogram.density));
                if (near) {
                    markers.add(Marker.atX(observed, "Observed"));
                }
                if (!group.has(Caveat.FEW_REPLICATES)) {
                    markers.add(Marker.atX(tests.critical(group, true), "Limit for ageing"));
                    markers.add(Marker.atX(tests.critical(group, false), "Limit for the opposite"));
                }
            } else { // lines, because the bars of several groups would hide each other
                series.add(Series.line("Constant failure rate", histogram.centres, histogram.density)
                        .about(Phrases.label("Group", group.name())));
                if (near) {
                    double top = Arrays.stream(histogram.density).max().orElseThrow();
                    series.add(Series.line("Observed", new double[] {observed, observed}, new double[] {0, top})
                            .about(Phrases.label("Group", group.name())));
                }
            }
        }
        return new XyChart(
                "null_distribution",
                "The statistic against what a constant failure rate gives",
                "The density shows where the statistic falls by chance when the failure rate is constant. Ageing"
                        + " moves it to the " + (tests.decay().isPresent() ? "right." : "left.")
                        + (offChart.isEmpty() ? "" : " Observed far off the chart: " + Phrases.list(offChart) + ".")
                        + which,
                Axis.linear("Statistic"),
                Axis.fromZero("Density"),
                series,
                markers);
    }

    /** The middle 99% of a null distribution. */
    private static final class Histogram {
        final double[] centres;
        final double[] density;
        private final double low;
        private final double range;

        Histogram(NullDistribution draws) {
            int count = Math.min(MOST_QUANTILES, draws.replicates());
            int bars = Math.min(MOST_BARS, (int) Math.sqrt(count));
            low = draws.quantile(0.001);
            range = Math.max(draws.quantile(0.991) - low, 1e-9 * (1 + Math.abs(low)));
            double width = range / bars;
            centres = new double[bars];
            density = new double[bars];
            Arrays.setAll(centres, bar -> low + (bar + 0.5) * width);
            for (int i = 1; i <= count; i++) {
                double bar = (draws.quantile(i / (count + 1.0)) - low) / width;
                if (bar >= 0 && bar < bars) {
                    density[(int) bar] += 1 / (count * width);
                }
            }
        }

        boolean isNear(double value) {
            return value > low - FURTHEST * range && value < low + (1 + FURTHEST) * range;
        }
    }
}
