package org.outlast.classical.plugin;

import java.util.ArrayList;
import java.util.List;
import org.outlast.classical.PrecedenceResult;
import org.outlast.classical.PrecedenceStatistic;
import org.outlast.classical.TestOutcome;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.report.Field;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.TableShape;

/**
 * The report of {@code classical-precedence}.
 *
 * @param groups the data
 * @param alpha the level
 * @param rGiven whether the user chose r
 * @param result the tests at r
 * @param path the tests at smaller r, ending with the result; empty if they are not given
 */
record TestsReport(
        ComparedGroups groups, double alpha, boolean rGiven, PrecedenceResult result, List<PrecedenceResult> path) {
    private static final Field REJECTS = Field.flag("rejects", "Rejects");

    Report.Builder start() {
        TestsVerdict verdict = new TestsVerdict(groups, alpha, result);
        TestOutcome expected = result.outcome(PrecedenceStatistic.WILCOXON_EXPECTED);
        Report.Builder report = Report.builder(verdict.summary())
                .value(Field.count("r", "Stopped at failure (r)"), result.r())
                .value(Field.count("x_failures", "X failures before it"), result.xFailures())
                .value(
                        Field.count("rejections", "Tests that reject"),
                        rejecting(result.outcomes()).size())
                .value(Field.pValue("p_wilcoxon_expected", "p of wilcoxon-expected"), expected.pValue())
                .value(
                        Field.pValue("p_two_sided", "The same, two-sided"),
                        result.twoSided().pValue())
                .value(Field.computation(), expected.computation())
                .table(tests());
        if (result.ties().xFailures() > 0) {
            report.table(tiesReversed());
        }
        new TestsNotices(this).all().forEach(report::notice);
        if (!path.isEmpty()) {
            Table byR = byR();
            report.table(pByR()).table(byR).chart(chart());
            StepLimit.notice(byR, result.r() * ReportVocabulary.TESTS.size()).ifPresent(report::notice);
        }
        return report.finding(
                path.isEmpty() ? verdict.finding() : verdict.finding().withChart("p_by_r"));
    }

    static List<PrecedenceStatistic> rejecting(List<TestOutcome> outcomes) {
        return outcomes.stream()
                .filter(TestOutcome::rejects)
                .map(TestOutcome::test)
                .toList();
    }

    /** Returns the tests that have no critical value. */
    List<PrecedenceStatistic> unable() {
        return ReportVocabulary.TESTS.stream()
                .filter(test -> result.outcome(test).criticalValue().isEmpty())
                .toList();
    }

    private Table tests() {
        Table.Builder table = Table.builder(
                "tests",
                "Tests against " + groups.xName() + " failing sooner, at r = " + Phrases.count(result.r()),
                ReportVocabulary.TEST,
                ReportVocabulary.STATISTIC,
                ReportVocabulary.P,
                REJECTS,
                ReportVocabulary.REGION,
                ReportVocabulary.CRITICAL,
                ReportVocabulary.SIZE,
                Field.computation());
        for (TestOutcome outcome : result.outcomes()) {
            table.row(
                    outcome.test().toString(),
                    outcome.statistic(),
                    outcome.pValue(),
                    outcome.rejects(),
                    ReportVocabulary.region(outcome.test()),
                    ReportVocabulary.critical(outcome.criticalValue()),
                    outcome.size(),
                    outcome.computation());
        }
        return table.build();
    }

    private Table tiesReversed() {
        Table.Builder table = Table.builder(
                "ties_reversed",
                "The most that ties could hide, with " + groups.xName() + " first at each; not a valid test",
                ReportVocabulary.TEST,
                ReportVocabulary.STATISTIC,
                ReportVocabulary.P,
                Field.flag("rejects", "Would reject"),
                Field.computation());
        for (TestOutcome outcome : result.ties().reversed()) {
            table.row(
                    outcome.test().toString(),
                    outcome.statistic(),
                    outcome.pValue(),
                    outcome.rejects(),
                    outcome.computation());
        }
        return table.build();
    }

    private Table pByR() {
        List<Field> columns = new ArrayList<>(
                List.of(ReportVocabulary.R, Field.time("time", groups.unit().label("Time"))));
        ReportVocabulary.TESTS.forEach(test -> columns.add(Field.pValue(ReportVocabulary.key(test), test.toString())));
        columns.add(Field.computation());
        Table.Builder table = Table.builder("p_by_r", "p-values had the test stopped at each r", columns)
                .shape(TableShape.steps());
        for (PrecedenceResult at : path) {
            List<Object> row = new ArrayList<>(List.of(at.r(), at.stopTime()));
            at.outcomes().forEach(outcome -> row.add(outcome.pValue()));
            row.add(ReportVocabulary.weakest(
                    at.outcomes().stream().map(TestOutcome::computation).toList()));
            table.row(row.toArray());
        }
        return table.build();
    }

    private Table byR() {
        Table.Builder table = Table.builder(
                        "by_r",
                        "The tests in full at each r",
                        ReportVocabulary.R,
                        ReportVocabulary.TEST,
                        ReportVocabulary.STATISTIC,
                        ReportVocabulary.P,
                        REJECTS,
                        ReportVocabulary.CRITICAL,
                        ReportVocabulary.SIZE,
                        Field.computation())
                .shape(TableShape.blocks("r"));
        for (PrecedenceResult at : path) {
            for (TestOutcome outcome : at.outcomes()) {
                table.row(
                        at.r(),
                        outcome.test().toString(),
                        outcome.statistic(),
                        outcome.pValue(),
                        outcome.rejects(),
                        ReportVocabulary.critical(outcome.criticalValue()),
                        outcome.size(),
                        outcome.computation());
            }
        }
        return table.build();
    }

    private XyChart chart() {
        List<PrecedenceResult> drawn = new ArrayList<>();
        for (int i : StepLimit.of(1000).select(path.size())) {
            drawn.add(path.get(i));
        }
        double[] ranks = drawn.stream().mapToDouble(at -> (double) at.r()).toArray();
        List<Series> series = new ArrayList<>();
        for (PrecedenceStatistic test : ReportVocabulary.TESTS) {
            double[] p =
                    drawn.stream().mapToDouble(at -> at.outcome(test).pValue()).toArray();
            series.add(
                    ranks.length > 1
                            ? Series.line(test.toString(), ranks, p)
                            : Series.points(test.toString(), ranks, p));
        }
        return new XyChart(
                "p_by_r",
                "p-values against the stopping point",
                "Each test's p-value against " + groups.xName() + " failing sooner, had the test stopped at "
                        + groups.yName()
                        + "'s r-th failure. A test rejects on or below the line, if it and r were chosen"
                        + " beforehand. A curve that climbs back over the line may show an early difference being masked, or chance.",
                Axis.linear("r, failures of " + groups.yName()),
                new Axis("p-value", Axis.Scale.LOG, List.of(alpha, 1.0)),
                series,
                List.of(Marker.atY(alpha, "Level " + Phrases.time(alpha))));
    }
}
