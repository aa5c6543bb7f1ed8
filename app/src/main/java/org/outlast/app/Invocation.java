package org.outlast.app;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.outlast.core.InvalidInputException;
import org.outlast.spi.Host;

/**
 * The command line, less the options that must be known before the plugins, and so the commands, can be.
 *
 * @param original every word as given
 * @param words the rest: the command, then its arguments
 * @param pluginFolders those named by {@code --plugins}
 */
record Invocation(List<String> original, List<String> words, List<Path> pluginFolders, boolean verbose) {
    private static final String PLUGINS = "--plugins";

    static Invocation of(List<String> original) {
        List<String> words = new ArrayList<>();
        List<Path> folders = new ArrayList<>();
        boolean verbose = false;
        Iterator<String> rest = original.iterator();
        while (rest.hasNext()) {
            String word = rest.next();
            if (word.equals("--verbose")) {
                verbose = true;
            } else if (word.startsWith(PLUGINS + "=")) {
                folders.add(path(word.substring(PLUGINS.length() + 1)));
            } else if (word.equals(PLUGINS) && rest.hasNext()) {
                folders.add(path(rest.next()));
            } else if (word.equals(PLUGINS)) {
                throw new InvalidInputException(PLUGINS + " needs a folder.");
            } else {
                words.add(word);
                if (word.equals("--")) {
                    rest.forEachRemaining(words::add);
                }
            }
        }
        return new Invocation(original, words, folders, verbose);
    }

    /** Returns the installation's own plugin folder, if it has one, and then those that were named. */
    List<Path> allPluginFolders() {
        List<Path> folders = new ArrayList<>(pluginFolders);
        String installed = System.getProperty("outlast.plugins");
        if (installed != null && Files.isDirectory(path(installed))) {
            folders.add(0, path(installed));
        }
        return folders;
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InvalidInputException(
                    "\"" + name + "\" is not a usable file name here: " + e.getReason() + ".", e);
        }
    }

    /** Returns the command line as a POSIX shell would take it. */
    String commandLine() {
        return Host.commandLine(original);
    }
}
