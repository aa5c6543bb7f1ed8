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
    private static final Field STATISTIC = Field.time("statistic", "Statistic");
    private static final Field P = Field.pValue("p", "p");
    private static final Field REJECTS = Field.flag("rejects", "Rejects");

    Report build() {
        TestOutcome expected = result.outcome(PrecedenceStatistic.WILCOXON_EXPECTED);
        Report.Builder report = Report.builder(verdict() + " " + facts())
                .value(Field.count("r", "Stopped at failure (r)"), result.r())
                .value(Field.count("x_failures", "X failures before it"), result.xFailures())
                .value(
                        Field.count("rejections", "Tests that reject"),
                        rejecting(result.outcomes()).size())
                .value(Field.pValue("p_wilcoxon_expected", "p of wilcoxon-expected"), expected.pValue())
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
        return report.build();
    }

    static List<PrecedenceStatistic> rejecting(List<TestOutcome> outcomes) {
        return outcomes.stream()
                .filter(TestOutcome::rejects)
                .map(TestOutcome::test)
                .toList();
    }

    private String verdict() {
        String claim = groups.xName() + " fails sooner than " + groups.yName();
        String level = "at the " + ReportVocabulary.percentInFull(alpha) + " level";
        List<PrecedenceStatistic> rejecting = rejecting(result.outcomes());
        List<PrecedenceStatistic> unable = unable();
        if (unable.size() == ReportVocabulary.TESTS.size()) {
            return "There are too few units to show that " + claim + ": no order of these failures could do so " + level
                    + ".";
        }
        if (rejecting.isEmpty()) {
            return "None of the five tests shows that " + claim + " " + level + " (smallest "
                    + Phrases.pValue(pValues()[0]) + ")."
                    + (result.leansOtherWay() ? "" : " That does not show that their lifetimes are equal.");
        }
        if (rejecting.equals(List.of(PrecedenceStatistic.MAXIMAL))
                && result.ties().decideMaximal()) {
            return "These tests do not show that " + claim + " " + level
                    + ": only the maximal test rejects equal lifetimes, and tied times alone can explain that.";
        }
        String cannot = unable.isEmpty()
                ? ""
                : " With these group sizes and this r, no outcome could make "
                        + Phrases.list(unable.stream()
                                .map(test -> "the " + test + " test")
                                .toList()) + " reject.";
        if (rejecting.size() + unable.size() == ReportVocabulary.TESTS.size()) {
            return "There is evidence that " + claim + ": "
                    + (unable.isEmpty() ? "all five tests reject" : "every test that could do so rejects")
                    + " equal lifetimes " + level + " (largest " + Phrases.pValue(pValues()[rejecting.size() - 1])
                    + ")."
                    + cannot;
        }

        boolean one = rejecting.size() == 1;
        return "The tests disagree: " + rejecting.size() + " of the 5 " + (one ? "finds" : "find") + " that " + claim
                + " "
                + level + " (" + ReportVocabulary.names(rejecting) + "; " + (one ? "" : "smallest ")
                + Phrases.pValue(pValues()[0]) + ")." + cannot;
    }

    /** Returns the tests that have no critical value. */
    List<PrecedenceStatistic> unable() {
        return ReportVocabulary.TESTS.stream()
                .filter(test -> result.outcome(test).criticalValue().isEmpty())
                .toList();
    }

    private double[] pValues() {
        return result.outcomes().stream()
                .mapToDouble(TestOutcome::pValue)
                .sorted()
                .toArray();
    }

    private String facts() {
        String facts = "Before " + groups.yFailure(result.r()) + " (of "
                + Phrases.count(groups.y().units(), "unit")
                + ", at " + Phrases.time(result.stopTime()) + "), " + Phrases.count(result.xFailures()) + " of "
                + groups.xName() + "'s " + Phrases.count(groups.x().units(), "unit") + " had failed.";
        if (result.leansOtherWay()) {
            return facts + " On the whole it was " + groups.yName() + " that failed sooner; to test that, run with "
                    + groups.swapped() + ".";
        }
        boolean tiesMatter =
                !rejecting(result.outcomes()).equals(rejecting(result.ties().reversed()));
        return tiesMatter ? facts + " Some verdicts depend on the order of tied failures." : facts;
    }

    private Table tests() {
        Table.Builder table = Table.builder(
                "tests",
                "Tests against " + groups.xName() + " failing sooner, at r = " + Phrases.count(result.r()),
                ReportVocabulary.TEST,
                STATISTIC,
                P,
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
                "The same with " + groups.xName() + " first at each tie",
                ReportVocabulary.TEST,
                STATISTIC,
                P,
                REJECTS,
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
        List<Field> columns = new ArrayList<>(List.of(ReportVocabulary.R, Field.time("time", "Time")));
        ReportVocabulary.TESTS.forEach(test -> columns.add(Field.pValue(ReportVocabulary.key(test), test.toString())));
        columns.add(Field.computation());
        Table.Builder table = Table.builder("p_by_r", "p-values had the test stopped at each r", columns);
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
                STATISTIC,
                P,
                REJECTS,
                ReportVocabulary.CRITICAL,
                ReportVocabulary.SIZE,
                Field.computation());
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
                        + groups.yName() + "'s r-th failure. A test rejects on or below the line. A curve that climbs"
                        + " back over it shows later failures masking an early difference.",
                Axis.linear("r, failures of " + groups.yName()),
                new Axis("p-value", Axis.Scale.LOG, List.of(alpha, 1.0)),
                series,
                List.of(Marker.atY(alpha, "Level " + Phrases.time(alpha))));
    }
}
