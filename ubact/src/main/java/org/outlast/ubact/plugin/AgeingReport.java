package org.outlast.ubact.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.ubact.UbactResult;
import org.outlast.ubact.UbactResult.Verdict;

/** Puts the report of {@code ubact} together. */
final class AgeingReport {
    private static final Field GROUP = Field.text("group", "Group");
    private static final Field STATISTIC = Field.number("statistic", "Statistic");
    private static final Field P_AGEING = Field.pValue("p_ageing", "p, ageing");
    private static final Field P_ANTI_AGEING = Field.pValue("p_anti_ageing", "p, opposite");
    private static final Field VERDICT = Field.text("verdict", "Verdict");

    private static final Cell WITHHELD =
            Cell.undefined("There is no p-value where censoring could reverse its meaning.");
    private static final Cell UNTESTED =
            Cell.undefined("A group is not tested unless it has failures at two or more different times.");

    private AgeingReport() {}

    static Report of(TestedGroups tests, boolean replicatesGiven) {
        Report.Builder report = Report.builder(AgeingSummary.of(tests));
        if (tests.single()) {
            UbactResult result = tests.tested().get(0).result();
            report.value(VERDICT, word(result.verdict()))
                    .value(STATISTIC, result.statistic())
                    .value(P_AGEING, p(result.pAgeing()))
                    .value(P_ANTI_AGEING, p(result.pAntiAgeing()))
                    .value(Field.computation(), result.nullDistribution().computation());
        } else {
            report.value(Field.count("groups", "Groups"), tests.samples().size())
                    .value(
                            Field.count("groups_ageing", "With ageing"),
                            tests.with(Verdict.AGEING).size())
                    .value(
                            Field.count("groups_anti_ageing", "With the opposite"),
                            tests.with(Verdict.ANTI_AGEING).size());
        }
        report.table(samples(tests)).table(criticalValues(tests));
        AgeingCharts.of(tests).forEach(report::chart);
        AgeingNotices.of(tests, replicatesGiven).forEach(report::notice);
        AgeingFindings.of(tests).forEach(report::finding);
        return report.build();
    }

    private static Table samples(TestedGroups tests) {
        Table.Builder table = Table.builder(
                "samples",
                "Test of ageing",
                GROUP,
                Field.count("n", "Units"),
                Field.count("failures", "Failed"),
                STATISTIC,
                P_AGEING,
                P_ANTI_AGEING,
                Field.number("monte_carlo_error", "Error of p"),
                Field.computation(),
                VERDICT);
        for (Map.Entry<String, Sample> entry : tests.samples().entrySet()) {
            Sample sample = entry.getValue();
            List<Object> row = new ArrayList<>(List.of(entry.getKey(), sample.units(), sample.failures()));
            TestedGroup group = tests.find(entry.getKey()).orElse(null);
            if (group == null) {
                row.addAll(List.of(UNTESTED, UNTESTED, UNTESTED, UNTESTED, Cell.none(""), word(Verdict.INCONCLUSIVE)));
            } else {
                UbactResult result = group.result();
                row.addAll(List.of(
                        result.statistic(),
                        p(result.pAgeing()),
                        p(result.pAntiAgeing()),
                        group.hasPValues() ? group.monteCarloError() : WITHHELD,
                        result.nullDistribution().computation(),
                        word(result.verdict())));
            }
            table.row(row.toArray());
        }
        return table.build();
    }

    private static Table criticalValues(TestedGroups tests) {
        boolean known = tests.decay().isPresent();
        Table.Builder table = Table.builder(
                "critical_values",
                "Critical values of the statistic",
                GROUP,
                Field.number("critical_ageing", known ? "Ageing above" : "Ageing below"),
                Field.number("critical_anti_ageing", known ? "Opposite below" : "Opposite above"),
                Field.count("replicates", "Replicates"));
        for (TestedGroup group : tests.tested()) {
            // Beyond the reach of the draws a quantile is no critical value.
            boolean exist = group.hasPValues() && !group.has(UbactResult.Caveat.FEW_REPLICATES);
            table.row(
                    group.name(),
                    exist ? tests.critical(group, true) : Cell.none("none"),
                    exist ? tests.critical(group, false) : Cell.none("none"),
                    group.result().nullDistribution().replicates());
        }
        return table.build();
    }

    private static Object p(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : WITHHELD;
    }

    private static String word(Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
