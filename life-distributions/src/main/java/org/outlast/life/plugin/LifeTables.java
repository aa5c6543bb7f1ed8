package org.outlast.life.plugin;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Table;
import org.outlast.life.Estimate;

/** The tables {@code lives} and {@code reliability}, and the cells of limits, which two methods share. */
final class LifeTables {
    static final Field GROUP = Field.text("group", "Group");
    static final Field MODE = Field.text("mode", "Mode");
    static final Cell BLANK = Cell.none("");
    static final Cell ANY_MODE = Cell.none("any");

    private static final String NO_LIMIT = "The data set no limit here: the likelihood never falls far enough,"
            + " or the value is beyond the range of numbers.";

    private LifeTables() {}

    static Table.Builder lives(EstimateWording words, String title) {
        return Table.builder(
                "lives",
                title,
                GROUP,
                MODE,
                Field.number("percent", "Percent failed"),
                Field.number("life", words.unit().label("Life")),
                Field.number("lower", words.unit().label("Lower " + words.level())),
                Field.number("upper", words.unit().label("Upper " + words.level())));
    }

    static Table.Builder reliability(EstimateWording words, String title) {
        return Table.builder(
                "reliability",
                title,
                GROUP,
                MODE,
                Field.time("time", words.unit().label("Time")),
                Field.probability("reliability", "Reliability"),
                Field.probability("lower", "Lower " + words.level()),
                Field.probability("upper", "Upper " + words.level()));
    }

    /** Adds a row that ends in an estimate and its limits. */
    static void add(Table.Builder table, String group, Object mode, Object key, Estimate estimate) {
        table.row(group, mode, key, cell(estimate.value()), cell(estimate.lower()), cell(estimate.upper()));
    }

    static Cell cell(double value) {
        return Cell.finiteOr(value, NO_LIMIT);
    }

    /** Returns the times asked for, or else three to five round ones up to this time. */
    static List<Double> times(Options options, double longest) {
        if (options.isGiven(FitOptions.AT)) {
            return options.get(FitOptions.AT).stream().distinct().sorted().toList();
        }
        List<Double> times = new ArrayList<>();
        if (longest > 0 && Double.isFinite(longest)) {
            BigDecimal end = BigDecimal.valueOf(longest);
            int exponent = end.precision() - end.scale() - 1;
            double leading = end.scaleByPowerOfTen(-exponent).doubleValue();
            double step = leading < 1.5 ? 0.25 : leading < 3 ? 0.5 : leading < 6 ? 1 : 2;
            for (int i = 1; i * step <= leading; i++) {
                times.add(
                        BigDecimal.valueOf(i * step).scaleByPowerOfTen(exponent).doubleValue());
            }
        }
        return times;
    }
}
