package org.outlast.classical.plugin;

import java.util.Arrays;
import java.util.List;
import org.outlast.classical.NullProbability;
import org.outlast.classical.PrecedenceDesign;
import org.outlast.core.RunContext;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Field;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.TableShape;

/** The table {@code null_distribution}, which both plugins give on request. */
final class NullDistributionTable {
    static final Parameter<Boolean> ASKED = Parameter.flag(
            "null-table", "Also list each statistic's possible values, with their chances for equal lifetimes.");

    private NullDistributionTable() {}

    static void addIfAsked(Report.Builder report, PrecedenceDesign design, Options options, RunContext context) {
        if (!options.get(ASKED)) {
            return;
        }
        List<List<NullProbability>> distributions = ReportVocabulary.TESTS.stream()
                .map(test -> design.nullDistribution(test, context))
                .toList();
        int[] sizes = distributions.stream().mapToInt(List::size).toArray();
        List<int[]> kept = StepLimit.of(options).selectEach(sizes);
        Table.Builder rows = Table.builder(
                        "null_distribution",
                        "Each statistic's distribution for equal lifetimes, the most extreme value first",
                        ReportVocabulary.TEST,
                        ReportVocabulary.STATISTIC,
                        Field.probability("probability", "Probability"),
                        ReportVocabulary.P,
                        Field.computation())
                .shape(TableShape.steps("test"));
        for (int test = 0; test < sizes.length; test++) {
            for (int i : kept.get(test)) {
                NullProbability value = distributions.get(test).get(i);
                rows.row(
                        ReportVocabulary.TESTS.get(test).toString(),
                        value.statistic(),
                        value.probability(),
                        value.pValue(),
                        Computation.EXACT);
            }
        }
        Table table = rows.build();
        report.table(table);
        StepLimit.notice(table, Arrays.stream(sizes).sum()).ifPresent(report::notice);
    }
}
