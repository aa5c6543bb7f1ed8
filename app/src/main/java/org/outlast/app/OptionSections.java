package org.outlast.app;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.outlast.app.CommandUsage.Option;
import org.outlast.app.CommandUsage.Section;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.Plugin;
import org.outlast.spi.Arguments;
import org.outlast.spi.Plugins;

/** Gathers the options of a command that runs methods, from the declarations of all that could take part. */
final class OptionSections {
    private final Plugins plugins;

    @Inject
    OptionSections(Plugins plugins) {
        this.plugins = plugins;
    }

    List<Section> of(List<InferenceMethod> methods, boolean readsFile) {
        List<Plugin> possible = new ArrayList<>(methods);
        possible.addAll(readsFile ? plugins.readers() : List.of());
        possible.addAll(plugins.writers());
        Arguments names = Arguments.of(Map.of()).among(plugins, possible);

        List<Section> sections = new ArrayList<>();
        for (InferenceMethod method : methods) {
            sections.add(new Section("Options of " + method.id(), options(List.of(method), names)));
        }
        if (readsFile) {
            List<Option> reading = options(plugins.readers(), names);
            reading.add(Option.of(AppOptions.READER));
            sections.add(new Section("Reading the file", reading));
        }
        String formats = plugins.writers().stream().map(Plugin::id).collect(Collectors.joining("|"));
        List<Option> writing = new ArrayList<>(
                List.of(Option.of(AppOptions.FORMAT.withPlaceholder(formats)), Option.of(AppOptions.OUTPUT)));
        writing.addAll(options(plugins.writers(), names));
        sections.add(new Section("Output", writing));
        sections.add(AppOptions.GENERAL);
        return sections;
    }

    private static List<Option> options(List<? extends Plugin> declarers, Arguments names) {
        List<Option> options = new ArrayList<>();
        for (Plugin plugin : declarers) {
            for (Parameter<?> parameter : plugin.parameters()) {
                options.add(new Option(names.nameOf(plugin, parameter), parameter));
            }
        }
        return options;
    }
}
