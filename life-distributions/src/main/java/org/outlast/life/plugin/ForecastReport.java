package org.outlast.life.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Question;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.TableShape;
import org.outlast.core.report.Verdict;
import org.outlast.life.Forecast;
import org.outlast.life.Forecast.Period;

/** The report of {@code forecast}. */
record ForecastReport(
        Forecast forecast, List<FittedUnits> fits, Optional<Double> warrantyLimit, EstimateWording words) {
    private static final int PRIORITY = 100;
    private static final String CHART = "fan";

    /** A forecast is said to go beyond the data when units pass the longest time by this factor. */
    private static final double FAR_BEYOND = 1.5;

    Report build() {
        Period last = forecast.atHorizon();
        String sentence = sentence(last);
        Finding finding = Finding.of(Question.FORECAST, Verdict.ESTIMATE, PRIORITY, sentence)
                .withHeadline(range(last) + " will fail")
                .withChart(CHART);
        for (Notice warning : warnings(last)) {
            finding = finding.withWarning(warning);
        }
        Report.Builder report = Report.builder(sentence + " The limits allow for chance and for the error of the fit.")
                .value(Field.number("expected", "Expected failures"), last.expected())
                .value(Field.count("lower", "Lower " + words.level() + " limit"), last.lower())
                .value(Field.count("upper", "Upper " + words.level() + " limit"), last.upper())
                .value(Field.count("units", "Units in service"), forecast.units())
                .value(Field.time("horizon", words.unit().label("Horizon")), last.time())
                .table(periods())
                .chart(fan())
                .finding(finding)
                .notice(Notice.note(
                        "fleet",
                        "Every censored unit is taken to be in service and to run for the whole horizon. Replacements"
                                + " and new units are not counted."));
        used().forEach(units -> new RecordingCaveats(units.name(), units.data, words)
                .zeroTimes()
                .ifPresent(report::notice));
        if (forecast.approximate()) {
            report.notice(Notice.note(
                    "large-counts",
                    "With counts this large, the probability beyond each limit is good to about 0.001."));
        }
        return report.build();
    }

    private List<FittedUnits> used() {
        return fits.stream()
                .filter(units -> forecast.groups().containsKey(units.group))
                .toList();
    }

    private static String range(Period period) {
        return period.lower() == period.upper()
                ? Phrases.count(period.lower())
                : Phrases.count(period.lower()) + " to " + Phrases.count(period.upper());
    }

    private String sentence(Period last) {
        List<String> models = used().stream().map(FitFindings::model).distinct().toList();
        String horizon = EstimateWording.rounded(last.time(), 7);
        String when = " in the next "
                + (words.unit().isKnown() ? words.unit().after(horizon) : horizon + " units of time")
                + warrantyLimit
                        .map(age -> ", before the warranty ends at " + words.exactAge(age))
                        .orElse("");
        String fleet = " of the " + Phrases.count(forecast.units(), "unit") + " in service"
                + (forecast.omitted().isEmpty() ? "" : " in groups with a forecast");
        String model = models.size() == 1 ? ", if " + models.get(0) + "." : ", by each group's best distribution.";
        if (used().stream().noneMatch(FittedUnits::hasFit)) {
            return "None has failed yet. At most " + Phrases.count(last.upper()) + fleet + " will fail" + when + " ("
                    + EstimateWording.givenPercent((1 + words.confidence()) / 2) + " confidence)" + model;
        }
        int digits = last.expected() < 10 ? 2 : Math.max(2, (int) Math.log10(last.expected()) + 1);
        return "About " + EstimateWording.rounded(last.expected(), digits) + fleet + " will fail" + when + " ("
                + words.level() + ": " + range(last) + ")" + model;
    }

    private List<Notice> warnings(Period last) {
        List<Notice> warnings = new ArrayList<>();
        for (FittedUnits units : fits) {
            String reason = forecast.omitted().get(units.group);
            if (reason != null) {
                warnings.add(Notice.warning("group-omitted", units.name() + " is not in the total. " + reason));
            }
        }
        for (FittedUnits units : used()) {
            double oldest = units.data.longestTime();
            double reached = Math.min(oldest + last.time(), warrantyLimit.orElse(Double.POSITIVE_INFINITY));
            if (reached > FAR_BEYOND * oldest) {
                warnings.add(Notice.warning(
                        "beyond-data",
                        units.named("The forecast reaches far beyond the data, which end at " + words.exactAge(oldest)
                                + ". It holds only if the distribution still fits there.")));
            }
            if (units.hasFit()) {
                new RecordingCaveats(units.name(), units.data, words).rounding().ifPresent(warnings::add);
                new FitCaveats(units, words).misfit().ifPresent(warnings::add);
            } else if (used().stream().anyMatch(FittedUnits::hasFit)) {
                warnings.add(Notice.warning(
                        "no-failures",
                        units.named(
                                "No unit failed, so it adds nothing to the expected count, but does to the limits.")));
            }
        }
        return warnings;
    }

    private Table periods() {
        Table.Builder table = Table.builder(
                        "periods",
                        "Failures from now to each time",
                        LifeTables.GROUP,
                        Field.time("time", words.unit().label("Further time")),
                        Field.number("expected", "Expected"),
                        Field.count("lower", "Lower " + words.level()),
                        Field.count("upper", "Upper " + words.level()))
                .shape(TableShape.steps("group"));
        forecast.groups().forEach((group, periods) -> addRows(table, group, periods));
        if (forecast.groups().size() > 1) {
            addRows(table, Cell.none("total"), forecast.total());
        }
        return table.build();
    }

    private static void addRows(Table.Builder table, Object group, List<Period> periods) {
        periods.forEach(period -> table.row(group, period.time(), period.expected(), period.lower(), period.upper()));
    }

    private XyChart fan() {
        double[] times = fromZero(Period::time);
        return new XyChart(
                CHART,
                "Failures to come",
                "Cumulative failures among the " + Phrases.count(forecast.units(), "unit")
                        + " in service. The band holds the count at each time with " + words.level() + " confidence.",
                Axis.fromZero(words.unit().label("Further time")),
                Axis.fromZero("Failures"),
                List.of(
                        Series.band(
                                words.level() + " prediction limits",
                                times,
                                fromZero(period -> (double) period.lower()),
                                fromZero(period -> (double) period.upper())),
                        Series.line("Expected", times, fromZero(Period::expected))),
                List.of());
    }

    private double[] fromZero(ToDoubleFunction<Period> column) {
        return DoubleStream.concat(DoubleStream.of(0), forecast.total().stream().mapToDouble(column))
                .toArray();
    }
}
