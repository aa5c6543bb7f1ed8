package org.outlast.life.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.report.Phrases;
import org.outlast.life.AcceleratedLife;
import org.outlast.life.Estimate;
import org.outlast.life.PlottingPosition;
import org.outlast.life.StressLaw;
import org.outlast.life.plugin.AcceleratedReport.Level;

/** The charts of {@code accelerated-life}. */
record AcceleratedCharts(AcceleratedLife model, List<Level> levels, StressLaw law, double use, EstimateWording words) {
    static final String LIFE_STRESS = "life_stress";

    private static final int KNOTS = 21;
    private static final int MOST_POINTS = 40;

    /** Returns {@code 55 °C} or {@code stress 20}. */
    static String stress(StressLaw law, double value) {
        return law == StressLaw.ARRHENIUS ? Phrases.time(value) + " °C" : "stress " + Phrases.time(value);
    }

    XyChart lifeAgainstStress() {
        double from = Math.min(use, levels.get(0).stress());
        double to = Math.max(use, levels.get(levels.size() - 1).stress());
        double[] knots = ProbabilityPaper.logSpaced(from, to, KNOTS);
        if (law != StressLaw.POWER) {
            Arrays.setAll(knots, i -> from + (to / (KNOTS - 1) - from / (KNOTS - 1)) * i);
        }
        List<Series> series = new ArrayList<>();
        List<Estimate> b10 = Arrays.stream(knots)
                .mapToObj(stress -> model.at(stress).life(0.1))
                .toList();
        if (b10.stream().allMatch(life -> life.lower() > 0 && Double.isFinite(life.upper()))) {
            series.add(Series.band(
                            words.level() + " limits",
                            knots,
                            b10.stream().mapToDouble(Estimate::lower).toArray(),
                            b10.stream().mapToDouble(Estimate::upper).toArray())
                    .about("B10"));
        }
        addLine(series, "B10", knots, 0.1);
        addLine(series, "Median", knots, 0.5);
        addUnits(series);
        String label = law == StressLaw.ARRHENIUS ? "Temperature (°C)" : "Stress";
        return new XyChart(
                LIFE_STRESS,
                "Life against stress",
                "The lines carry the lives from the stresses tested to that of use. Where many units still ran at the end,"
                        + " the failures seen are only the earliest.",
                law == StressLaw.POWER ? Axis.log(label) : Axis.linear(label),
                Axis.log(words.unit().label("Life")),
                series,
                List.of(Marker.atX(use, "Use")));
    }

    private void addLine(List<Series> series, String subject, double[] knots, double fraction) {
        double[] lives = Arrays.stream(knots)
                .map(stress -> model.at(stress).curve().life(fraction))
                .toArray();
        if (Arrays.stream(lives).allMatch(life -> life > 0 && Double.isFinite(life))) {
            series.add(Series.line("Fit", knots, lives).about(subject));
        }
    }

    private void addUnits(List<Series> series) {
        List<double[]> failures = new ArrayList<>();
        List<double[]> ends = new ArrayList<>();
        for (Level level : levels) {
            PlottingPosition.of(level.data(), model.at(level.stress()).curve(), MOST_POINTS)
                    .forEach(point -> failures.add(new double[] {level.stress(), point.time()}));
            if (level.data().failures() < level.data().units() && level.data().longestTime() > 0) {
                ends.add(new double[] {level.stress(), level.data().longestTime()});
            }
        }
        if (!failures.isEmpty()) {
            series.add(Series.points("Failures", column(failures, 0), column(failures, 1)));
        }
        if (!ends.isEmpty()) {
            series.add(Series.marks("End of test, with units running", column(ends, 0), column(ends, 1)));
        }
    }

    private static double[] column(List<double[]> points, int index) {
        return points.stream().mapToDouble(point -> point[index]).toArray();
    }

    XyChart probabilityPlot() {
        ProbabilityPaper paper = new ProbabilityPaper(words);
        List<Level> drawn = levels.subList(0, Math.min(levels.size(), FitCharts.MOST_DRAWN - 1));
        for (Level level : drawn) {
            paper.add(
                    EstimateWording.capitalised(stress(law, level.stress())),
                    level.data(),
                    model.at(level.stress()),
                    false);
        }
        paper.add("Use, " + stress(law, use), model.at(use));
        return paper.draw(
                FitCharts.PROBABILITY_PLOT,
                " at each stress",
                "The lines are parallel because the stresses share one sigma. Points that stray from their line speak"
                        + " against the model."
                        + (drawn.size() < levels.size() ? " The " + drawn.size() + " lowest stresses are drawn." : ""));
    }
}
