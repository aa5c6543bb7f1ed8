package org.outlast.app;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code outlast inspect}: how a file is read, with no method. */
final class InspectCommand implements Command {
    private final OptionSections sections;
    private final AnalysisRunner runner;

    @Inject
    InspectCommand(OptionSections sections, AnalysisRunner runner) {
        this.sections = sections;
        this.runner = runner;
    }

    @Override
    public String name() {
        return "inspect";
    }

    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                "Show how a data file is read.",
                true,
                sections.of(List.of(), true),
                List.of(),
                "examples/data/appliance.csv");
    }

    @Override
    public int run(Optional<String> file, Map<String, List<String>> options) {
        return runner.run(List.of(), file, options);
    }
}
