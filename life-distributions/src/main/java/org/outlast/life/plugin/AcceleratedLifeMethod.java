package org.outlast.life.plugin;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.DataShape;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Report;
import org.outlast.life.AcceleratedLife;
import org.outlast.life.Distribution;
import org.outlast.life.LifeData;
import org.outlast.life.LifeFitter;
import org.outlast.life.StressLaw;

/** The method {@code accelerated-life}. It is public for ServiceLoader alone. */
public final class AcceleratedLifeMethod implements InferenceMethod {
    static final Parameter<StressLaw> LAW = Parameter.choice(
            "law",
            "How stress changes life: arrhenius for degrees Celsius, power for voltage or load.",
            StressLaw.class);
    static final Parameter<Double> USE =
            Parameter.number("use", "The stress of normal use.").withPlaceholder("STRESS");

    /** Makes the method. */
    public AcceleratedLifeMethod() {}

    @Override
    public String id() {
        return "accelerated-life";
    }

    @Override
    public int displayOrder() {
        return 220;
    }

    @Override
    public String question() {
        return "From tests at high stress, how long do they last at the stress of normal use?";
    }

    @Override
    public List<String> sources() {
        return List.of("Nelson, Accelerated Testing", LifeFitMethod.MEEKER_ESCOBAR);
    }

    @Override
    public String example() {
        return "examples/data/oven-test.csv --law arrhenius --use 55";
    }

    @Override
    public Set<DataShape> acceptedShapes() {
        return Set.of(DataShape.INTERVALS, DataShape.LATE_ENTRY);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                LAW,
                USE,
                FitOptions.DISTRIBUTION,
                FitOptions.SHAPE,
                FitOptions.PERCENTS,
                FitOptions.AT,
                FitOptions.CONFIDENCE,
                FitOptions.LIMITS);
    }

    @Override
    public Optional<String> whyNotApplicable(Dataset data, Options options) {
        FitOptions.model(options);
        if (!options.isGiven(LAW) || !options.isGiven(USE)) {
            return Optional.of("It needs --law and --use, and groups whose names are their stresses.");
        }
        options.get(LAW).x(options.get(USE));
        if (data.groups().size() < 2) {
            return Optional.of("It needs two or more stresses. Name their column with --group.");
        }
        Map<Double, String> seen = new TreeMap<>();
        for (String group : data.groups()) {
            Optional<Double> stress = stress(group);
            if (stress.isEmpty()) {
                return Optional.of("Each group's name must be a number, its stress, but one is \"" + group
                        + "\". Name the column of stresses with --group, and leave out any unit.");
            }
            String same = seen.put(stress.get(), group);
            if (same != null) {
                return Optional.of(
                        "The groups \"" + same + "\" and \"" + group + "\" are one stress. Write it one way.");
            }
        }
        return Optional.empty();
    }

    private static Optional<Double> stress(String group) {
        try {
            return Optional.of(new BigDecimal(group.strip()).doubleValue() + 0.0)
                    .filter(Double::isFinite);
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        List<AcceleratedReport.Level> levels = new ArrayList<>();
        Map<Double, LifeData> byStress = new TreeMap<>();
        LifeData.byGroup(data).forEach((group, units) -> {
            double stress = stress(group).orElseThrow();
            levels.add(new AcceleratedReport.Level(group, stress, units));
            byStress.put(stress, units);
        });
        levels.sort(Comparator.comparingDouble(AcceleratedReport.Level::stress));
        StressLaw law = options.get(LAW);
        double use = options.get(USE);
        LifeFitter fitter = FitOptions.fitter(options);
        AcceleratedLife model = AcceleratedLife.fit(byStress, law, fitter);
        List<AcceleratedLife> candidates = new ArrayList<>();
        for (Distribution distribution : Distribution.values()) {
            context.progress("Fitting", candidates.size(), Distribution.values().length);
            LifeFitter other = LifeFitter.withDefaults()
                    .withDistribution(distribution)
                    .withConfidence(fitter.confidence())
                    .withLimits(options.get(FitOptions.LIMITS));
            tryFit(byStress, law, other).ifPresent(candidates::add);
        }
        candidates.sort(
                Comparator.comparingDouble(candidate -> candidate.at(use).aicc()));
        return new AcceleratedReport(
                        FitOptions.wantsBest(options) ? candidates.get(0) : model,
                        candidates.stream().map(candidate -> candidate.at(use)).toList(),
                        levels,
                        options,
                        new EstimateWording(data.timeUnit(), fitter.confidence()))
                .build();
    }

    private static Optional<AcceleratedLife> tryFit(Map<Double, LifeData> byStress, StressLaw law, LifeFitter fitter) {
        try {
            return Optional.of(AcceleratedLife.fit(byStress, law, fitter));
        } catch (NotApplicableException e) {
            return Optional.empty();
        }
    }
}
