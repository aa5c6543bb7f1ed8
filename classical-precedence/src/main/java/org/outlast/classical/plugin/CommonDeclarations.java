package org.outlast.classical.plugin;

import java.util.List;
import org.outlast.core.plugin.Parameter;

/** The declarations that the two plugins have in common. */
final class CommonDeclarations {
    static final Parameter<Double> ALPHA = Parameter.number(
                    "alpha", "The level: the greatest chance of a false alarm that is allowed.")
            .requiring(alpha -> alpha >= 1e-12 && alpha < 1, "at least 1e-12 and below 1")
            .withDefault(0.05);

    static final Parameter<Boolean> EXACT =
            Parameter.flag("exact", "Compute exactly, even if it takes a minute, or else refuse. Never approximate.");

    static final List<String> SOURCES = List.of(
            "Coolen-Schrijner, Maturi and Coolen, Nonparametric predictive precedence testing for two groups, section 4",
            "Nelson, Tables for a precedence life test",
            "Balakrishnan and Frattina, Precedence test and maximal precedence test",
            "Ng and Balakrishnan, Wilcoxon-type rank-sum precedence tests");

    private CommonDeclarations() {}

    static Parameter<Long> count(String name, String description) {
        return Parameter.integer(name, description).requiring(count -> count >= 1, "at least 1");
    }
}
