package org.outlast.nonparametric.plugin;

import org.outlast.core.plugin.Parameter;

/** The options that more than one of these methods has. */
final class SharedParameters {
    static final Parameter<Double> ALPHA = Parameter.number(
                    "alpha",
                    "The level: the greatest chance of a false alarm that is allowed, in both directions together.")
            .requiring(alpha -> alpha > 0 && alpha < 1, "between 0 and 1")
            .withDefault(0.05);

    static final Parameter<Double> CONFIDENCE = Parameter.number(
                    "confidence", "The confidence of the two-sided limits.")
            .requiring(level -> level > 0 && level < 1, "between 0 and 1")
            .withDefault(0.95);

    static final Parameter<Long> SEED =
            Parameter.integer("seed", "Where the random draws start.").withDefault(1L);

    private SharedParameters() {}
}
