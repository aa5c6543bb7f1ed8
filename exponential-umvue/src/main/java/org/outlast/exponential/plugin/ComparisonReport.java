package org.outlast.exponential.plugin;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Field;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.survival.Bounds;
import org.outlast.exponential.Comparison;
import org.outlast.exponential.ConstantRateCheck;
import org.outlast.exponential.LifeTest;
import org.outlast.exponential.Plan;

/** Puts the report of a comparison together. */
record ComparisonReport(TestedGroup x, TestedGroup y, Comparison result, double confidence, UnitOfTime unit) {
    private static final String NO_FAILURE =
            "Without a failure the likelihood has no maximum, and no rates are fitted.";
    private static final String TOO_LARGE =
            "A time on test or mean life is too large to show. No other result is affected.";

    /** A smaller bias is reported as 0: its digits would only distract. */
    private static final double NEGLIGIBLE_BIAS = 1e-9;

    /** With other groups in the data, a pair gives no answer to which lasts longest. */
    Report build(boolean onlyGroups) {
        String level = Phrases.percent(confidence);
        Field estimate = Field.probability("estimate", "Estimate");
        Field mle = Field.probability("mle", "Maximum likelihood");
        Field lower = Field.probability("ci_lower", "Lower " + level + " limit");
        Field upper = Field.probability("ci_upper", "Upper " + level + " limit");
        Bounds interval = result.interval();
        Bounds reverse = interval.complement();
        Table directions = Table.builder(
                        "probabilities",
                        "Probability that a unit outlasts one of the other group",
                        Field.text("group", "Group"),
                        estimate,
                        mle,
                        lower,
                        upper,
                        Field.text("interval", "Interval"))
                .row(x.name(), estimate(false), mle(false), interval.lower(), interval.upper(), intervalWord())
                .row(y.name(), estimate(true), mle(true), reverse.lower(), reverse.upper(), intervalWord())
                .build();
        ComparisonSummary summary = new ComparisonSummary(x, y, result, confidence);
        Report.Builder report = Report.builder(summary.text())
                .value(Field.probability("estimate", "P(" + x.name() + " outlasts " + y.name() + ")"), estimate(false))
                .value(mle, mle(false))
                .value(lower, interval.lower())
                .value(upper, interval.upper())
                .value(Field.number("bias", "Bias at the fitted rates"), bias())
                .table(directions)
                .table(groups())
                .chart(LikelihoodChart.of(x.name(), y.name(), result, confidence));
        result.constantRateCheck().map(this::constantRate).ifPresent(report::table);
        ComparisonNotices.of(x, y, result, unit).forEach(report::notice);
        summary.uncheckedRate().ifPresent(report::notice);
        if (onlyGroups) {
            report.finding(summary.finding());
        }
        return report.build();
    }

    private Table constantRate(ConstantRateCheck check) {
        return Table.builder(
                        "constant_rate",
                        "Test of constant failure rates (a positive trend is a rising rate)",
                        Field.number("x_trend", "Trend in " + x.name()),
                        Field.number("y_trend", "Trend in " + y.name()),
                        Field.pValue("p_value", "p"),
                        Field.computation())
                .row(trend(check.xScore()), trend(check.yScore()), check.pValue(), Computation.APPROXIMATE)
                .build();
    }

    private static Object trend(OptionalDouble score) {
        return score.isPresent() ? score.getAsDouble() : Cell.none("not tested");
    }

    private Object bias() {
        if (result.bias().isEmpty()) {
            return Cell.undefined(result.estimate().isEmpty() ? noPlan() : NO_FAILURE);
        }
        double bias = result.bias().getAsDouble();
        return Math.abs(bias) < NEGLIGIBLE_BIAS ? 0.0 : bias;
    }

    private Table groups() {
        Table.Builder table = Table.builder(
                "groups",
                "The two tests",
                Field.text("group", "Group"),
                Field.text("plan", "Plan"),
                Field.count("units", "Units"),
                Field.count("failures", "Failures"),
                Field.time("stop_time", unit.label("Stop time")),
                Field.number("total_time_on_test", unit.label("Time on test")),
                Field.number("mean_life", unit.label("Mean life")));
        for (TestedGroup group : List.of(x, y)) {
            LifeTest test = group.test();
            table.row(
                    group.name(),
                    test.plan().<Object>map(Plan::toString).orElse(Cell.none("none")),
                    test.units(),
                    test.failures(),
                    test.stopTime().isPresent() ? test.stopTime().getAsDouble() : Cell.none(""),
                    Cell.finiteOr(test.totalTimeOnTest(), TOO_LARGE),
                    Cell.finiteOr(
                            test.meanLife(),
                            test.failures() == 0
                                    ? "No unit of " + group.name() + " failed, so its mean life has no estimate."
                                    : TOO_LARGE));
        }
        return table.build();
    }

    private Object estimate(boolean reversed) {
        return cell(result.estimate(), reversed, noPlan());
    }

    private Object mle(boolean reversed) {
        return cell(result.mle(), reversed, NO_FAILURE);
    }

    private static Object cell(OptionalDouble value, boolean complement, String reason) {
        if (value.isEmpty()) {
            return Cell.undefined(reason);
        }
        return complement ? 1 - value.getAsDouble() : value.getAsDouble();
    }

    private String noPlan() {
        List<String> names = Stream.of(x, y)
                .filter(group -> group.test().plan().isEmpty())
                .map(TestedGroup::name)
                .toList();
        return "The censoring of " + Phrases.list(names) + " fits none of the four plans: units were withdrawn neither "
                + "only at failures nor all at one time. Bartoszewicz's estimate and its bias need a plan; the "
                + "likelihood results do not.";
    }

    private String intervalWord() {
        return switch (result.intervalKind()) {
            case EXACT_F -> "exact F";
            case CONDITIONAL_BINOMIAL -> "exact binomial";
            case PROFILE_LIKELIHOOD -> "profile likelihood";
        };
    }
}
