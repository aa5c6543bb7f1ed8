package org.outlast.life.plugin;

import java.util.List;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.life.Distribution;
import org.outlast.life.LifeFitter;
import org.outlast.life.LimitMethod;

/** The options that say what is fitted, which several methods share. */
final class FitOptions {
    /** A distribution, or the choice of one by the data. */
    enum Choice {
        WEIBULL,
        LOGNORMAL,
        LOGLOGISTIC,
        EXPONENTIAL,
        BEST
    }

    static final Parameter<Choice> DISTRIBUTION = Parameter.choice(
                    "distribution", "The life distribution; best takes the one with the lowest AICc.", Choice.class)
            .withDefault(Choice.WEIBULL);

    static final Parameter<Double> SHAPE = Parameter.number(
                    "shape", "The Weibull shape, if it is known from earlier tests.")
            .withPlaceholder("B")
            .requiring(shape -> shape >= 0.01 && shape <= 1000, "from 0.01 to 1000");

    static final Parameter<List<Double>> PERCENTS = Parameter.numbers(
                    "percents", "The percentages failed whose ages are wanted: 10 gives the B10 life.")
            .withPlaceholder("P1,P2")
            .requiring(percents -> percents.stream().allMatch(p -> p / 100 > 0 && p < 100), "between 0 and 100")
            .withDefault(List.of(1.0, 10.0, 50.0));

    static final Parameter<List<Double>> AT = Parameter.numbers(
                    "at", "The times for the reliability table. By default a few round ones.")
            .withPlaceholder("T1,T2")
            .requiring(times -> times.stream().allMatch(time -> time >= 0), "zero or more");

    static final Parameter<Double> CONFIDENCE = confidence("The two-sided confidence of the limits.", 0.95);

    static final Parameter<LimitMethod> LIMITS = Parameter.choice(
                    "limits", "Limits from the profile likelihood, or Wald's to match other tools.", LimitMethod.class)
            .withDefault(LimitMethod.LIKELIHOOD);

    private FitOptions() {}

    static Parameter<Double> confidence(String description, double usual) {
        return Parameter.number("confidence", description)
                .requiring(level -> level > 0 && level < 1, "between 0 and 1")
                .withDefault(usual);
    }

    static Parameter<Double> time(String name, String description) {
        return Parameter.number(name, description).withPlaceholder("TIME").requiring(time -> time > 0, "above 0");
    }

    static boolean wantsBest(Options options) {
        return options.get(DISTRIBUTION) == Choice.BEST;
    }

    /** Returns the fitter of the distribution and shape asked for; for {@code best}, that of the Weibull. */
    static LifeFitter model(Options options) {
        Choice choice = options.get(DISTRIBUTION);
        if (options.isGiven(SHAPE)) {
            if (choice != Choice.WEIBULL) {
                throw new InvalidInputException("--shape is a Weibull shape, and does not go with --distribution "
                        + DISTRIBUTION.format(choice) + ".");
            }
            return LifeFitter.withDefaults().withShape(options.get(SHAPE));
        }
        return LifeFitter.withDefaults()
                .withDistribution(choice == Choice.BEST ? Distribution.WEIBULL : Distribution.valueOf(choice.name()));
    }

    /** Returns that fitter with the limits asked for. */
    static LifeFitter fitter(Options options) {
        return model(options).withConfidence(options.get(CONFIDENCE)).withLimits(options.get(LIMITS));
    }
}
