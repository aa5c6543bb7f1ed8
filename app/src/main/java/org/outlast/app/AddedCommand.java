package org.outlast.app;

import jakarta.inject.Provider;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outlast.core.InvalidInputException;
import org.outlast.spi.Arguments;
import org.outlast.spi.Host;
import org.outlast.spi.HostCommand;

/** A command that a jar adds through {@link HostCommand}. */
final class AddedCommand implements Command {
    private final HostCommand command;
    private final Provider<HostCommand.Environment> environment;

    AddedCommand(HostCommand command, Provider<HostCommand.Environment> environment) {
        this.command = command;
        this.environment = environment;
    }

    @Override
    public String name() {
        return command.id();
    }

    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                command.description(),
                false,
                List.of(CommandUsage.Section.of("Options of " + name(), command.parameters()), AppOptions.GENERAL),
                List.of(),
                command.example());
    }

    @Override
    public int run(Optional<String> file, Map<String, List<String>> options) {
        try {
            Host.execute(command, Arguments.of(options), environment.get());
            return ExitCodes.DONE;
        } catch (IOException e) {
            throw new InvalidInputException(name() + " stopped: " + e.getMessage(), e);
        }
    }
}
