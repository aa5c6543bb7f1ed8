package org.outlast.app;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.Plugin;
import org.outlast.spi.Plugins;

/** The commands: the app's own, and one generated from each method's declarations. */
final class Commands {
    private static final String EXAMPLE_FILE = "examples/data/insulating-fluid.csv";

    private final Plugins plugins;
    private final Console console;
    private final Analysis analysis;

    @Inject
    Commands(Plugins plugins, Console console, Analysis analysis) {
        this.plugins = plugins;
        this.console = console;
        this.analysis = analysis;
    }

    List<Command> own() {
        List<InferenceMethod> onData =
                plugins.methods().stream().filter(InferenceMethod::needsData).toList();
        List<Command.Section> general = List.of(AppOptions.GENERAL);
        return List.of(
                new Command(
                        "run",
                        "Run every method that applies to a data file.",
                        true,
                        sections(onData, true),
                        List.of(
                                "Methods that do not apply are listed with the reason. An option goes to each method that declares it."),
                        EXAMPLE_FILE,
                        (file, options) -> analysis.runAll(onData, file, options)),
                new Command(
                        "inspect",
                        "Show how a data file is read.",
                        true,
                        sections(List.of(), true),
                        List.of(),
                        "examples/data/appliance.csv",
                        (file, options) -> analysis.run(List.of(), file, options)),
                new Command(
                        "list",
                        "List the plugins found, with their jars.",
                        false,
                        general,
                        List.of(),
                        "",
                        (file, options) -> print(PluginList.of(plugins))),
                new Command(
                        "completion",
                        "Print a script that completes commands and options in bash and zsh.",
                        false,
                        general,
                        List.of("To use it, put this in ~/.bashrc or ~/.zshrc: source <(outlast completion)"),
                        "",
                        (file, options) -> print(Syntax.completion(all()))));
    }

    List<Command> methods() {
        List<Command> commands = new ArrayList<>();
        for (InferenceMethod method : plugins.methods()) {
            List<String> sources =
                    method.sources().stream().map(source -> "Source: " + source).toList();
            commands.add(new Command(
                    method.id(),
                    method.question(),
                    method.needsData(),
                    sections(List.of(method), method.needsData()),
                    sources,
                    method.example(),
                    (file, options) -> analysis.run(List.of(method), file, options)));
        }
        return commands;
    }

    List<Command> all() {
        return Stream.concat(own().stream(), methods().stream()).toList();
    }

    private int print(String text) {
        console.print(text);
        return Exit.DONE;
    }

    private List<Command.Section> sections(List<InferenceMethod> methods, boolean reads) {
        List<Command.Section> sections = new ArrayList<>();
        methods.forEach(method -> sections.add(new Command.Section("Options of " + method.id(), method.parameters())));
        if (reads) {
            List<Parameter<?>> reading = new ArrayList<>();
            plugins.readers().forEach(reader -> reading.addAll(reader.parameters()));
            reading.add(AppOptions.READER);
            sections.add(new Command.Section("Reading the file", reading));
        }
        String formats = plugins.writers().stream().map(Plugin::id).collect(Collectors.joining("|"));
        List<Parameter<?>> writing =
                new ArrayList<>(List.of(AppOptions.FORMAT.withPlaceholder(formats), AppOptions.OUTPUT));
        plugins.writers().forEach(writer -> writing.addAll(writer.parameters()));
        sections.add(new Command.Section("Output", writing));
        sections.add(AppOptions.GENERAL);
        return sections;
    }
}
