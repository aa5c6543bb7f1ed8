package org.example.soak;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Report;

/** A third party's method, which the tests pack into a jar. On request it throws, or works until it is cancelled. */
public final class SoakMethod implements InferenceMethod {
    /** What a run does. */
    public enum Conduct {
        ANSWER,
        CRASH,
        ENDLESS
    }

    private static final Parameter<Double> FACTOR = Parameter.number("factor", "What to multiply the units by.")
            .requiring(factor -> factor > 0, "above 0")
            .withDefault(1.0);
    private static final Parameter<Conduct> CONDUCT =
            Parameter.choice("conduct", "What to do.", Conduct.class).withDefault(Conduct.ANSWER);
    private static final Parameter<Boolean> LOUD = Parameter.flag("loud", "End with an exclamation mark.");
    private static final Parameter<String> BATH =
            Parameter.text("bath", "The name of the bath.").withDefault("water");
    private static final Parameter<String> RECIPE =
            Parameter.text("recipe", "The recipe.").withPlaceholder("FILE");

    @Override
    public String id() {
        return "soak";
    }

    @Override
    public String question() {
        return "How much <i>soaking</i> is needed?";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FACTOR, CONDUCT, LOUD, BATH, RECIPE);
    }

    @Override
    public Report run(Dataset data, Options options, RunContext context) {
        if (options.get(CONDUCT) == Conduct.CRASH) {
            throw new IllegalStateException("the bath leaks");
        }
        while (options.get(CONDUCT) == Conduct.ENDLESS) {
            context.progress("Soaking", 2, 5);
            LockSupport.parkNanos(20_000_000);
        }
        long soaks = Math.round(data.units() * options.get(FACTOR));
        return Report.builder("Soak " + soaks + " times in " + options.get(BATH) + (options.get(LOUD) ? "!" : "."))
                .build();
    }
}
