package org.outlast.spi;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.io.Results;
import org.outlast.core.io.Stratum;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Report;

/** One method with its options, ready to run on strata. */
final class MethodRunner {
    private final InferenceMethod method;
    private final Options options;
    private final ShapeRefusals shapes;

    MethodRunner(InferenceMethod method, Options options, ShapeRefusals shapes) {
        this.shapes = shapes;
        this.method = method;
        this.options = options;
    }

    /** Says whether a method would run on data of a shape that it accepts. */
    static boolean applies(InferenceMethod method, Dataset data, Options options) {
        try {
            return method.parameters().stream().filter(Parameter::isRequired).allMatch(options::isGiven)
                    && PluginClassLoader.call(method, () -> method.whyNotApplicable(data, options))
                            .isEmpty();
        } catch (Exception | LinkageError e) {
            return false; // Its own run says what is wrong.
        }
    }

    String id() {
        return method.id();
    }

    /** Runs it as {@link #attempt} does, but drops the report's tables and charts, to be computed again when they are read. */
    StratumOutcome attemptWithoutFigures(Stratum stratum, RunContext context) {
        StratumOutcome outcome = attempt(stratum, context);
        return outcome.analysis()
                .map(analysis -> reported(stratum, analysis.report().withoutFigures(() -> again(stratum))))
                .orElse(outcome);
    }

    private Report again(Stratum stratum) {
        try {
            return PluginClassLoader.call(
                    method, () -> report(stratum, RunContext.create().withThreads(1)));
        } catch (CancellationException e) {
            throw e;
        } catch (Exception e) {
            throw new PluginFailureException(method, e);
        }
    }

    StratumOutcome attempt(Stratum stratum, RunContext context) {
        try {
            return PluginClassLoader.call(method, () -> analyse(stratum, context));
        } catch (NotApplicableException e) {
            return skip(stratum, Results.Cause.NOT_APPLICABLE, String.valueOf(e.getMessage()));
        } catch (InvalidInputException e) {
            return skip(stratum, Results.Cause.INVALID_INPUT, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return skip(stratum, Results.Cause.INVALID_INPUT, FailureMessages.shortOfHeap());
        } catch (Exception | Error e) {
            context.checkCancelled();
            return skip(stratum, Results.Cause.FAILED, FailureMessages.blame(method, e));
        }
    }

    private StratumOutcome analyse(Stratum stratum, RunContext context) {
        Optional<String> reason = shapes.reason(method, stratum.data())
                .or(() -> lacking(stratum.data()))
                .or(() -> method.whyNotApplicable(stratum.data(), options));
        if (reason.isPresent()) {
            return skip(stratum, Results.Cause.NOT_APPLICABLE, reason.get());
        }
        return reported(stratum, report(stratum, context));
    }

    private Report report(Stratum stratum, RunContext context) {
        return Objects.requireNonNull(
                method.run(method.needsData() ? stratum.data() : Dataset.empty(), options, context), "the report");
    }

    private StratumOutcome reported(Stratum stratum, Report report) {
        Results.Analysis analysis = new Results.Analysis(
                id(),
                method.question(),
                method.sources(),
                stratum.label(),
                options.inForce(method.parameters()),
                report);
        return new StratumOutcome(stratum, Optional.of(analysis), Optional.empty());
    }

    private Optional<String> lacking(Dataset data) {
        if (method.needsData() && data.units() == 0) {
            return Optional.of("It needs data.");
        }
        for (Parameter<?> parameter : method.parameters()) {
            if (parameter.isRequired() && !options.isGiven(parameter)) {
                return Optional.of("It needs " + parameter + ". " + parameter.description());
            }
        }
        return Optional.empty();
    }

    private StratumOutcome skip(Stratum stratum, Results.Cause cause, String reason) {
        return new StratumOutcome(
                stratum, Optional.empty(), Optional.of(new Results.Skipped(id(), stratum.label(), cause, reason)));
    }
}
