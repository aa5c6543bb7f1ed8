package org.outlast.masked.plugin;

import org.outlast.core.RunContext;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.masked.Selection;
import org.outlast.masked.Unreliability;

/** Puts an analysis into a report. */
final class SelectionReport {
    private static final Field AT = Field.time("at", "Time");
    private static final Field SELECTED = Field.text("selected", "Selected");

    private SelectionReport() {}

    static Report of(SelectionAnalysis analysis, RunContext context) {
        Selection headline = analysis.headline();
        Field upper = Field.probability("upper", "Unreliability at most");
        Field good = Field.flag("good", "Reliability shown");
        Table.Builder choices = Table.builder("selection", "The choice at each time", AT, SELECTED, upper, good);
        for (Selection selection : analysis.selections()) {
            choices.row(selection.time(), selected(selection), upperLimit(selection), good(analysis, selection));
        }
        Report.Builder report = Report.builder(SelectionSummary.of(analysis))
                .value(Field.text("model", "Model"), analysis.isSeries() ? "series" : "populations")
                .value(AT, headline.time())
                .value(SELECTED, selected(headline))
                .value(upper, upperLimit(headline));
        if (analysis.reliability().isPresent()) {
            report.value(good, good(analysis, headline));
        }
        report.table(populations(analysis, context)).table(choices.build());
        SelectionCharts.of(analysis, context).forEach(report::chart);
        SelectionNotices.of(analysis, context).forEach(report::notice);
        return report.build();
    }

    private static Table populations(SelectionAnalysis analysis, RunContext context) {
        Table.Builder table = Table.builder(
                "populations",
                analysis.isSeries() || analysis.comparesGroups()
                        ? "Probability of failure by each time, with " + analysis.confidence() + " limits"
                        : "Share of each component's failures by each time, with " + analysis.confidence() + " limits",
                AT,
                Field.text("population", analysis.comparesGroups() ? "Group" : "Component"),
                Field.count("failures", "Failed"),
                Field.count("masked", "Masked"),
                Field.probability("inf", "Least"),
                Field.probability("sup", "Most"),
                Field.probability("estimate", "Estimate"),
                Field.probability("lower", "Lower limit"),
                Field.probability("upper", "Upper limit"));
        for (Selection selection : analysis.selections()) {
            context.checkCancelled();
            for (Unreliability one : selection.populations()) {
                table.row(
                        selection.time(),
                        one.population(),
                        one.failures(),
                        one.masked(),
                        one.bounds().lower(),
                        one.bounds().upper(),
                        one.estimate(),
                        one.limits().lower(),
                        one.limits().upper());
            }
        }
        return table.build();
    }

    private static Object selected(Selection selection) {
        return selection.selected().map(Object.class::cast).orElse(Cell.none("(tie)"));
    }

    private static double upperLimit(Selection selection) {
        return selection.best().get(0).limits().upper();
    }

    private static Object good(SelectionAnalysis analysis, Selection selection) {
        return analysis.reliability().<Object>map(selection::isGood).orElse(Cell.none("not asked"));
    }
}
