package org.outlast.spi;

import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.outlast.core.Outlast;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.Plugin;

/** The rules for what a plugin declares. */
final class DeclarationRules {
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    private static final Set<String> COMMANDS = Set.of("run", "list", "inspect", "help", "completion");

    private DeclarationRules() {}

    /** Returns the first fault. It calls every declaration, so that one that throws does so here and not later. */
    static Optional<String> fault(Plugin plugin, OptionOwners owners) {
        if (plugin.requiredSpiLevel() > Outlast.spiLevel()) {
            return Optional.of("it needs SPI level " + plugin.requiredSpiLevel() + ", and Outlast " + Outlast.version()
                    + " has level " + Outlast.spiLevel() + ". Use a newer Outlast.");
        }
        if (!ID.matcher(plugin.id()).matches()) {
            return Optional.of("its id \"" + plugin.id() + "\" is not in lower case with hyphens.");
        }
        if ((plugin instanceof InferenceMethod || plugin instanceof HostCommand) && COMMANDS.contains(plugin.id())) {
            return Optional.of("its id \"" + plugin.id() + "\" is a command of the app.");
        }
        if (purpose(plugin).isBlank()) {
            return Optional.of("its question or description is blank.");
        }
        return optionFault(plugin, owners);
    }

    private static String purpose(Plugin plugin) {
        if (plugin instanceof InferenceMethod method) {
            Objects.requireNonNull(method.example(), "example()");
            method.sources().forEach(Objects::requireNonNull);
            method.displayOrder();
            method.acceptedShapes().forEach(Objects::requireNonNull);
            return method.question();
        }
        if (plugin instanceof HostCommand command) {
            Objects.requireNonNull(command.example(), "example()");
            return command.description();
        }
        if (plugin instanceof ReportWriter writer) {
            writer.extensions().forEach(Objects::requireNonNull);
            return writer.description();
        }
        return ((DatasetReader) plugin).description();
    }

    private static Optional<String> optionFault(Plugin plugin, OptionOwners owners) {
        // A reader that lists Outlast's column options may have had one of their names first.
        Set<String> own = new HashSet<>();
        Set<String> inherited = new HashSet<>();
        for (Parameter<?> parameter : plugin.parameters()) {
            String name = parameter.name();
            if (!(owners.isOutlasts(plugin, parameter) ? inherited : own).add(name)) {
                return Optional.of("it declares " + parameter + " twice.");
            }
            if (ReleasedOptions.OF_THE_APP.contains(name)
                    || (plugin instanceof InferenceMethod && ReleasedOptions.OF_EVERY_FORMAT.contains(name))) {
                return Optional.of("its option " + parameter + " is one of the app's own.");
            }
            if (parameter.description().isBlank()) {
                return Optional.of("its option " + parameter + " has no description.");
            }
        }
        return Optional.empty();
    }
}
