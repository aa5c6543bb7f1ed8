package org.outlast.classical.plugin;

import java.util.List;
import java.util.OptionalDouble;
import org.outlast.classical.PrecedenceDesign;
import org.outlast.classical.PrecedenceStatistic;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Field;
import org.outlast.core.report.Phrases;

/** The fields, cells and phrases that the reports have in common. */
final class ReportVocabulary {
    static final List<PrecedenceStatistic> TESTS = List.of(PrecedenceStatistic.values());

    static final Field TEST = Field.text("test", "Test");
    static final Field STATISTIC = Field.time("statistic", "Statistic");
    static final Field P = Field.pValue("p", "p");
    static final Field R = Field.count("r", "r");
    static final Field REGION = Field.text("rejects_if", "Rejects if");
    static final Field CRITICAL = Field.time("critical_value", "Critical value");
    static final Field SIZE = Field.probability("size", "Size");
    static final Field POWER = Field.probability("power", "Power");
    static final Field FAILURES = Field.number("expected_failures", "Expected failures");

    private ReportVocabulary() {}

    /** Returns a test's name as a key. */
    static String key(PrecedenceStatistic test) {
        return test.toString().replace('-', '_');
    }

    static String region(PrecedenceStatistic test) {
        return test.isRankSum() ? "at most" : "at least";
    }

    static Object critical(OptionalDouble value) {
        return value.isPresent()
                ? (Object) value.getAsDouble()
                : Cell.undefined("Where a test has no critical value, no possible outcome is rare enough for the level."
                        + " That test can never reject, and its size is 0.");
    }

    /** Returns exact if all are. */
    static Computation weakest(List<Computation> computations) {
        return computations.contains(Computation.APPROXIMATE) ? Computation.APPROXIMATE : Computation.EXACT;
    }

    /** Returns a level or a wanted power as the user gave it, in per cent. */
    static String percentInFull(double fraction) {
        return Phrases.time(100 * fraction) + "%";
    }

    static String names(List<PrecedenceStatistic> tests) {
        return Phrases.list(tests.stream().map(PrecedenceStatistic::toString).toList());
    }

    static String smallestTest(double alpha) {
        return "The smallest test with equal groups that could has "
                + Phrases.count(PrecedenceDesign.fewestUnits(alpha), "unit") + " in each.";
    }
}
