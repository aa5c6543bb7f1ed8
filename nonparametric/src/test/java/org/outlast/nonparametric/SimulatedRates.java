package org.outlast.nonparametric;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outlast.core.NotApplicableException;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;

/**
 * Seeded rates of false alarms, power and coverage. The tests check a few; {@link #main} prints the manual's tables.
 */
public final class SimulatedRates {
    private final int trials;

    SimulatedRates(int trials) {
        this.trials = trials;
    }

    /** Returns the share of trials in which something happens, among those in which it is defined. */
    private double rate(Object design, Function<SplittableRandom, Optional<Boolean>> trial) {
        SplittableRandom random = new SplittableRandom(design.toString().hashCode());
        int defined = 0;
        int happened = 0;
        for (int i = 0; i < trials; i++) {
            Optional<Boolean> outcome = trial.apply(random);
            defined += outcome.isPresent() ? 1 : 0;
            happened += outcome.orElse(false) ? 1 : 0;
        }
        return (double) happened / defined;
    }

    double logRank(Predicate<LogRankResult> event, TestDesign design, double ratio, int... sizes) {
        return rate(design + Arrays.toString(sizes), random -> {
            try {
                return Optional.of(event.test(LogRankTest.withDefaults().test(design.draw(random, ratio, sizes))));
            } catch (NotApplicableException e) {
                return Optional.of(false);
            }
        });
    }

    double ratioCovered(TestDesign design, double ratio, int size) {
        return rate(design + " " + size, random -> {
            List<RiskSets> sets = RiskSets.byGroup(design.draw(random, ratio, size, size));
            PairTable table = new PairTable(sets.get(0), sets.get(1));
            return table.variance() == 0
                    ? Optional.empty()
                    : Optional.of(new CoxLikelihood(table).hazardRatio(0.95))
                            .map(limits -> limits.lower() <= ratio && ratio <= limits.upper());
        });
    }

    /** Returns how often the test is ever decided, when it is read after every failure to the end. */
    double decided(TestDesign design, double ratio, int... sizes) {
        return rate(design + Arrays.toString(sizes), random -> {
            Dataset data = design.draw(random, ratio, sizes);
            return Optional.of(SequentialTest.withDefaults()
                    .test(data.sample("A"), data.sample("B"))
                    .decision()
                    .isPresent());
        });
    }

    /** Returns how often the limits hold the survival at 0.4, or at 1 with late entry and 0.5 with coarse times. */
    double survivalCovered(TestDesign design, int size) {
        double age = design == TestDesign.LATE_ENTRY ? 1 : design == TestDesign.COARSELY_ROUNDED ? 0.5 : 0.4;
        return rate(design + " " + size, random -> {
            SurvivalCurve curve = curve(design.draw(random, 1, size));
            return covers(curve, age, Math.exp(curve.start() - age));
        });
    }

    double medianCovered(TestDesign design, int size) {
        return rate(design + " " + size, random -> {
            SurvivalCurve curve = curve(design.draw(random, 1, size));
            double median = curve.start() + Math.log(2);
            double lastFailure =
                    curve.steps() == 0 ? 0 : curve.step(curve.steps() - 1).time();
            return curve.median()
                    .limits()
                    .map(limits -> Math.min(lastFailure, limits.lower()) <= median && median <= limits.upper());
        });
    }

    /** Returns how often Turnbull's limits hold the survival at the end of the first step after 0.4. */
    double turnbullCovered(Inspections inspections, int size) {
        return rate(inspections + " " + size, random -> {
            SurvivalCurve curve = curve(inspections.draw(random, size));
            return IntStream.range(0, curve.steps())
                    .mapToDouble(step -> curve.step(step).time())
                    .filter(age -> age >= 0.4)
                    .boxed()
                    .findFirst()
                    .flatMap(age -> covers(curve, age, Math.exp(-age)));
        });
    }

    /** Returns how often Gray's test rejects for the first of two equally likely modes. */
    double grayRejects(TestDesign design, int size) {
        return rate(design + " " + size, random -> {
            Dataset plain = design.draw(random, 1, size, size);
            Dataset.Builder data = Dataset.builder().declareCause("a");
            for (int row = 0; row < plain.rows(); row++) {
                for (int unit = 0; unit < plain.count(row); unit++) {
                    Outcome outcome = plain.failed(row)
                            ? Outcome.failed().causedBy(random.nextBoolean() ? "a" : "b")
                            : Outcome.censored();
                    data.add(plain.time(row), outcome.inGroup(Lifetimes.name(plain.group(row))));
                }
            }
            return Optional.of(GraysTest.test(data.build()).stream()
                    .anyMatch(mode -> mode.mode().equals("a") && mode.p() <= 0.05));
        });
    }

    private static SurvivalCurve curve(Dataset data) {
        return SurvivalEstimator.withDefaults()
                .estimate(data)
                .values()
                .iterator()
                .next();
    }

    private static Optional<Boolean> covers(SurvivalCurve curve, double age, double truth) {
        return curve.at(age)
                .flatMap(SurvivalCurve.Point::limits)
                .map(limits -> limits.lower() <= truth && truth <= limits.upper());
    }

    static boolean crosses(LogRankResult result) {
        return result.pairs().stream().anyMatch(pair -> pair.crossing().isPresent());
    }

    /** Takes the number of trials, and the names of the tables to print. */
    public static void main(String[] args) {
        SimulatedRates rates = new SimulatedRates(Integer.parseInt(args[0]));
        Arrays.stream(args).skip(1).forEach(rates::print);
    }

    private void print(String table) {
        List<TestDesign> all = List.of(TestDesign.values());
        List<TestDesign> together = all.subList(0, all.size() - 1);
        List<int[]> pairs = List.of(
                new int[] {5, 5}, new int[] {10, 10}, new int[] {30, 30}, new int[] {200, 200}, new int[] {5, 100});
        List<int[]> many = List.of(new int[] {5, 5, 5}, new int[] {30, 30, 30});
        List<TestDesign> some = List.of(TestDesign.RANDOMLY_CENSORED, TestDesign.ROUNDED_UP, TestDesign.LATE_ENTRY);
        List<int[]> sizes = List.of(new int[] {5}, new int[] {10}, new int[] {30}, new int[] {200});
        System.out.println("\n" + table);
        switch (table) {
            case "log-rank" -> print(all, pairs, (design, n) -> logRank(LogRankResult::leaderShown, design, 1, n));
            case "log-rank-power" ->
                print(all.subList(0, 1), pairs, (design, n) -> logRank(LogRankResult::leaderShown, design, 3, n));
            case "differ" -> print(some, many, (design, n) -> logRank(LogRankResult::differ, design, 1, n));
            case "crossing" ->
                print(all.subList(0, 1), pairs, (design, n) -> logRank(SimulatedRates::crosses, design, 1, n));
            case "ratio" -> print(all, sizes, (design, n) -> ratioCovered(design, 2, n[0]));
            case "gray" -> print(together, sizes, (design, n) -> grayRejects(design, n[0]));
            case "sequential" -> print(together, pairs, (design, n) -> decided(design, 1, n));
            case "sequential-power" -> print(all.subList(0, 1), pairs, (design, n) -> decided(design, 3, n));
            case "survival" -> print(all, sizes, (design, n) -> survivalCovered(design, n[0]));
            case "median" -> print(all, sizes, (design, n) -> medianCovered(design, n[0]));
            case "turnbull" ->
                print(List.of(Inspections.values()), sizes, (design, n) -> turnbullCovered(design, n[0]));
            default -> throw new IllegalArgumentException("No table " + table);
        }
    }

    private static <D> void print(List<D> designs, List<int[]> sizes, ToDoubleBiFunction<D, int[]> rate) {
        System.out.println(
                "| Design | " + sizes.stream().map(Arrays::toString).collect(Collectors.joining(" | ")) + " |");
        for (D design : designs) {
            System.out.println(sizes.stream()
                    .map(size -> String.format(Locale.ROOT, "%.1f", 100 * rate.applyAsDouble(design, size)))
                    .collect(Collectors.joining(" | ", "| " + design + " | ", " |")));
        }
    }
}
