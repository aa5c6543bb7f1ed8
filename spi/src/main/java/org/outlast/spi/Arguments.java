package org.outlast.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.Plugin;
import org.outlast.core.report.Phrases;

/** Options as a user typed them, before they are bound to a plugin's parameters. Immutable. */
public final class Arguments {
    private final Map<String, List<String>> texts = new LinkedHashMap<>();

    private Arguments() {}

    /** Returns arguments by option name, without hyphens, with a text for each time given. A flag's text is "true". */
    public static Arguments of(Map<String, List<String>> texts) {
        Arguments arguments = new Arguments();
        texts.forEach((name, values) -> arguments.texts.put(name, List.copyOf(values)));
        return arguments;
    }

    /**
     * Reads words such as {@code --x A --alpha=0.1 --exact}. An option that no value follows is a flag.
     *
     * @throws InvalidInputException for a word that belongs to no option
     */
    public static Arguments parse(String... words) {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        int next = 0;
        while (next < words.length) {
            String word = words[next++];
            if (!word.startsWith("--")) {
                throw new InvalidInputException("Expected an option such as --name, not \"" + word + "\".");
            }
            String[] parts = word.substring(2).split("=", 2);
            boolean valueFollows = next < words.length && !words[next].startsWith("--");
            String value = parts.length == 2 ? parts[1] : valueFollows ? words[next++] : "true";
            texts.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(value);
        }
        return of(texts);
    }

    /** Returns the names of the options given. */
    public Set<String> names() {
        return Collections.unmodifiableSet(texts.keySet());
    }

    /**
     * Returns the values of the options that this plugin declares. To catch those that no plugin declares, call {@link
     * #requireDeclaredBy}.
     *
     * @throws InvalidInputException naming the option, for a value that it does not allow
     */
    public Options bind(Plugin plugin) {
        Options options = Options.none();
        for (Parameter<?> parameter : plugin.parameters()) {
            options = bind(options, parameter);
        }
        return options;
    }

    private <T> Options bind(Options options, Parameter<T> parameter) {
        List<String> given = texts.get(parameter.name());
        return given == null ? options : options.with(parameter, parameter.parse(given));
    }

    /**
     * Checks that each option is declared by at least one of the plugins in use, so that none is ignored in silence.
     *
     * @throws InvalidInputException naming an option that none declares
     */
    public void requireDeclaredBy(List<? extends Plugin> plugins) {
        Set<String> unused = new LinkedHashSet<>(texts.keySet());
        for (Plugin plugin : plugins) {
            plugin.parameters().forEach(parameter -> unused.remove(parameter.name()));
        }
        if (!unused.isEmpty()) {
            throw new InvalidInputException("--" + unused.iterator().next()
                    + " would have no effect: it is not an option of the plugins in use ("
                    + Phrases.list(plugins.stream().map(Plugin::id).distinct().toList()) + ").");
        }
    }
}
