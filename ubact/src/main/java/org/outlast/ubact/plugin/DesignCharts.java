package org.outlast.ubact.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Chart;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.report.Phrases;
import org.outlast.ubact.NullDistribution;

/** The power curves, and the counterparts of the paper's Figures 1 and 2. */
final class DesignCharts {
    /** Sizes that span more than this ratio get a logarithmic axis. */
    private static final int WIDE = 50;

    private DesignCharts() {}

    static List<Chart> of(DesignResults plan) {
        List<Chart> charts = new ArrayList<>();
        if (!plan.withPower().isEmpty()) {
            charts.add(power(plan));
        }
        charts.add(critical(plan, "critical_values_complete", "nothing censored", DesignResults.Size::complete));
        if (!plan.censoring().isEmpty()) {
            charts.add(critical(plan, "critical_values_censored", plan.censoring(), DesignResults.Size::planned));
        }
        return charts;
    }

    private static Chart power(DesignResults plan) {
        List<DesignResults.Size> sizes = plan.withPower();
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < plan.laws().size(); i++) {
            int law = i;
            series.add(curve("Power", sizes, size -> plan.power(size, law))
                    .about(plan.laws().get(law).label()));
        }
        double error = sizes.stream()
                .mapToDouble(size -> 0.5 / Math.sqrt(size.powers().get(0).trials()))
                .max()
                .orElseThrow();
        List<Marker> markers =
                new ArrayList<>(List.of(Marker.atY(plan.alpha(), "Level " + Phrases.percent(plan.alpha()))));
        if (!plan.chosen().powers().isEmpty()) {
            markers.add(Marker.atX((double) plan.units(), Phrases.count(plan.units(), "unit")));
        }
        return new XyChart(
                "power",
                "Power against the number of units",
                "The chance that the test detects each life law. For a constant failure rate it is the chance of"
                        + " wrongly finding ageing. Each size is simulated, with a standard error of at most "
                        + Phrases.percent(error) + ", so a wobble of up to twice that is noise.",
                units(sizes),
                Axis.probability("Chance of detection"),
                series,
                markers);
    }

    private static Chart critical(
            DesignResults plan,
            String key,
            String censoring,
            Function<DesignResults.Size, NullDistribution> distribution) {
        List<Series> series = new ArrayList<>();
        for (double level : DoubleStream.of(0.05, 0.02, 0.01, plan.alpha())
                .distinct()
                .sorted()
                .toArray()) {
            String subject = "Level " + Phrases.percent(level);
            series.add(curve(
                            "Ageing below",
                            plan.sizes(),
                            size -> distribution.apply(size).quantile(level))
                    .about(subject));
            series.add(curve(
                            "Opposite above",
                            plan.sizes(),
                            size -> distribution.apply(size).quantile(1 - level))
                    .about(subject));
        }
        return new XyChart(
                key,
                "Critical values, " + censoring,
                "A statistic below a lower curve shows ageing, and one above an upper curve shows the opposite.",
                units(plan.sizes()),
                Axis.linear("Statistic"),
                series,
                List.of());
    }

    private static Series curve(
            String name, List<DesignResults.Size> sizes, ToDoubleFunction<DesignResults.Size> value) {
        double[] x = sizes.stream().mapToDouble(size -> (double) size.units()).toArray();
        double[] y = sizes.stream().mapToDouble(value).toArray();
        return x.length > 1 ? Series.line(name, x, y) : Series.points(name, x, y);
    }

    private static Axis units(List<DesignResults.Size> sizes) {
        boolean wide = sizes.get(sizes.size() - 1).units() > WIDE * sizes.get(0).units();
        return wide ? Axis.log("Units") : Axis.linear("Units");
    }
}
