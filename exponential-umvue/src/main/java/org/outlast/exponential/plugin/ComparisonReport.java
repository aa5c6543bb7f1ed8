package org.outlast.exponential.plugin;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.survival.Bounds;
import org.outlast.exponential.Comparison;
import org.outlast.exponential.LifeTest;
import org.outlast.exponential.Plan;

/** Puts a comparison into words and tables. */
record ComparisonReport(TestedGroup x, TestedGroup y, Comparison result, double confidence) {
    private static final String NO_FAILURE =
            "Without a failure the likelihood has no maximum, and no rates are fitted.";
    private static final String TOO_LARGE =
            "A time on test or mean life is too large to show. No other result is affected.";

    /** A smaller bias is reported as 0: its digits would only distract. */
    private static final double NEGLIGIBLE_BIAS = 1e-9;

    Report build() {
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
        Report.Builder report = Report.builder(summary())
                .value(Field.probability("estimate", "P(" + x.name() + " outlasts " + y.name() + ")"), estimate(false))
                .value(mle, mle(false))
                .value(lower, interval.lower())
                .value(upper, interval.upper())
                .value(Field.number("bias", "Bias at the fitted rates"), bias())
                .table(directions)
                .table(groups())
                .chart(LikelihoodChart.of(x.name(), y.name(), result, confidence));
        ComparisonNotices.of(x, y, result).forEach(report::notice);
        return report.build();
    }

    private String summary() {
        if (result.mle().isEmpty()) {
            return "No unit of " + x.name() + " or " + y.name()
                    + " failed, so the data say nothing of which outlasts the "
                    + "other, even if lifetimes are exponential. The estimate below reflects only which test had more time "
                    + "on test: do not act on it.";
        }
        Bounds interval = result.interval();
        String opening = "If lifetimes are exponential (a constant failure rate), a unit of " + x.name()
                + " outlasts one of " + y.name() + " with ";
        String reverse = ", and a unit of " + y.name() + " outlasts one of " + x.name() + " with ";
        String level = Phrases.percent(confidence) + " confidence interval";
        String verdict = interval.lower() > 0.5 || interval.upper() < 0.5
                ? ". The interval excludes 50%, so " + (interval.lower() > 0.5 ? x : y).name()
                        + " tends to last longer. "
                : ". The interval includes 50%, so the data do not settle which lasts longer. ";
        if (x.test().failures() == 0 || y.test().failures() == 0) {
            return opening + "a probability of " + range(interval) + " (" + level + ")" + reverse
                    + range(interval.complement()) + verdict + "No unit of "
                    + (x.test().failures() == 0 ? x : y).name() + " failed, so no single figure can be relied on.";
        }
        double mle = result.mle().getAsDouble();
        boolean doubtful = ComparisonNotices.isDoubtful(result);
        double shown = doubtful ? mle : result.estimate().orElse(mle);
        return opening + "an estimated probability of " + Phrases.percent(shown) + " (" + level + " " + range(interval)
                + ")" + reverse + Phrases.percent(1 - shown) + verdict + basis(doubtful);
    }

    private static String range(Bounds bounds) {
        return Phrases.percent(bounds.lower()) + " to " + Phrases.percent(bounds.upper());
    }

    private String basis(boolean doubtful) {
        if (result.estimate().isEmpty()) {
            return "These are maximum-likelihood figures, as the censoring fits none of the four test plans.";
        }
        if (doubtful) {
            return "These are maximum-likelihood figures: Bartoszewicz's estimate, "
                    + Phrases.percent(result.estimate().getAsDouble()) + " that " + x.name()
                    + " outlasts, is not to be relied on here.";
        }
        if (result.isUmvue()) {
            return "The estimate is unbiased, with the least possible variance (UMVUE).";
        }
        return (ComparisonNotices.isBiased(result)
                        ? "A test that stops at a set time biases the estimate"
                        : "Stopping at a set time biases the estimate very little here")
                + "; maximum likelihood gives " + x.name() + " "
                + Phrases.percent(result.mle().orElseThrow()) + ".";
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
                Field.time("stop_time", "Stop time"),
                Field.number("total_time_on_test", "Time on test"),
                Field.number("mean_life", "Mean life"));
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
