package org.outlast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.outlast.core.NotApplicableException;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.survival.Bounds;
import org.outlast.life.AcceleratedLife;
import org.outlast.life.Distribution;
import org.outlast.life.LifeData;
import org.outlast.life.LifeFit;
import org.outlast.life.LifeFitter;
import org.outlast.life.StressLaw;
import org.outlast.nonparametric.GraysTest;
import org.outlast.nonparametric.HazardRatio;
import org.outlast.nonparametric.LogRankResult;
import org.outlast.nonparametric.LogRankTest;
import org.outlast.nonparametric.SurvivalCurve;
import org.outlast.nonparametric.SurvivalEstimator;

/** Runs the standard methods on the data sets of {@code standard-methods.R}, which compares the results with R's. */
public final class StandardResults {
    private final List<String> lines = new ArrayList<>(List.of("set,quantity,key,value"));
    private String set = "";

    private StandardResults() {}

    /** Reads rows of set, entry, left, right, group, cause and count from the first file, and writes the second. */
    public static void main(String[] args) throws IOException {
        Map<String, Dataset.Builder> sets = new LinkedHashMap<>();
        List<String> rows = Files.readAllLines(Path.of(args[0]));
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            boolean censored = cells[5].equals("0");
            Outcome outcome = censored ? Outcome.censored() : Outcome.failed().causedBy(cells[5]);
            sets.computeIfAbsent(cells[0], name -> Dataset.builder())
                    .addLate(
                            Double.parseDouble(cells[1]),
                            Double.parseDouble(cells[2]),
                            censored ? Double.POSITIVE_INFINITY : Double.parseDouble(cells[3]),
                            outcome.inGroup(cells[4]),
                            Long.parseLong(cells[6]));
        }
        StandardResults results = new StandardResults();
        sets.forEach((name, data) -> results.analyse(name, data.build()));
        Files.write(Path.of(args[1]), results.lines);
    }

    private void analyse(String name, Dataset data) {
        set = name;
        for (Distribution family : Distribution.values()) {
            ifApplicable(() -> fit(family, data));
        }
        ifApplicable(() -> accelerated(data));
        SurvivalEstimator.withDefaults().estimate(data).forEach(this::curve);
        if (!data.shapes().contains(DataShape.INTERVALS)) {
            ifApplicable(() -> logRank(LogRankTest.withDefaults().test(data)));
            ifApplicable(() -> GraysTest.test(data).forEach(mode -> add("gray", mode.mode(), mode.statistic())));
        }
    }

    /** The script checks that R has no result either wherever one is missing. */
    private void ifApplicable(Runnable analysis) {
        try {
            analysis.run();
        } catch (NotApplicableException e) {
            add("refusal", "", 1);
        }
    }

    private void fit(Distribution family, Dataset data) {
        LifeFit fit = LifeFitter.withDefaults().withDistribution(family).fit(LifeData.of(data));
        add(
                "fit",
                family.name().toLowerCase(Locale.ROOT),
                fit.curve().mu(),
                0,
                fit.curve().sigma(),
                fit.logLikelihood());
    }

    /** Takes the groups for the stresses 1, 2 and so on. */
    private void accelerated(Dataset data) {
        Map<Double, LifeData> byStress = new LinkedHashMap<>();
        LifeData.byGroup(data).values().forEach(group -> byStress.put(byStress.size() + 1.0, group));
        AcceleratedLife model = AcceleratedLife.fit(byStress, StressLaw.LINEAR, LifeFitter.withDefaults());
        LifeFit first = model.at(1);
        double slope = model.at(2).curve().mu() - first.curve().mu();
        add(
                "accelerated",
                "weibull",
                first.curve().mu() - slope,
                slope,
                first.curve().sigma(),
                first.logLikelihood());
    }

    private void curve(String group, SurvivalCurve curve) {
        for (int step = 0; step < curve.steps(); step++) {
            SurvivalCurve.Point point = curve.step(step);
            Bounds limits = point.limits().orElse(new Bounds(0, 1));
            add("curve", group, point.time(), point.survival(), limits.lower(), limits.upper());
        }
        SurvivalCurve.Median median = curve.median();
        median.limits().ifPresent(limits -> add("median", group, median.time(), limits.lower(), limits.upper()));
        add("mean", group, curve.restrictedMean().lower());
    }

    private void logRank(LogRankResult result) {
        add("log-rank", "", result.statistic(), result.df(), result.chiSquaredP());
        for (LogRankResult.Pair pair : result.pairs()) {
            HazardRatio ratio = pair.hazardRatio();
            add("cox", pair.x() + pair.y(), ratio.estimate(), ratio.lower(), ratio.upper());
        }
    }

    private void add(String quantity, String key, double... values) {
        for (double value : values) {
            lines.add(String.join(",", set, quantity, key, Double.toString(value)));
        }
    }
}
