package org.outlast.formats.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.IntervalChart;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.io.Input;
import org.outlast.core.io.Reading;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.io.Results;
import org.outlast.core.io.Results.Analysis;
import org.outlast.core.io.Results.Cause;
import org.outlast.core.io.Results.Comparison;
import org.outlast.core.io.Results.Skipped;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Field;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.TableShape;

/** Made-up results of every shape that a writer meets. */
public final class Samples {
    public static final String SHA = "ab".repeat(32);

    private Samples() {}

    public static String write(ReportWriter writer, Results results) {
        return write(writer, results, Options.none());
    }

    public static String write(ReportWriter writer, Results results, String table) {
        return write(writer, results, Options.none().with(TableCatalogue.TABLE, table));
    }

    static String write(ReportWriter writer, Results results, Options options) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            writer.write(results, options, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    /** Nine units, six failed: 2 of seal, 1 of wear, 2 of either and 1 of any cause. */
    public static Dataset data() {
        return Dataset.builder()
                .add(1.5, Outcome.failed().inGroup("Old").causedBy("seal"), 2)
                .add(4, Outcome.failed().inGroup("Old").causedBy("seal", "wear"), 2)
                .add(7, Outcome.censored().inGroup("Old"))
                .add(3, Outcome.failed().inGroup("New").causedBy("wear"))
                .add(6, Outcome.failed().inGroup("New"))
                .add(20.25, Outcome.censored().inGroup("New"), 2)
                .build();
    }

    private static Input input(Reading reading) {
        return new Input(
                "pumps.csv",
                SHA,
                reading.withFormat("CSV, UTF-8, commas")
                        .withStatusReading("column \"event\": F = failed, S = censored")
                        .withColumns(List.of(
                                new Reading.Column("Hours", "time", "decimal commas"),
                                new Reading.Column("event", "status", "F = failed, S = censored"),
                                new Reading.Column("serial", "ignored", "")))
                        .withNotices(List.of(
                                Notice.note("labels-joined", "The labels old and Old are one."),
                                Notice.warning("rows-dropped", "Two incomplete rows were dropped."))));
    }

    public static Table path(int rows) {
        Table.Builder table = Table.builder(
                        "path",
                        "Bounds by stopping time",
                        Field.time("time", "Time"),
                        Field.probability("lower", "Lower"))
                .shape(TableShape.steps());
        for (int i = 1; i <= rows; i++) {
            table.row(i * 2.5, i / (rows + 1.0));
        }
        return table.build();
    }

    public static Report race(int steps) {
        double[] x = {0, 2.5, 5};
        return Report.builder("New outlasts Old.")
                .value(Field.probability("lower", "Lower probability"), 7.0 / 11)
                .value(Field.time("decided_at", "Decided at"), Cell.undefined("The bounds never leave one half."))
                .table(path(steps))
                .table(Table.builder(
                                "groups",
                                "Each group",
                                Field.text("group", "Group"),
                                Field.count("units", "Units"),
                                Field.number("bias", "Bias"),
                                Field.flag("best", "Best"))
                        .row("Old", 12_000L, -0.125, false)
                        .row(Cell.none("together"), 7L, 31.5, true)
                        .build())
                .chart(new XyChart(
                        "path",
                        "Bounds against time",
                        "The band narrows.",
                        Axis.fromZero("Hours"),
                        Axis.probability("Probability"),
                        List.of(
                                Series.stepBand("Bounds", x, new double[] {0, 0.2, 0.6}, new double[] {1, 0.9, 0.8}),
                                Series.line("Estimate", x, new double[] {0.5, 0.6, 0.7})
                                        .about("New")),
                        List.of(Marker.atY(0.5, "Even odds"))))
                .chart(new IntervalChart(
                        "groups",
                        "Longest life",
                        "",
                        Axis.probability("Probability"),
                        List.of(
                                new IntervalChart.Interval("Old", 0.1, 0.3),
                                new IntervalChart.Interval("New", 0.6, 0.9, OptionalDouble.of(0.75))),
                        List.of(Marker.atX(0.5, "Even odds"))))
                .notice(Notice.note("ties", "Tied failures widen the bounds."))
                .notice(Notice.warning("few-failures", "Few units failed."))
                .build();
    }

    public static Report ageing() {
        return Report.builder("The pumps wear out.")
                .value(Field.pValue("p", "P-value"), 3e-9)
                .value(Field.computation(), Computation.SIMULATED)
                .table(Table.builder("groups", "Ageing of each group", Field.text("group", "Group"))
                        .row("New")
                        .build())
                .build();
    }

    static Analysis analysis(String method, String stratum, Report report) {
        return new Analysis(
                method,
                "What does " + method + " say?",
                List.of("Nelson, Applied Life Data Analysis"),
                stratum,
                Map.of("at", List.of(1.5, 2.0)),
                report);
    }

    private static Results results(
            Input input, List<Analysis> analyses, List<Comparison> comparisons, List<Skipped> skipped) {
        return new Results("0.1.0", "outlast run pumps.csv", input, analyses, comparisons, skipped);
    }

    public static Results one(Report report) {
        return results(input(Reading.of(data())), List.of(analysis("race", null, report)), List.of(), List.of());
    }

    public static Results several() {
        return results(
                input(Reading.of(data())),
                List.of(analysis("race", null, race(3)), analysis("ageing", null, ageing())),
                List.of(),
                List.of(
                        new Skipped("masked", null, Cause.NOT_APPLICABLE, "It needs three causes."),
                        new Skipped("broken", null, Cause.FAILED, "It has a defect.")));
    }

    public static Results allSkipped() {
        return results(
                input(Reading.of(data())), List.of(), List.of(), several().skipped());
    }

    public static Results inspection() {
        return results(input(Reading.of(Map.of("a", data(), "b", data()))), List.of(), List.of(), List.of());
    }

    public static Results plan() {
        return new Results("0.1.0", "", null, List.of(analysis("plan", null, ageing())), List.of(), List.of());
    }

    /** Strata "Site 1" and up, which are analysed, and "Void", which is skipped. */
    public static Results strata(int count) {
        List<Report> reports = new ArrayList<>();
        Report report = race(3);
        for (int i = 0; i < count; i++) {
            reports.add(report);
        }
        return strata(reports);
    }

    public static Results strata(List<Report> reports) {
        Dataset data = data();
        Map<String, Dataset> strata = new HashMap<>(Map.of("Void", data));
        List<Analysis> analyses = new ArrayList<>();
        Table.Builder comparison = Table.builder(
                "strata", "The strata compared", Field.text("stratum", "Stratum"), Field.count("units", "Units"));
        for (Report report : reports) {
            String label = "Site " + (analyses.size() + 1);
            strata.put(label, data);
            analyses.add(analysis("race", label, report));
            comparison.row(label, data.units());
        }
        return results(
                input(Reading.of(strata)),
                analyses,
                List.of(new Comparison("race", comparison.build())),
                List.of(new Skipped("race", "Void", Cause.NOT_APPLICABLE, "It has one group.")));
    }

    /** Results that hold this text wherever text can stand. */
    public static Results labelled(String text) {
        double[] x = {1, 2};
        Table table = Table.builder("names", text, Field.text("name", text), Field.number("size", text))
                .row(text, -1.5)
                .row(Cell.none(text), Cell.none(text))
                .build();
        Report report = Report.builder(text)
                .value(Field.text("best", text), text)
                .table(table)
                .chart(new XyChart(
                        "curves",
                        text,
                        text,
                        Axis.linear(text),
                        Axis.linear(text),
                        List.of(Series.line(text, x, x).about(text)),
                        List.of(Marker.atX(1, text))))
                .chart(new IntervalChart(
                        "bars",
                        text,
                        text,
                        Axis.linear(text),
                        List.of(new IntervalChart.Interval(text, 1, 2)),
                        List.of()))
                .notice(Notice.warning("odd", text))
                .build();
        Dataset data = Dataset.builder()
                .add(1, Outcome.failed().inGroup(text).causedBy(text))
                .build();
        Reading reading = Reading.of(Map.of(text, data))
                .withFormat(text)
                .withStatusReading(text)
                .withColumns(List.of(new Reading.Column(text, text, text)))
                .withNotices(List.of(Notice.warning("odd", text)));
        return new Results(
                "0.1.0",
                text,
                new Input(text, SHA, reading),
                List.of(new Analysis("race", text, List.of(text), text, Map.of("x", text), report)),
                List.of(new Comparison("race", table)),
                List.of(new Skipped("other", text, Cause.INVALID_INPUT, text)));
    }

    /** One of each shape of results. */
    public static List<Results> all() {
        return List.of(
                one(race(3)),
                one(Report.builder("Words alone.").build()),
                several(),
                allSkipped(),
                inspection(),
                plan(),
                strata(2),
                strata(50),
                AnswerSamples.groups(2),
                AnswerSamples.groups(10),
                AnswerSamples.strata(),
                AnswerSamples.labelled("<b>=\"\u001b"),
                labelled("<b>=\"\u001b"));
    }
}
