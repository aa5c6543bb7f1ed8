package org.outlast.life.plugin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.report.Field;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.life.DemonstrationPlan;
import org.outlast.life.ReliabilityGoal;

/** The report of {@code demonstration-plan}. If the life was not given, it is 1. */
record DemonstrationReport(
        ReliabilityGoal goal, DemonstrationPlan plan, double shape, boolean lifeGiven, EstimateWording words) {
    private static final double GOOD_CHANCE = 0.9;
    private static final int KNOTS = 60;

    Report build() {
        double chanceAtGoal = plan.chanceOfPassing(goal.reliability());
        double needed = plan.reliabilityToPass(GOOD_CHANCE);
        String allowed = plan.failures() == 0
                ? "none fails"
                : "at most " + Phrases.count(plan.failures()) + (plan.failures() == 1 ? " fails" : " fail");
        boolean assumesShape = plan.testTime() != goal.life();
        String summary = "Test " + Phrases.count(plan.units(), "unit") + " for " + duration() + ". If " + allowed
                + ", that shows " + EstimateWording.givenPercent(goal.reliability()) + " reliability at " + life()
                + " with "
                + words.level() + " confidence"
                + (assumesShape ? ", provided that the Weibull shape is " + Phrases.time(shape) : "")
                + ". A design that just meets the goal passes with a chance of " + Phrases.percent(chanceAtGoal)
                + "; to pass 9 times in 10, its true reliability must be " + nines(needed) + ".";
        Report.Builder report = Report.builder(summary)
                .value(Field.count("units", "Units"), plan.units())
                .value(
                        Field.number("test_time", lifeGiven ? words.unit().label("Test time") : "Test time (lives)"),
                        plan.testTime())
                .value(Field.count("failures", "Failures allowed"), plan.failures())
                .value(Field.probability("confidence", "Confidence reached"), 1 - chanceAtGoal)
                .value(Field.probability("reliability_to_pass", "True reliability to pass 9 times in 10"), needed)
                .table(passing())
                .chart(chart());
        if (assumesShape) {
            report.notice(Notice.note(
                    "shape-assumed",
                    "The confidence is overstated if the true shape is "
                            + (plan.testTime() > goal.life() ? "below " : "above ") + Phrases.time(shape)
                            + ". If in doubt, give a "
                            + (plan.testTime() > goal.life() ? "lower" : "higher") + " one."));
        }
        return report.build();
    }

    /** Returns the test time, rounded up so that the plan in words keeps its confidence. */
    private String duration() {
        double time = BigDecimal.valueOf(plan.testTime())
                .round(new MathContext(12))
                .round(new MathContext(5, RoundingMode.UP))
                .doubleValue();
        String number = EstimateWording.rounded(time, 5);
        if (!lifeGiven) {
            return time == 1 ? "the required life" : number + " times the required life";
        }
        return words.unit().isKnown() ? words.unit().after(number) : "a time of " + number;
    }

    private String life() {
        return lifeGiven ? words.exactAge(goal.life()) : "the required life";
    }

    /** Returns a reliability with two digits of what it lacks of 100%. */
    private static String nines(double reliability) {
        BigDecimal lacking = BigDecimal.valueOf(1 - reliability).round(new MathContext(2));
        return BigDecimal.ONE
                        .subtract(lacking)
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    private Table passing() {
        Table.Builder table = Table.builder(
                "passing",
                "The chance of passing",
                Field.probability("reliability", "True reliability"),
                Field.probability("chance", "Chance of passing"));
        BigDecimal lacking = BigDecimal.ONE.subtract(BigDecimal.valueOf(goal.reliability()));
        for (double multiple : new double[] {2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01}) {
            double reliability = BigDecimal.ONE
                    .subtract(lacking.multiply(BigDecimal.valueOf(multiple)))
                    .doubleValue();
            if (reliability > 0 && reliability < 1) {
                table.row(reliability, plan.chanceOfPassing(reliability));
            }
        }
        return table.build();
    }

    private XyChart chart() {
        double from = Math.min(plan.reliabilityToPass(0.01), goal.reliability() * goal.reliability());
        double[] reliability = IntStream.rangeClosed(0, KNOTS)
                .mapToDouble(i -> 1 - (1 - from) * (KNOTS - i) / KNOTS)
                .toArray();
        double[] chance = Arrays.stream(reliability)
                .map(share -> share <= 0 || share >= 1 ? share : plan.chanceOfPassing(share))
                .toArray();
        return new XyChart(
                "passing",
                "The chance of passing the test",
                "A design must be well above the goal to pass surely. Allowing more failures, with more units, makes the"
                        + " curve steeper.",
                Axis.linear("True reliability at " + life()),
                Axis.probability("Chance of passing"),
                List.of(Series.line("Chance of passing", reliability, chance)),
                List.of(Marker.atX(goal.reliability(), "Goal")));
    }
}
