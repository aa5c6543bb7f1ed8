package org.outlast.app;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Parameter;
import org.outlast.spi.Arguments;

/** The command of one method, generated from its declarations. */
final class MethodCommand implements Command {
    private final InferenceMethod method;
    private final OptionSections sections;
    private final AnalysisRunner runner;

    MethodCommand(InferenceMethod method, OptionSections sections, AnalysisRunner runner) {
        this.method = method;
        this.sections = sections;
        this.runner = runner;
    }

    @Override
    public String name() {
        return method.id();
    }

    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                method.question(),
                method.needsData(),
                sections.of(List.of(method), method.needsData()),
                method.sources().stream().map(source -> "Source: " + source).toList(),
                method.example());
    }

    /** The method was asked for by name, so an option that it requires and lacks is bad usage. */
    @Override
    public int run(Optional<String> file, Map<String, List<String>> options) {
        for (Parameter<?> parameter : method.parameters()) {
            if (parameter.isRequired()
                    && !options.containsKey(parameter.name())
                    && !options.containsKey(Arguments.QUALIFIER + parameter.name())) {
                throw new InvalidInputException(parameter + " is needed. " + parameter.description());
            }
        }
        return runner.run(List.of(method), file, options);
    }
}
