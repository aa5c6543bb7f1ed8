package org.outlast.spi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * Sorts a plugin folder into class paths. A subfolder's jars are one class path. So is each loose jar that registers a
 * plugin, followed by the loose jars that register none, which are taken for libraries. A folder of compiled classes,
 * such as {@code target/classes}, is a class path itself.
 */
final class PluginFolder {
    private static final String REGISTRATION = "org.outlast.";

    /** Deep enough for any package, and quick for a folder that was named by mistake. */
    private static final int MOST_ENTRIES = 2000;

    private PluginFolder() {}

    static List<URL[]> classPaths(Path folder, List<Problem> problems) throws IOException {
        List<List<Path>> paths = registersPlugin(folder) ? List.of(List.of(folder)) : ofEntries(folder, problems);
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

    private static List<List<Path>> ofEntries(Path folder, List<Problem> problems) throws IOException {
        List<List<Path>> paths = new ArrayList<>();
        List<Path> plugins = new ArrayList<>();
        List<Path> libraries = new ArrayList<>();
        List<Path> compiled = new ArrayList<>();
        for (Path entry : list(folder)) {
            try {
                if (Files.isDirectory(entry)) {
                    paths.add(soundJars(entry));
                    if (registersPlugin(entry)) {
                        compiled.add(entry);
                    }
                } else if (isJar(entry)) {
                    (registersPlugin(entry) ? plugins : libraries).add(entry);
                }
            } catch (IOException e) {
                problems.add(problem(entry, "it cannot be read as a jar (" + e.getMessage() + ")."));
            }
        }
        paths.removeIf(List::isEmpty);
        // A build's folder holds the jar and the classes that it was made of, which are one plugin and not two.
        for (Path plugin : plugins.isEmpty() ? compiled : plugins) {
            paths.add(Stream.concat(Stream.of(plugin), libraries.stream()).toList());
        }
        if (plugins.isEmpty() && compiled.isEmpty()) {
            String reason = "it registers no plugin in " + ServiceDiscovery.SERVICES + ".";
            libraries.forEach(jar -> problems.add(problem(jar, reason)));
            if (paths.isEmpty() && libraries.isEmpty() && holdsClasses(folder)) {
                problems.add(problem(
                        folder,
                        "it holds classes, but " + reason + " Put the services file beside them, or build a jar."));
            }
        }
        return paths;
    }

    private static Problem problem(Path path, String reason) {
        return new Problem(String.valueOf(path.getFileName()), path.toString(), reason);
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

    private static boolean registersPlugin(Path jarOrClasses) throws IOException {
        if (Files.isDirectory(jarOrClasses)) {
            Path services = jarOrClasses.resolve(ServiceDiscovery.SERVICES);
            return Files.isDirectory(services)
                    && list(services).stream()
                            .anyMatch(file -> String.valueOf(file.getFileName()).startsWith(REGISTRATION));
        }
        try (ZipFile zip = new ZipFile(jarOrClasses.toFile())) {
            return zip.stream().anyMatch(entry -> entry.getName().startsWith(ServiceDiscovery.SERVICES + REGISTRATION));
        }
    }

    private static boolean holdsClasses(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.limit(MOST_ENTRIES).anyMatch(file -> file.toString().endsWith(".class"));
        } catch (UncheckedIOException e) {
            return false; // A subfolder that cannot be listed has been named already.
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }
}
