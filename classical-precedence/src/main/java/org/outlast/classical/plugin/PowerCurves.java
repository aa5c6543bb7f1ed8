package org.outlast.classical.plugin;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.outlast.classical.DesignPower;
import org.outlast.classical.PrecedenceDesign;
import org.outlast.classical.PrecedenceStatistic;
import org.outlast.classical.TestPower;
import org.outlast.core.RunContext;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Field;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.TableShape;

/**
 * One plan's power against the hazard ratio, as a table and a chart.
 *
 * @param plan the plan in words
 * @param r the Y failure at which it stops
 * @param hazardRatio the ratio that the user named
 * @param points the curve
 */
record PowerCurves(String plan, long r, double hazardRatio, List<DesignPower> points) {
    private static final int FEW_FAILURES = 10;

    private static final int MOST_STEPS = 18;

    static PowerCurves of(PrecedenceDesign design, long nx, long ny, long r, double hazardRatio, RunContext context) {
        // The log of an estimated ratio has about this standard error, and power nears 1 at four of them.
        double error = Math.sqrt((1 + (double) ny / (double) nx) / (double) r);
        double top = Math.min(10, Math.exp(4 * error));
        return new PowerCurves(
                Phrases.count(nx) + " of X and " + Phrases.count(ny) + " of Y, r = " + Phrases.count(r),
                r,
                hazardRatio,
                design.powerCurve(ratios(Math.max(top, hazardRatio), hazardRatio), context));
    }

    /** Returns round ratios from 1 to about {@code top}, and the user's own. */
    private static double[] ratios(double top, double own) {
        int decade = (int) Math.floor(Math.log10((top - 1) / MOST_STEPS));
        BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen(decade + 1);
        for (int digit : new int[] {5, 2, 1}) {
            BigDecimal smaller = BigDecimal.valueOf(digit).scaleByPowerOfTen(decade);
            step = smaller.doubleValue() * MOST_STEPS >= top - 1 ? smaller : step;
        }
        TreeSet<Double> ratios = new TreeSet<>(List.of(1.0, own));
        for (BigDecimal ratio = BigDecimal.ONE; ratio.doubleValue() < top; ) {
            ratio = ratio.add(step);
            ratios.add(Math.min(ratio.doubleValue(), Math.max(10, own)));
        }
        return ratios.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Returns the notice for an approximate power, whose error depends on the failures in each group. */
    static Notice approximate(long r, double expectedFailures) {
        String remedy = " --exact works harder, and refuses if it must.";
        return Math.min((double) r, expectedFailures - (double) r) < FEW_FAILURES
                ? Notice.warning(
                        "approximate-few-failures",
                        "Some rank-sum powers are approximate although one group has under " + FEW_FAILURES
                                + " failures. They can then be off by as much as 0.1." + remedy)
                : Notice.note(
                        "approximate",
                        "The rank-sum powers marked approximate were too large to compute exactly."
                                + " They are within about 0.001." + remedy);
    }

    static Computation computation(DesignPower power) {
        return ReportVocabulary.weakest(
                power.tests().stream().map(TestPower::computation).toList());
    }

    void addTo(Report.Builder report, List<Marker> moreMarkers) {
        List<Field> columns = new ArrayList<>(List.of(Field.time("hazard_ratio", "Ratio")));
        ReportVocabulary.TESTS.forEach(
                test -> columns.add(Field.probability(ReportVocabulary.key(test), test.toString())));
        columns.add(Field.number(ReportVocabulary.FAILURES.key(), "Failures"));
        columns.add(Field.computation());
        Table.Builder table = Table.builder("power_curve", "Power by hazard ratio: " + plan, columns)
                .shape(TableShape.steps());
        for (DesignPower point : points) {
            List<Object> row = new ArrayList<>(List.of(point.hazardRatio()));
            point.tests().forEach(test -> row.add(test.power()));
            row.add(point.expectedFailures());
            row.add(computation(point));
            table.row(row.toArray());
            if (computation(point) != Computation.EXACT) {
                report.notice(approximate(r, point.expectedFailures()));
            }
        }
        report.table(table.build()).chart(chart(moreMarkers));
    }

    /** Says whether two curves are too close everywhere to be told apart. */
    private static boolean coincide(List<Series> series) {
        return IntStream.range(0, series.size())
                .anyMatch(a -> IntStream.range(0, a).anyMatch(b -> gap(series.get(a), series.get(b)) < 0.002));
    }

    private static double gap(Series a, Series b) {
        return IntStream.range(0, a.y().size())
                .mapToDouble(i -> Math.abs(a.y().get(i) - b.y().get(i)))
                .max()
                .orElse(0);
    }

    private XyChart chart(List<Marker> moreMarkers) {
        double[] ratios = points.stream().mapToDouble(DesignPower::hazardRatio).toArray();
        List<Series> series = new ArrayList<>();
        for (PrecedenceStatistic test : ReportVocabulary.TESTS) {
            double[] powers = points.stream()
                    .mapToDouble(point -> point.test(test).power())
                    .toArray();
            series.add(Series.line(test.toString(), ratios, powers));
        }
        List<Marker> markers = new ArrayList<>(moreMarkers);
        markers.add(Marker.atX(hazardRatio, "Ratio " + Phrases.time(hazardRatio)));
        return new XyChart(
                "power_curve",
                "Power against the hazard ratio",
                "The chance that each test finds that X fails sooner, with " + plan
                        + ". At a ratio of 1 lifetimes are equal, and the curves give the chance of a false alarm."
                        + (coincide(series) ? " Tests with the same power share a curve." : "")
                        + (series.stream().anyMatch(one -> one.y().stream().allMatch(power -> power == 0))
                                ? " A curve along 0 is a test that cannot reject with this plan."
                                : ""),
                Axis.linear("Hazard ratio, X to Y"),
                Axis.probability("Power"),
                series,
                markers);
    }
}
