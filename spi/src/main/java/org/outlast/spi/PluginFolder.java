package org.outlast.spi;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * Sorts a plugin folder's jars into class paths. A subfolder is one class path. So is each loose jar that registers a
 * plugin, followed by the loose jars that register none, which are taken for libraries.
 */
final class PluginFolder {
    private PluginFolder() {}

    static List<URL[]> classPaths(Path folder, List<Problem> problems) throws IOException {
        List<List<Path>> paths = new ArrayList<>();
        List<Path> plugins = new ArrayList<>();
        List<Path> libraries = new ArrayList<>();
        for (Path entry : list(folder)) {
            try {
                if (Files.isDirectory(entry)) {
                    paths.add(soundJars(entry));
                } else if (isJar(entry)) {
                    (registersPlugin(entry) ? plugins : libraries).add(entry);
                }
            } catch (IOException e) {
                problems.add(new Problem(
                        String.valueOf(entry.getFileName()),
                        entry.toString(),
                        "it cannot be read as a jar (" + e.getMessage() + ")."));
            }
        }
        if (plugins.isEmpty()) {
            libraries.forEach(jar -> problems.add(new Problem(
                    String.valueOf(jar.getFileName()),
                    jar.toString(),
                    "it registers no plugin in " + Discovery.SERVICES + ".")));
        }
        for (Path plugin : plugins) {
            paths.add(Stream.concat(Stream.of(plugin), libraries.stream()).toList());
        }
        List<URL[]> classPaths = new ArrayList<>();
        for (List<Path> path : paths) {
            URL[] urls = new URL[path.size()];
            for (int i = 0; i < urls.length; i++) {
                urls[i] = path.get(i).toUri().toURL();
            }
            classPaths.add(urls);
        }
        return classPaths;
    }

    private static List<Path> soundJars(Path folder) throws IOException {
        List<Path> jars = list(folder).stream().filter(PluginFolder::isJar).toList();
        for (Path jar : jars) {
            // A class loader passes over a damaged jar without a word.
            new ZipFile(jar.toFile()).close();
        }
        return jars;
    }

    private static boolean isJar(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    private static boolean registersPlugin(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().anyMatch(entry -> entry.getName().startsWith(Discovery.SERVICES + "org.outlast.core."));
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }
}
