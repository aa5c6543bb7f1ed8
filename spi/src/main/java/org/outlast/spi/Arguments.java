package org.outlast.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.Plugin;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;

/**
 * Options as a user typed them, before they are bound to a plugin's parameters. Immutable.
 *
 * <p>An option goes to each plugin that declares it, with one exception. Where a user's plugin in use has an option of
 * the same name as one of Outlast's, the user's keeps the name, and Outlast's is written {@code --outlast.NAME}. A host
 * says which plugins are in use with {@link #among}; if it does not, all that were loaded together are taken to be.
 * The options that Outlast's methods had at SPI level 1, such as {@code --alpha}, stay shared.
 */
public final class Arguments {
    /** Before a name, it means Outlast's own option. No plugin can declare a name with a point in it. */
    public static final String QUALIFIER = "outlast.";

    private final Map<String, List<String>> texts;
    private final OptionOwners owners;

    private Arguments(Map<String, List<String>> texts, OptionOwners owners) {
        this.texts = texts;
        this.owners = owners;
    }

    /** Returns arguments by option name, without hyphens, with a text for each time given. A flag's text is "true". */
    public static Arguments of(Map<String, List<String>> texts) {
        Map<String, List<String>> copy = new LinkedHashMap<>();
        texts.forEach((name, values) -> copy.put(name, List.copyOf(values)));
        return new Arguments(copy, OptionOwners.NONE);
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

    /**
     * Returns a copy that settles shared names among these plugins. A host binds, checks, reads, runs and writes with it.
     *
     * @param inUse the reader, the methods and the writer of one command
     */
    public Arguments among(Plugins installed, List<? extends Plugin> inUse) {
        return new Arguments(texts, new OptionOwners(installed.readers(), inUse));
    }

    /** Returns these arguments if their host has settled the names, and else a copy that settles them among methods. */
    Arguments orAmong(List<InferenceMethod> methods) {
        return owners.equals(OptionOwners.NONE) ? new Arguments(texts, new OptionOwners(List.of(), methods)) : this;
    }

    Arguments without(String name) {
        Map<String, List<String>> rest = new LinkedHashMap<>(texts);
        rest.remove(name);
        return new Arguments(rest, owners);
    }

    /** Returns the name, without hyphens, by which a user reaches this option: {@code left} or {@code outlast.left}. */
    public String nameOf(Plugin plugin, Parameter<?> parameter) {
        return takers(plugin, parameter).isEmpty() ? parameter.name() : QUALIFIER + parameter.name();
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
        for (Parameter<?> displaced : owners.orPresumedFor(plugin).displacedWithin(plugin)) {
            options = options.keepingApart(displaced);
        }
        for (Parameter<?> parameter : plugin.parameters()) {
            List<String> names = namesReaching(plugin, parameter);
            options = names.isEmpty() ? options : with(options, parameter, names);
        }
        return options;
    }

    private <T> Options with(Options options, Parameter<T> parameter, List<String> names) {
        List<String> given = new ArrayList<>();
        names.forEach(name -> given.addAll(texts.getOrDefault(name, List.of())));
        try {
            return options.with(parameter, parameter.parse(given));
        } catch (InvalidInputException e) {
            // The value may have been meant for the option that yielded its name.
            Notice yielded = yieldingNotes(List.of()).get(names.get(0));
            throw yielded == null ? e : new InvalidInputException(e.getMessage() + " " + yielded.message(), e);
        }
    }

    private List<Plugin> takers(Plugin plugin, Parameter<?> parameter) {
        return owners.orPresumedFor(plugin).takers(plugin, parameter);
    }

    /** Returns the names given that reach this option. One of Outlast's always answers to its qualified name. */
    private List<String> namesReaching(Plugin plugin, Parameter<?> parameter) {
        List<String> names = new ArrayList<>(2);
        if (texts.containsKey(parameter.name()) && takers(plugin, parameter).isEmpty()) {
            names.add(parameter.name());
        }
        if (texts.containsKey(QUALIFIER + parameter.name())
                && owners.orPresumedFor(plugin).isOutlasts(plugin, parameter)) {
            names.add(QUALIFIER + parameter.name());
        }
        return names;
    }

    /** Returns the names given that reach any option of this plugin. */
    Set<String> namesReaching(Plugin plugin) {
        Set<String> names = new LinkedHashSet<>();
        for (Parameter<?> parameter : plugin.parameters()) {
            names.addAll(namesReaching(plugin, parameter));
        }
        return names;
    }

    /** Returns a note for each option given that went to a user's plugin in place of one of Outlast's. */
    List<Notice> notesOnYielding(List<? extends Plugin> alsoInUse) {
        return List.copyOf(yieldingNotes(alsoInUse).values());
    }

    private Map<String, Notice> yieldingNotes(List<? extends Plugin> alsoInUse) {
        Map<String, Notice> notes = new LinkedHashMap<>();
        for (Plugin plugin :
                Stream.concat(owners.inUse().stream(), alsoInUse.stream()).toList()) {
            for (Parameter<?> parameter : plugin.parameters()) {
                String name = parameter.name();
                List<Plugin> takers = texts.containsKey(name) ? takers(plugin, parameter) : List.of();
                if (!takers.isEmpty()) {
                    String message = parameter + " went to the plugin " + ids(takers)
                            + ". Outlast's own option of that name is --" + QUALIFIER + name + " here.";
                    notes.put(name, Notice.note("option-of-plugin", message));
                }
            }
        }
        return notes;
    }

    /**
     * Checks that each option is declared by at least one of the plugins in use, so that none is ignored in silence.
     *
     * @throws InvalidInputException naming an option that none declares
     */
    public void requireDeclaredBy(List<? extends Plugin> plugins) {
        Set<String> unused = new LinkedHashSet<>(texts.keySet());
        for (Plugin plugin : plugins) {
            unused.removeAll(namesReaching(plugin));
        }
        if (!unused.isEmpty()) {
            throw new InvalidInputException("--" + unused.iterator().next()
                    + " would have no effect: it is not an option of the plugins in use (" + ids(plugins) + ").");
        }
    }

    private static String ids(List<? extends Plugin> plugins) {
        return Phrases.list(plugins.stream().map(Plugin::id).distinct().toList());
    }
}
