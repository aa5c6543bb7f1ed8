package org.outlast.app;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.spi.Plugins;

/** {@code outlast run}: every method that analyses data. */
final class RunCommand implements Command {
    private final List<InferenceMethod> methods;
    private final OptionSections sections;
    private final AnalysisRunner runner;
    private final StandardStreams streams;

    @Inject
    RunCommand(Plugins plugins, OptionSections sections, AnalysisRunner runner, StandardStreams streams) {
        this.methods =
                plugins.methods().stream().filter(InferenceMethod::needsData).toList();
        this.sections = sections;
        this.runner = runner;
        this.streams = streams;
    }

    @Override
    public String name() {
        return "run";
    }

    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                "Answer the questions that a data file can bear, by every method that applies.",
                true,
                sections.of(methods, true),
                List.of(
                        "Methods that do not apply are listed with the reason. An option goes to each method that declares it."),
                "examples/data/insulating-fluid.csv");
    }

    @Override
    public int run(Optional<String> file, Map<String, List<String>> options) {
        if (methods.isEmpty()) {
            streams.error("No method is installed. outlast list shows the plugins found.");
            return ExitCodes.NOT_APPLICABLE;
        }
        return runner.run(methods, file, options);
    }
}
