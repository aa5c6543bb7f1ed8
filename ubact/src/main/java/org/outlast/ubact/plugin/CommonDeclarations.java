package org.outlast.ubact.plugin;

import java.util.List;
import org.outlast.core.plugin.Parameter;

/** What the two plugins declare alike. */
final class CommonDeclarations {
    static final List<String> SOURCES =
            List.of("Abu-Youssef, Mohammed and Bakr, \"Nonparametric Test for UBACT Class of"
                    + " Life Distribution Based on U-Statistic\"");

    static final Parameter<Double> ALPHA = Parameter.number("alpha", "The level of the test, in each direction.")
            .requiring(alpha -> alpha > 0 && alpha < 0.5, "between 0 and 0.5")
            .withDefault(0.05);

    static final Parameter<Long> SEED =
            Parameter.integer("seed", "Where the random draws start.").withDefault(1L);

    private CommonDeclarations() {}

    /** It has no default, so that the options recorded with a result repeat that result. */
    static Parameter<Long> replicates(String description) {
        return Parameter.integer("replicates", description)
                .requiring(count -> count >= 1 && count <= 10_000_000, "from 1 to 10,000,000");
    }
}
