package org.outlast.web.work;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.Plugin;
import org.outlast.spi.Arguments;
import org.outlast.spi.Plugins;

/**
 * The options of one command line, and the plugins that they go to. Immutable. All text from a request reaches a plugin
 * through {@link #arguments()}, and so through the {@link PathGuard}.
 */
final class CommandOptions {
    private final Plugins installed;
    private final List<Plugin> inUse;
    private final Map<String, List<String>> texts;

    CommandOptions(Plugins installed, List<? extends Plugin> inUse, Map<String, List<String>> texts) {
        this.installed = installed;
        this.inUse = List.copyOf(inUse);
        this.texts = new LinkedHashMap<>(texts);
    }

    /** Returns a copy in which another plugin is in use, with these of its options, given by their declared names. */
    CommandOptions with(Plugin plugin, Map<String, List<String>> own) {
        List<Plugin> all = new ArrayList<>(inUse);
        all.add(plugin);
        Arguments naming = Arguments.of(Map.of()).among(installed, all);
        Map<String, List<String>> more = new LinkedHashMap<>(texts);
        own.forEach((name, values) -> {
            Parameter<?> parameter = plugin.parameters().stream()
                    .filter(declared -> declared.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(plugin.id() + " has no option --" + name + "."));
            more.put(naming.nameOf(plugin, parameter), values);
        });
        return new CommandOptions(installed, all, more);
    }

    List<Plugin> inUse() {
        return inUse;
    }

    /** Returns the arguments for one of the plugins, so that a fault in another's options does not stop it. */
    Arguments argumentsFor(Plugin plugin) {
        new PathGuard(installed).check(List.of(plugin), texts);
        return Arguments.of(texts).among(installed, inUse);
    }

    Arguments arguments() {
        new PathGuard(installed).check(inUse, texts);
        Arguments arguments = Arguments.of(texts).among(installed, inUse);
        arguments.requireDeclaredBy(inUse);
        return arguments;
    }

    /** Returns the words that give these options to the app. */
    List<String> words() {
        List<String> words = new ArrayList<>();
        texts.forEach((name, values) -> {
            boolean flag = isFlag(name);
            for (String value : values) {
                if (flag && value.equals("true")) {
                    words.add("--" + name);
                } else if (flag || value.startsWith("-")) {
                    words.add("--" + name + "=" + value);
                } else {
                    words.addAll(List.of("--" + name, value));
                }
            }
        });
        return words;
    }

    private boolean isFlag(String name) {
        Arguments naming = Arguments.of(Map.of()).among(installed, inUse);
        return inUse.stream()
                .anyMatch(plugin -> plugin.parameters().stream()
                        .anyMatch(parameter -> parameter.form() == Parameter.Form.FLAG
                                && naming.nameOf(plugin, parameter).equals(name)));
    }
}
