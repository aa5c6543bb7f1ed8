package org.outlast.classical.plugin;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.outlast.classical.GroupSize;
import org.outlast.classical.GroupSizeSearch;
import org.outlast.classical.TestPower;
import org.outlast.core.chart.Marker;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Field;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;

/**
 * The report of {@code precedence-design} for a wanted power.
 *
 * @param power the wanted power
 * @param hazardRatio the difference to be detected
 * @param alpha the level
 * @param stop when the test stops, in words
 * @param rFixed whether r is the same at every size
 * @param sizes each test's smallest size, in the order of the tests
 */
record GroupSizeReport(
        double power, double hazardRatio, double alpha, String stop, boolean rFixed, List<Optional<GroupSize>> sizes) {
    private static final String LIMIT = Phrases.count(GroupSizeSearch.MAX_UNITS, "unit") + " a group";

    /** Returns the smallest of the sizes, and among equals the one with the most power. */
    Optional<GroupSize> best() {
        return sizes.stream()
                .flatMap(Optional::stream)
                .min(Comparator.comparingLong(GroupSize::units)
                        .thenComparingLong(size -> -Math.round(1e9 * size.test().power())));
    }

    Report build(Optional<PowerCurves> curves) {
        Optional<GroupSize> best = best();
        Cell unreached = Cell.undefined(
                "Where no group size is given, none up to " + LIMIT + " reaches the wanted power with that test.");
        Report.Builder report = Report.builder(best.map(this::summary).orElseGet(this::summaryOfNone))
                .value(
                        Field.text("best_test", "Test that needs fewest"),
                        best.<Object>map(size -> size.test().test().toString()).orElse(unreached))
                .value(
                        Field.count("units", "Units in each group"),
                        best.<Object>map(GroupSize::units).orElse(unreached))
                .value(
                        Field.count("r", "Stop at failure (r)"),
                        best.<Object>map(GroupSize::r).orElse(unreached))
                .value(
                        Field.probability("power", "Power reached"),
                        best.<Object>map(size -> size.test().power()).orElse(unreached))
                .value(
                        ReportVocabulary.FAILURES,
                        best.<Object>map(GroupSize::expectedFailures).orElse(unreached))
                .table(table(unreached));
        if (best.isPresent()) {
            report.notice(Notice.note(
                    "power-not-monotone",
                    "Critical values move in whole steps, so a few more units can give less power. Check any other size"
                            + " with --nx and --ny."));
        }
        sizes.stream()
                .flatMap(Optional::stream)
                .filter(size -> size.test().computation() != Computation.EXACT)
                .forEach(size -> report.notice(PowerCurves.approximate(size.r(), size.expectedFailures())));
        curves.ifPresent(curve -> curve.addTo(report, List.of(Marker.atY(power, "Wanted power"))));
        return report.build();
    }

    private String goal() {
        return "a chance of " + ReportVocabulary.percentInFull(power) + " or more of detecting that X fails at "
                + Phrases.time(hazardRatio) + " times Y's rate, at the " + ReportVocabulary.percentInFull(alpha)
                + " level";
    }

    private String summary(GroupSize size) {
        return "Test " + Phrases.count(size.units(), "unit") + " in each group, stop at Y's "
                + Phrases.ordinal(size.r())
                + " failure, and use the " + size.test().test() + " test. Of tests that stop " + stop
                + ", that is the smallest with " + goal() + "; it has "
                + Phrases.percent(size.test().power()) + ". Expect " + Phrases.number(size.expectedFailures())
                + " of the " + Phrases.count(2 * size.units()) + " units to have failed when it stops.";
    }

    private String summaryOfNone() {
        return "No test of up to " + LIMIT + " that stops " + stop + " has " + goal() + ". "
                + (rFixed
                        ? "Power comes from failures, and more units do not add any at a fixed r: raise --r, or use"
                                + " --r-fraction."
                        : "It would take more failures, a larger difference or a higher level.");
    }

    private Table table(Cell unreached) {
        Table.Builder table = Table.builder(
                "group_sizes",
                "The smallest group size for each test",
                ReportVocabulary.TEST,
                Field.count("units", "Units a group"),
                ReportVocabulary.R,
                ReportVocabulary.CRITICAL,
                ReportVocabulary.SIZE,
                ReportVocabulary.POWER,
                Field.number(ReportVocabulary.FAILURES.key(), "Failures"),
                Field.computation());
        Cell blank = Cell.none("");
        for (int i = 0; i < sizes.size(); i++) {
            String name = ReportVocabulary.TESTS.get(i).toString();
            if (sizes.get(i).isEmpty()) {
                table.row(name, unreached, blank, blank, blank, blank, blank, blank);
                continue;
            }
            GroupSize size = sizes.get(i).orElseThrow();
            TestPower test = size.test();
            table.row(
                    name,
                    size.units(),
                    size.r(),
                    ReportVocabulary.critical(test.criticalValue()),
                    test.size(),
                    test.power(),
                    size.expectedFailures(),
                    test.computation());
        }
        return table.build();
    }
}
