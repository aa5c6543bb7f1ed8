package org.outlast.app;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code outlast completion}: a script for the shell. */
final class CompletionCommand implements Command {
    private final Provider<CommandRegistry> registry;
    private final StandardStreams streams;

    @Inject
    CompletionCommand(Provider<CommandRegistry> registry, StandardStreams streams) {
        this.registry = registry;
        this.streams = streams;
    }

    @Override
    public String name() {
        return "completion";
    }

    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                "Print a script that completes commands and options in bash and zsh.",
                false,
                List.of(AppOptions.GENERAL),
                List.of("To use it, put this in ~/.bashrc or ~/.zshrc: source <(outlast completion)"),
                "");
    }

    @Override
    public int run(Optional<String> file, Map<String, List<String>> options) {
        streams.print(ArgumentParser.completion(registry.get().all()));
        return ExitCodes.DONE;
    }
}
