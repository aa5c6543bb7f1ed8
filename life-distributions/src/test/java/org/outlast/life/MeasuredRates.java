package org.outlast.life;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.life.plugin.LifeFitMethod;
import org.outlast.testkit.Fixtures;

/** Seeded simulations of each level and coverage. The tests run them briefly; {@link #main} prints the manual's tables. */
final class MeasuredRates {
    private static final LifeFitter WEIBULL = LifeFitter.withDefaults();
    private static final List<Integer> SIZES = List.of(5, 10, 30, 200);

    /** Units that went into service evenly over one unit of time, or all at once, with the failures expected so far. */
    record FleetDesign(
            String name,
            int groups,
            int units,
            boolean staggered,
            double shape,
            double failures,
            double horizon,
            double step) {}

    static final List<FleetDesign> FLEETS = List.of(
            new FleetDesign("3 failures in 500", 1, 500, true, 2, 3, 0.3, 0),
            new FleetDesign("6 failures in 1,700", 1, 1700, true, 2, 6, 0.2, 0),
            new FleetDesign("15 in 300, all of one age", 1, 300, false, 3, 15, 0.5, 0),
            new FleetDesign("45 in 2,000, shape 0.8", 1, 2000, true, 0.8, 45, 1, 0),
            new FleetDesign("15 in 300, rounded up", 1, 300, true, 2, 15, 0.5, 0.05),
            new FleetDesign("45 in 2,000, shape 0.8, rounded up", 1, 2000, true, 0.8, 45, 1, 0.05),
            new FleetDesign("3 groups, each 8 in 300", 3, 300, true, 2, 8, 0.3, 0));

    private MeasuredRates() {}

    /** Returns how often each event happened, among the trials that gave a result. */
    static double[] rates(int trials, Function<SplittableRandom, boolean[]> trial) {
        SplittableRandom random = new SplittableRandom(20);
        double[] counts = new double[0];
        int answered = 0;
        for (int i = 0; i < trials; i++) {
            boolean[] events;
            try {
                events = trial.apply(random);
            } catch (NotApplicableException e) {
                continue;
            }
            counts = Arrays.copyOf(counts, events.length);
            for (int k = 0; k < events.length; k++) {
                counts[k] += events[k] ? 1 : 0;
            }
            answered++;
        }
        int total = answered;
        return Arrays.stream(counts).map(count -> count / total).toArray();
    }

    /** Returns the rates of a claim at the 5% level, and of one by the plain likelihood ratio. */
    static double[] ageing(SimulatedTests design, int units, double shape, int trials) {
        return rates(trials, random -> {
            AgeingTest test = AgeingTest.of(LifeData.of(design.draw(random, units, shape)));
            return new boolean[] {test.pValue() <= 0.05, test.plainPValue() <= 0.05};
        });
    }

    /** Returns the coverage of the 95% limits of the shape and of B10, which is also that of the reliability at B10. */
    static double[] coverage(SimulatedTests design, int units, LimitMethod limits, int trials) {
        double b10 = Math.sqrt(-Math.log(0.9));
        return rates(trials, random -> {
            LifeFit fit = WEIBULL.withLimits(limits).fit(LifeData.of(design.draw(random, units, 2)));
            return new boolean[] {covers(fit.shape(), 2), covers(fit.life(0.1), b10)};
        });
    }

    /** Returns how often a true Weibull is said to fit badly, and how often B10's limits miss with no word of rounding. */
    static double[] warnings(SimulatedTests design, int units, int trials) {
        double b10 = Math.sqrt(-Math.log(0.9));
        return rates(trials, random -> {
            Report report = Fixtures.run(new LifeFitMethod(), design.draw(random, units, 2));
            List<String> codes = report.notices().stream().map(Notice::code).toList();
            boolean misses = report.value("b10_lower").number() > b10
                    || (!report.value("b10_upper").isUndefined()
                            && report.value("b10_upper").number() < b10);
            return new boolean[] {
                codes.contains("better-fit"), codes.contains("poor-fit"), misses && !codes.contains("rounded-times")
            };
        });
    }

    private static boolean covers(Estimate estimate, double truth) {
        return estimate.lower() <= truth && truth <= estimate.upper();
    }

    private static Map<String, LifeData> groups(
            SplittableRandom random, SimulatedTests design, int units, double... scales) {
        Dataset.Builder data = Dataset.builder();
        for (int i = 0; i < scales.length; i++) {
            design.addTo(data, Integer.toString(i), random, units, 1, scales[i]);
        }
        return LifeData.byGroup(data.build());
    }

    /** Returns how often a longest-lived group is named at the 5% level, from inspections. */
    static double longestLived(int units, int trials, double... scales) {
        return rates(trials, random -> new boolean[] {
            LongestLived.of(groups(random, SimulatedTests.INSPECTED, units, scales), WEIBULL)
                            .pValue()
                    <= 0.05
        })[0];
    }

    /** Returns how often one shape, and one distribution, are rejected at 5% for two like groups. */
    static double[] groupTests(SimulatedTests design, int units, int trials) {
        return rates(trials, random -> {
            GroupTests tests = GroupTests.of(groups(random, design, units, 1, 1).values(), WEIBULL)
                    .orElseThrow(() -> new NotApplicableException("No fit"));
            return new boolean[] {
                tests.oneShape().orElseThrow().pValue() <= 0.05,
                tests.oneDistribution().pValue() <= 0.05
            };
        });
    }

    /** Returns the coverage of the slope and of B10 in use, and how often the true sigma and law draw a warning. */
    static double[] accelerated(SimulatedTests design, int units, int trials) {
        return rates(trials, random -> {
            Map<Double, LifeData> byStress = new HashMap<>();
            groups(random, design, units, 2, 1, 0.5).forEach((name, data) -> byStress.put(Double.valueOf(name), data));
            AcceleratedLife model = AcceleratedLife.fit(byStress, StressLaw.LINEAR, WEIBULL);
            return new boolean[] {
                covers(model.slope(), -Math.log(2)),
                covers(model.at(-2).life(0.1), 8 * -Math.log(0.9)),
                model.oneSigma().filter(test -> test.pValue() <= 0.05).isPresent(),
                model.lawFits().filter(test -> test.pValue() <= 0.05).isPresent()
            };
        });
    }

    /** Returns how often the count is at least the lower limit, and at most the upper; each is one-sided at 95%. */
    static double[] forecast(FleetDesign design, LifeFitter fitter, int trials) {
        double[] ages = new double[design.units];
        Arrays.setAll(ages, i -> design.staggered ? (1 + i % 10) / 10.0 : 1);
        double exposure =
                Arrays.stream(ages).map(age -> Math.pow(age, design.shape)).sum();
        double scale = Math.pow(exposure / design.failures, 1 / design.shape);
        return rates(trials, random -> {
            Dataset.Builder data = Dataset.builder();
            long coming = 0;
            for (int i = 0; i < design.groups * design.units; i++) {
                String group = Integer.toString(i / design.units);
                double age = ages[i % design.units];
                double life = scale * SimulatedTests.life(random, design.shape);
                double recorded = design.step == 0 ? life : Math.ceil(life / design.step) * design.step;
                data.add(
                        life <= age ? recorded : age,
                        (life <= age ? Outcome.failed() : Outcome.censored()).inGroup(group));
                coming += life > age && life <= age + design.horizon ? 1 : 0;
            }
            Forecast.Period period = FleetForecaster.over(design.horizon)
                    .forecast(LifeData.byGroup(data.build()), group -> fitter, RunContext.create())
                    .atHorizon();
            return new boolean[] {coming >= period.lower(), coming <= period.upper()};
        });
    }

    /** Prints one table, named by the first argument, from as many trials as the second says. */
    public static void main(String[] args) {
        int trials = Integer.parseInt(args[1]);
        for (SimulatedTests design : SimulatedTests.values()) {
            switch (args[0]) {
                case "level" -> print(design, units -> ageing(design, units, 1, trials));
                case "power" -> print(design, units -> ageing(design, units, 2, trials));
                case "coverage" -> print(design, units -> coverage(design, units, LimitMethod.LIKELIHOOD, trials));
                case "wald" -> print(design, units -> coverage(design, units, LimitMethod.WALD, trials));
                case "groups" -> print(design, units -> groupTests(design, units, trials));
                case "accelerated" -> print(design, units -> accelerated(design, units, trials));
                case "warnings" -> print(design, units -> warnings(design, units, trials));
                default -> {}
            }
        }
        if (args[0].equals("longest")) {
            for (double[] scales : new double[][] {{1, 1}, {1, 1, 1}, {1, 1, 1.0 / 3}, {1, 1.0 / 3}}) {
                print(Arrays.toString(scales), units -> new double[] {longestLived(units, trials, scales)});
            }
        }
        if (args[0].equals("forecast")) {
            for (FleetDesign fleet : FLEETS) {
                System.out.println("| " + fleet.name + " | " + percents(forecast(fleet, WEIBULL, trials)) + " | "
                        + percents(forecast(fleet, WEIBULL.withShape(fleet.shape), trials)) + " |");
            }
        }
    }

    private static void print(Object name, Function<Integer, double[]> bySize) {
        System.out.println(SIZES.stream()
                .map(bySize)
                .map(MeasuredRates::percents)
                .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
    }

    private static String percents(double[] rates) {
        return Arrays.stream(rates)
                .mapToObj(rate -> String.format(Locale.ROOT, "%.1f", 100 * rate))
                .collect(Collectors.joining(", "));
    }
}
