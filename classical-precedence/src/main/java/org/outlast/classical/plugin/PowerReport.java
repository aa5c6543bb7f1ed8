package org.outlast.classical.plugin;

import java.util.List;
import org.outlast.classical.DesignPower;
import org.outlast.classical.PrecedenceDesign;
import org.outlast.classical.TestPower;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Field;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;

/**
 * The report of {@code precedence-design} for given group sizes.
 *
 * @param nx the units of X
 * @param ny the units of Y
 * @param r the Y failure at which the test stops
 * @param alpha the level
 * @param power the five tests at the user's hazard ratio
 */
record PowerReport(long nx, long ny, long r, double alpha, DesignPower power) {
    /** Powers this close are equal but for rounding, as those of the three rank sums are when all of Y fail. */
    private static final double SAME = 1e-9;

    Report.Builder start(PowerCurves curves) {
        TestPower best = best();
        Report.Builder report = Report.builder(summary(best))
                .value(
                        Field.text("best_test", "Most powerful test"),
                        best.test().toString())
                .value(Field.probability("power", "Its power"), best.power())
                .value(ReportVocabulary.FAILURES, power.expectedFailures())
                .value(
                        Field.count("fewest_units", "Fewest units a group that can reject"),
                        PrecedenceDesign.fewestUnits(alpha))
                .table(tests());
        if (power.hazardRatio() < 1) {
            report.notice(Notice.warning(
                    "other-direction",
                    "At a hazard ratio below 1 it is Y that fails sooner, which these one-sided tests cannot detect. Take"
                            + " the other group as X, with --hazard-ratio " + Phrases.number(1 / power.hazardRatio())
                            + "."));
        }
        if (PowerCurves.computation(power) != Computation.EXACT) {
            report.notice(PowerCurves.approximate(r, power.expectedFailures()));
        }
        curves.addTo(report, List.of());
        return report;
    }

    private TestPower best() {
        TestPower best = power.tests().get(0);
        for (TestPower test : power.tests()) {
            best = test.power() > best.power() + SAME ? test : best;
        }
        return best;
    }

    private String summary(TestPower best) {
        String level = "at the " + ReportVocabulary.percentInFull(alpha) + " level";
        String plan = "With " + Phrases.count(nx, "unit") + " of X and " + Phrases.count(ny) + " of Y, stopped at Y's "
                + Phrases.ordinal(r) + " failure, ";
        String failures = " Expect " + Phrases.number(power.expectedFailures()) + " of the " + Phrases.count(nx + ny)
                + " units to have failed when it stops.";
        if (power.tests().stream().allMatch(test -> test.criticalValue().isEmpty())) {
            return plan + "no outcome could show that X fails sooner " + level + ", so every test has power 0. "
                    + ReportVocabulary.smallestTest(alpha) + " Find how many units a wanted power needs with --power."
                    + failures;
        }
        String condition = "X fails at " + Phrases.time(power.hazardRatio()) + " times Y's rate";
        if (power.hazardRatio() <= 1) {
            return plan + "the chance of wrongly finding that X fails sooner " + level + " is at most "
                    + Phrases.percent(best.power()) + " for each test, if " + condition + "." + failures;
        }
        double least =
                power.tests().stream().mapToDouble(TestPower::power).min().orElseThrow();
        String others = least > best.power() - SAME
                ? " All five tests have that power."
                : " That is with the " + best.test() + " test; the weakest of the five has " + Phrases.percent(least)
                        + ".";
        return plan + "the chance of detecting that " + condition + " is " + Phrases.percent(best.power()) + ", "
                + level + "." + others + failures;
    }

    private Table tests() {
        Table.Builder table = Table.builder(
                "tests",
                "The five tests at a hazard ratio of " + Phrases.time(power.hazardRatio()),
                ReportVocabulary.TEST,
                ReportVocabulary.REGION,
                ReportVocabulary.CRITICAL,
                ReportVocabulary.SIZE,
                ReportVocabulary.POWER,
                Field.computation());
        for (TestPower test : power.tests()) {
            table.row(
                    test.test().toString(),
                    ReportVocabulary.region(test.test()),
                    ReportVocabulary.critical(test.criticalValue()),
                    test.size(),
                    test.power(),
                    test.computation());
        }
        return table.build();
    }
}
