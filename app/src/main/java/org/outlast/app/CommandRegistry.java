package org.outlast.app;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outlast.spi.HostCommand;
import org.outlast.spi.Plugins;

/** The commands: the app's own, one for each method, and those that jars add. */
final class CommandRegistry {
    private final List<Command> own;
    private final Plugins plugins;
    private final OptionSections sections;
    private final AnalysisRunner runner;
    private final Provider<HostCommand.Environment> environment;
    private final StandardStreams streams;

    @Inject
    CommandRegistry(
            List<Command> own,
            Plugins plugins,
            OptionSections sections,
            AnalysisRunner runner,
            Provider<HostCommand.Environment> environment,
            StandardStreams streams) {
        this.own = own;
        this.plugins = plugins;
        this.sections = sections;
        this.runner = runner;
        this.environment = environment;
        this.streams = streams;
    }

    /** Looks at added commands last, so that no other command pays for loading them. */
    Optional<Command> find(String name) {
        return named(name, own).or(() -> named(name, methods())).or(() -> named(name, added()));
    }

    private static Optional<Command> named(String name, List<Command> commands) {
        return commands.stream().filter(command -> command.name().equals(name)).findFirst();
    }

    /** Returns the commands that are not methods. */
    List<Command> general() {
        List<Command> commands = new ArrayList<>(own);
        commands.addAll(added());
        return commands;
    }

    List<Command> methods() {
        return plugins.methods().stream()
                .<Command>map(method -> new MethodCommand(method, sections, runner))
                .toList();
    }

    List<Command> all() {
        List<Command> commands = general();
        commands.addAll(methods());
        return commands;
    }

    private List<Command> added() {
        int shown = plugins.problems().size();
        List<HostCommand> added = plugins.commands();
        plugins.problems().stream().skip(shown).forEach(problem -> streams.warn(problem.toString()));
        return added.stream()
                .<Command>map(command -> new AddedCommand(command, environment))
                .toList();
    }
}
