package org.outlast.web.work;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.Plugin;
import org.outlast.spi.Plugins;

/**
 * Keeps a path that a request names from reaching any plugin.
 *
 * <p>Only an option that takes text can carry one. Outlast's own say so in their placeholder, and the others are free to
 * hold a label such as {@code N/A}. Of a third party's option nothing is known, so it is withheld if its declaration
 * speaks of files, and otherwise it gets only words that lead to no folder and name nothing in the current one.
 */
public final class PathGuard {
    private static final Pattern PATH_PLACEHOLDER = words("file|dir|folder|path");
    private static final Pattern SPEAKS_OF_FILES =
            words("(?!profile)\\w*file(name)?s?|\\w*dirs?|director(y|ies)|folders?|\\w*paths?|ur[il]s?|disk"
                    + "|^out|output|writes?|written|save[sd]?|(load|read)s? from|exports?|imports?|dumps?|logs? to");

    /** A separator, a drive or scheme, a home folder, a control code, or a point that is not a decimal point. */
    private static final Pattern PATH_SYNTAX = Pattern.compile("[/\\\\:~\\p{Cntrl}]|\\p{L}\\.|\\.(?!\\d)");

    private final Set<Parameter<?>> declaredByOutlast = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Takes the installed plugins, to tell Outlast's own declarations wherever they are used. */
    public PathGuard(Plugins plugins) {
        Stream.of(plugins.methods(), plugins.readers(), plugins.writers())
                .<Plugin>flatMap(List::stream)
                .filter(Plugins::isBundled)
                .forEach(plugin -> declaredByOutlast.addAll(plugin.parameters()));
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile("\\b(" + alternatives + ")\\b", Pattern.CASE_INSENSITIVE);
    }

    /** Says whether the page may not set this option at all. */
    public boolean withholds(Plugin plugin, Parameter<?> parameter) {
        if (!parameter.takesText()) {
            return false;
        }
        String declaration = parameter.name() + " " + parameter.placeholder() + " " + parameter.description();
        return isOutlasts(plugin, parameter)
                ? PATH_PLACEHOLDER.matcher(parameter.placeholder()).find()
                : SPEAKS_OF_FILES.matcher(declaration.replace('_', ' ')).find();
    }

    private boolean isOutlasts(Plugin plugin, Parameter<?> parameter) {
        return Plugins.isBundled(plugin) || declaredByOutlast.contains(parameter);
    }

    /** Checks the texts before a plugin's own constraint has seen them, since even that could open a file. */
    void check(List<? extends Plugin> inUse, Map<String, List<String>> options) {
        options.forEach((given, texts) -> {
            String name = given.substring(given.indexOf('.') + 1);
            for (Plugin plugin : inUse) {
                for (Parameter<?> parameter : plugin.parameters()) {
                    // A qualified name, outlast.NAME, reaches Outlast's own declarations alone.
                    if (parameter.name().equals(name) && (name.equals(given) || isOutlasts(plugin, parameter))) {
                        check(plugin, parameter, texts);
                    }
                }
            }
        });
    }

    private void check(Plugin plugin, Parameter<?> parameter, List<String> texts) {
        if (withholds(plugin, parameter)) {
            throw refusal(parameter + " of " + plugin.id() + " may name a file.");
        }
        if (parameter.takesText() && !isOutlasts(plugin, parameter)) {
            for (String text : texts) {
                if (couldBePath(text)) {
                    throw refusal(plugin.id() + " could take " + parameter + " \"" + text + "\" for a file's name.");
                }
            }
        }
    }

    private static boolean couldBePath(String text) {
        List<String> names = new ArrayList<>(List.of(text, text.strip()));
        Collections.addAll(names, text.strip().split("\\s*[,;=]\\s*", -1));
        return PATH_SYNTAX.matcher(text).find()
                || names.stream().anyMatch(name -> !name.isEmpty() && new File(name).exists());
    }

    private static InvalidInputException refusal(String cause) {
        return new InvalidInputException(
                cause + " The page passes no path to a plugin, so use the command line for this.");
    }
}
