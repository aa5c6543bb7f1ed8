package org.outlast.masked.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.outlast.core.RunContext;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.TableShape;
import org.outlast.masked.Selection;
import org.outlast.masked.Unreliability;

/** Puts an analysis into a report. */
final class SelectionReport {
    private static final Field SELECTED = Field.text("selected", "Selected");
    private static final Field OWN_UPPER = Field.probability("upper", "Upper limit");
    private static final Field SIMULTANEOUS = Field.probability("upper_simultaneous", "Simultaneous");
    private static final Field GOOD = Field.flag("good", "Reliability shown");
    private static final Field GOOD_POPULATIONS = Field.text("good_populations", "Shown for");
    private static final String SERIES_CHART = "series_limits";

    private SelectionReport() {}

    static Report of(SelectionAnalysis analysis, RunContext context) {
        Selection headline = analysis.headline();
        SelectionAnalysis inSeries = analysis.inSeries(context);
        Report.Builder report = Report.builder(SelectionSummary.of(analysis, inSeries))
                .value(Field.text("model", "Model"), analysis.isSeries() ? "series" : "populations")
                .value(at(analysis), headline.time())
                .value(SELECTED, selected(headline))
                .value(OWN_UPPER, upperLimit(headline))
                .value(
                        Field.probability(SIMULTANEOUS.key(), "Simultaneous upper limit"),
                        SelectionAnalysis.simultaneousUpper(headline));
        analysis.required()
                .ifPresent(required -> report.value(GOOD, good(analysis, headline))
                        .value(GOOD_POPULATIONS, joined(headline.good(required.at(headline.time()))))
                        .value(
                                Field.text("good_throughout", "Shown at every time for"),
                                joined(required.metThroughout(analysis.selections()))));
        report.table(populations(analysis, context)).table(choices(analysis));
        SelectionCharts.of(analysis, context).forEach(report::chart);
        List<Notice> notices = SelectionNotices.of(analysis, inSeries);
        notices.forEach(report::notice);
        if (analysis.comparesGroups()) {
            return report.background().build();
        }
        // The populations model can favour the component that fails most, so it answers only where the user chose it.
        if (analysis.isSeries() || analysis.options().isGiven(MaskedSelectionMethod.MODEL)) {
            report.finding(SelectionFinding.of(analysis, SelectionCharts.headlineKey(analysis), notices));
        } else {
            report.chart(SelectionCharts.seriesBars(inSeries, SERIES_CHART))
                    .finding(SelectionFinding.of(inSeries, SERIES_CHART, notices));
        }
        return report.build();
    }

    private static Field at(SelectionAnalysis analysis) {
        return Field.time("at", analysis.data().timeUnit().label("Time"));
    }

    private static Table choices(SelectionAnalysis analysis) {
        List<Field> columns = new ArrayList<>(List.of(at(analysis), SELECTED, OWN_UPPER, GOOD, SIMULTANEOUS));
        if (analysis.required().isPresent()) {
            columns.addAll(List.of(Field.probability("required", "Required"), GOOD_POPULATIONS));
        }
        Table.Builder table =
                Table.builder("selection", "The choice at each time", columns).shape(TableShape.steps());
        for (Selection selection : analysis.selections()) {
            List<Object> row = new ArrayList<>(List.of(
                    selection.time(),
                    selected(selection),
                    upperLimit(selection),
                    good(analysis, selection),
                    SelectionAnalysis.simultaneousUpper(selection)));
            analysis.reliability(selection)
                    .ifPresent(required -> row.addAll(List.of(required, joined(selection.good(required)))));
            table.row(row.toArray());
        }
        return table.build();
    }

    private static Table populations(SelectionAnalysis analysis, RunContext context) {
        List<Field> columns = new ArrayList<>(List.of(
                at(analysis),
                Field.text("population", analysis.comparesGroups() ? "Group" : "Component"),
                Field.count("failures", "Failed"),
                Field.count("masked", "Masked"),
                Field.probability("inf", "Least"),
                Field.probability("sup", "Most"),
                Field.probability("estimate", "Estimate"),
                Field.probability("lower", "Lower"),
                Field.probability("upper", "Upper"),
                SIMULTANEOUS));
        analysis.required().ifPresent(required -> columns.add(Field.flag(GOOD.key(), "Good")));
        String measure = analysis.isSeries() || analysis.comparesGroups()
                ? "Probability of failure"
                : "Share of each component's failures";
        Table.Builder table = Table.builder(
                        "populations", measure + " by each time, with " + analysis.confidence() + " limits", columns)
                .shape(TableShape.blocks("at"));
        for (Selection selection : analysis.selections()) {
            context.checkCancelled();
            Optional<Set<String>> good =
                    analysis.reliability(selection).map(required -> Set.copyOf(selection.good(required)));
            for (Unreliability one : selection.populations()) {
                List<Object> row = new ArrayList<>(List.of(
                        selection.time(),
                        one.population(),
                        one.failures(),
                        one.masked(),
                        one.bounds().lower(),
                        one.bounds().upper(),
                        one.estimate(),
                        one.limits().lower(),
                        one.limits().upper(),
                        one.simultaneousUpper()));
                good.ifPresent(names -> row.add(names.contains(one.population())));
                table.row(row.toArray());
            }
        }
        return table.build();
    }

    private static Object joined(List<String> names) {
        return names.isEmpty() ? Cell.none("(none)") : String.join(", ", names);
    }

    private static Object selected(Selection selection) {
        return selection.selected().map(Object.class::cast).orElse(Cell.none("(tie)"));
    }

    private static double upperLimit(Selection selection) {
        return selection.best().get(0).limits().upper();
    }

    private static Object good(SelectionAnalysis analysis, Selection selection) {
        return analysis.reliability(selection).<Object>map(selection::isGood).orElse(Cell.none("not asked"));
    }
}
