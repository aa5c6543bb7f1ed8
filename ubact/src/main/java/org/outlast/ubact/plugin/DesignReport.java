package org.outlast.ubact.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Field;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.TableShape;
import org.outlast.ubact.NullDistribution;
import org.outlast.ubact.PitmanEfficiency;
import org.outlast.ubact.UbactDesign;

/** Puts the report of {@code ubact-design} together. */
final class DesignReport {
    private static final Field N = Field.count("n", "Units");
    private static final Field AGEING = Field.number("critical_ageing", "Ageing below");
    private static final Field ANTI_AGEING = Field.number("critical_anti_ageing", "Opposite above");
    private static final int[] PERCENTILES = {1, 2, 5, 50, 95, 98, 99};

    /** The power that a plan usually aims for. */
    private static final double ENOUGH = 0.8;

    /** A plan is called weak if more than this share of its tests cannot tell. */
    private static final double OFTEN = 0.2;

    private static final Cell TOO_LARGE = Cell.undefined(
            "Power is simulated for at most " + Phrases.count(UbactDesign.MAX_POWER_UNITS, "unit") + ".");

    private DesignReport() {}

    static Report of(DesignResults plan) {
        DesignResults.Size chosen = plan.chosen();
        Report.Builder report = Report.builder(summary(plan))
                .value(N, plan.units())
                .value(AGEING, chosen.planned().quantile(plan.alpha()))
                .value(ANTI_AGEING, chosen.planned().quantile(1 - plan.alpha()))
                .value(
                        Field.probability(
                                "power_weibull", "Power, " + plan.laws().get(0).label()),
                        chosen.powers().isEmpty() ? TOO_LARGE : plan.power(chosen, 0))
                .table(criticalValues(plan))
                .table(power(plan))
                .table(percentiles(plan))
                .table(efficacies());
        DesignCharts.of(plan).forEach(report::chart);
        notices(plan).forEach(report::notice);
        return report.build();
    }

    private static String summary(DesignResults plan) {
        DesignResults.Size chosen = plan.chosen();
        String test = "With " + Phrases.count(plan.units(), "unit")
                + (plan.censoring().isEmpty() ? " run to failure" : ", " + plan.censoring()) + ", a test at the "
                + Phrases.percent(plan.alpha()) + " level";
        String limits =
                " the statistic is below " + Phrases.number(chosen.planned().quantile(plan.alpha()))
                        + ", and the opposite if it is above "
                        + Phrases.number(chosen.planned().quantile(1 - plan.alpha()))
                        + ".";
        if (chosen.powers().isEmpty()) {
            return test + " points to ageing if" + limits + " Its power is not simulated for so many units.";
        }
        DesignResults.Law weibull = plan.laws().get(0);
        Optional<DesignResults.Size> enough = plan.withPower().stream()
                .filter(size -> plan.power(size, 0) >= ENOUGH)
                .findFirst();
        return test + " detects " + (weibull.ages() ? "the ageing" : "the falling failure rate") + " of a "
                + weibull.label().replace(" ", " law of shape ") + " " + roughly(plan.power(chosen, 0))
                + " of the time. "
                + enough.map(size -> "The smallest size tried that reaches " + Phrases.percent(ENOUGH) + " is "
                                + Phrases.count(size.units()) + ".")
                        .orElse("No size tried reaches " + Phrases.percent(ENOUGH) + ".")
                + (isWeak(plan) ? "" : " The test points to ageing if" + limits);
    }

    private static String roughly(double power) {
        if (power < 0.005 || power >= 0.995) {
            return power < 0.5 ? "next to none" : "nearly all";
        }
        return "about " + Math.round(100 * power) + "%";
    }

    private static boolean isWeak(DesignResults plan) {
        return plan.chosen().powers().stream().anyMatch(power -> power.inconclusive() > OFTEN);
    }

    private static Table efficacies() {
        Table.Builder table = Table.builder(
                "efficacy",
                "Pitman efficacy and relative efficiency, nothing censored",
                Field.text("family", "Family"),
                Field.number("efficacy", "Efficacy"),
                Field.number("signed_efficacy", "With its sign"),
                Field.number("slope", "Slope"),
                Field.number("fixed_decay_efficacy", "Decay fixed"),
                Field.number("relative_to_ubae", "Over UBAE's"),
                Field.number("relative_to_ubac", "Over UBAC's"));
        // The other two tests' efficacies are those of the paper's Table 2.
        return table.row(efficacyRow("linear failure rate", PitmanEfficiency.LINEAR_FAILURE_RATE, 0.630, 0.565))
                .row(efficacyRow("Makeham", PitmanEfficiency.MAKEHAM, 0.385, 0.245))
                .build();
    }

    private static Object[] efficacyRow(String family, PitmanEfficiency of, double ubae, double ubac) {
        return new Object[] {
            family,
            Math.abs(of.efficacy()),
            of.efficacy(),
            of.slope(),
            of.efficacyWithFixedDecay(),
            of.relativeTo(ubae),
            of.relativeTo(ubac)
        };
    }

    private static Table criticalValues(DesignResults plan) {
        Table.Builder table = Table.builder(
                "critical_values",
                "Critical values at the " + Phrases.percent(plan.alpha()) + " level",
                N,
                AGEING,
                ANTI_AGEING,
                Field.computation());
        for (DesignResults.Size size : plan.sizes()) {
            NullDistribution draws = size.planned();
            table.row(
                    size.units(), draws.quantile(plan.alpha()), draws.quantile(1 - plan.alpha()), draws.computation());
        }
        return table.shape(TableShape.steps()).build();
    }

    private static Table power(DesignResults plan) {
        List<Field> columns = new ArrayList<>(List.of(N));
        plan.laws().forEach(law -> columns.add(Field.probability(law.key(), law.label())));
        columns.add(Field.number("monte_carlo_error", "Error at most"));
        Table.Builder table = Table.builder("power", "Chance of detection, by life law", columns);
        for (DesignResults.Size size : plan.withPower()) {
            List<Object> row = new ArrayList<>(List.of(size.units()));
            for (int law = 0; law < plan.laws().size(); law++) {
                row.add(plan.power(size, law));
            }
            row.add(0.5 / Math.sqrt(size.powers().get(0).trials()));
            table.row(row.toArray());
        }
        return table.shape(TableShape.steps()).build();
    }

    private static Table percentiles(DesignResults plan) {
        List<Field> columns = new ArrayList<>(List.of(N));
        for (int percent : PERCENTILES) {
            columns.add(Field.number("percentile_" + percent, percent + "%"));
        }
        Table.Builder table =
                Table.builder("percentiles", "Percentiles of the statistic at a constant failure rate", columns);
        for (DesignResults.Size size : plan.sizes()) {
            List<Object> row = new ArrayList<>(List.of(size.units()));
            for (int percent : PERCENTILES) {
                row.add(size.planned().quantile(percent / 100.0));
            }
            table.row(row.toArray());
        }
        return table.shape(TableShape.steps()).build();
    }

    private static List<Notice> notices(DesignResults plan) {
        List<Notice> notices = new ArrayList<>();
        if (isWeak(plan)) {
            notices.add(Notice.warning(
                    "weak-plan",
                    "More than " + Phrases.percent(OFTEN) + " of the tests simulated for some of these laws could not"
                            + " tell. "
                            + (plan.censoring().isEmpty() ? "Use more units." : "Censor less, or use more units.")));
        }
        if (!plan.censoring().isEmpty()) {
            notices.add(Notice.warning(
                    "stated-censoring",
                    "These critical values hold for the stated censoring alone, and under heavy censoring ageing can"
                            + " even fall in the upper tail. Give the data to ubact, which estimates their censoring"
                            + " and declines where it must. The power shown is that of ubact."));
        }
        if (!plan.withPower().isEmpty()) {
            notices.add(Notice.note(
                    "laws",
                    "The number after Weibull or Gamma is the shape. Linear rate a has the failure rate 1 +"
                            + " a t, and Makeham a has 1 + a (1 - exp(-t)). Under Constant rate stands the"
                            + " chance of wrongly finding ageing."));
        }
        notices.add(Notice.note(
                "one-sided",
                "These figures are for a test in one direction. The answer to \"Do they wear out?\" gives each direction"
                        + " half of its level: to plan for an answer at " + Phrases.percent(plan.alpha())
                        + ", give --alpha " + Phrases.time(plan.alpha() / 2) + "."));
        notices.add(
                Notice.note(
                        "efficacy-sign",
                        "A negative efficacy means that ageing lowers the statistic. The last two columns divide by the"
                                + " efficacies that the paper prints for tests against the UBAE and UBAC classes, which were not checked."));
        if (!plan.laws().stream().allMatch(DesignResults.Law::ages)) {
            notices.add(Notice.note(
                    "anti-ageing-law",
                    "A shape below 1 gives a falling failure rate. Its power is the chance of finding the opposite of"
                            + " ageing."));
        }
        if (plan.sizes().stream().anyMatch(size -> size.planned().computation() == Computation.APPROXIMATE)) {
            notices.add(Notice.note("approximate", "For the larger sizes: " + AgeingNotices.APPROXIMATION));
        }
        if (plan.withPower().size() < plan.sizes().size()) {
            notices.add(Notice.note("undefined", TOO_LARGE.note()));
        }
        return notices;
    }
}
