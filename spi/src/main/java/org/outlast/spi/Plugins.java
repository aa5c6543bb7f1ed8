package org.outlast.spi;

import java.io.Closeable;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Plugin;
import org.outlast.core.report.Phrases;
import org.slf4j.LoggerFactory;

/**
 * The methods, readers and writers that are installed. A plugin that is broken, needs a newer SPI or shares its id with
 * another is left out and named in {@link #problems()}; it stops no other. Plugins run with the host's full rights: this
 * is no sandbox.
 */
public final class Plugins implements Closeable {
    private final List<Found> found = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<PluginLoader> loaders = new ArrayList<>();

    private Plugins() {}

    /** Finds the plugins on the class path or module path, through the thread's context class loader. */
    public static Plugins load() {
        return load(List.of());
    }

    /**
     * Finds those plugins, and the ones in these folders. There each jar, and each subfolder of jars, has a class loader
     * of its own that prefers its own libraries to the host's.
     *
     * @throws InvalidInputException if a folder cannot be listed
     */
    public static Plugins load(List<Path> folders) {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        ClassLoader host = context != null ? context : Plugins.class.getClassLoader();
        Plugins plugins = new Plugins();
        try {
            plugins.discover(host);
            for (Path folder : distinct(folders)) {
                for (URL[] classPath : PluginFolder.classPaths(folder, plugins.problems)) {
                    PluginLoader loader = new PluginLoader(classPath, host);
                    plugins.loaders.add(loader);
                    plugins.discover(loader);
                }
            }
        } catch (IOException e) {
            plugins.close();
            throw new InvalidInputException("Cannot look for plugins: " + e, e);
        }
        plugins.disableDuplicates();
        return plugins;
    }

    private static Set<Path> distinct(List<Path> folders) throws IOException {
        Set<Path> real = new LinkedHashSet<>();
        for (Path folder : folders) {
            if (!Files.isDirectory(folder)) {
                throw new InvalidInputException("The plugin folder " + folder
                        + (Files.exists(folder)
                                ? " is a file. Name the folder that holds the jars."
                                : " does not exist."));
            }
            real.add(folder.toRealPath());
        }
        return real;
    }

    private void discover(ClassLoader loader) throws IOException {
        for (Class<? extends Plugin> service :
                List.of(InferenceMethod.class, DatasetReader.class, ReportWriter.class)) {
            new Discovery(service, loader, found, problems).run();
        }
    }

    private void disableDuplicates() {
        List<Found> all = List.copyOf(found);
        found.clear();
        for (Found one : all) {
            List<String> origins = new ArrayList<>();
            for (Found other : all) {
                if (other.service() == one.service() && other.id().equals(one.id())) {
                    origins.add(other.origin());
                }
            }
            if (origins.size() == 1) {
                found.add(one);
            } else {
                origins.remove(one.origin());
                problems.add(new Problem(
                        one.id(),
                        one.origin(),
                        "its id is also used in " + Phrases.list(origins) + ". Remove one of them."));
            }
        }
    }

    /** Returns the methods, by display order and then id. */
    public List<InferenceMethod> methods() {
        return of(InferenceMethod.class)
                .sorted(Comparator.comparingInt(InferenceMethod::displayOrder))
                .toList();
    }

    /** Returns the readers, by id. */
    public List<DatasetReader> readers() {
        return of(DatasetReader.class).toList();
    }

    /** Returns the writers, by id. */
    public List<ReportWriter> writers() {
        return of(ReportWriter.class).toList();
    }

    /**
     * Returns the method with this id.
     *
     * @throws InvalidInputException naming those installed, if there is none
     */
    public InferenceMethod method(String id) {
        return byId(methods(), id, "method");
    }

    /**
     * Returns the reader with this id.
     *
     * @throws InvalidInputException naming those installed, if there is none
     */
    public DatasetReader reader(String id) {
        return byId(readers(), id, "reader");
    }

    /**
     * Returns the writer with this id.
     *
     * @throws InvalidInputException naming those installed, if there is none
     */
    public ReportWriter writer(String id) {
        return byId(writers(), id, "format");
    }

    /** Returns the jar or folder that a plugin's class came from. */
    public static String origin(Plugin plugin) {
        return Discovery.origin(plugin.getClass());
    }

    /** Returns the plugins that were left out. A host should show these. */
    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    /** Closes the jars of the plugin folders. Their plugins must not be used afterwards. */
    @Override
    public void close() {
        for (PluginLoader loader : loaders) {
            try {
                loader.close();
            } catch (IOException e) {
                LoggerFactory.getLogger(Plugins.class).warn("Cannot close a plugin's jar: {}", e.toString());
            }
        }
    }

    private <T extends Plugin> Stream<T> of(Class<T> service) {
        return found.stream()
                .filter(one -> one.service() == service)
                .sorted(Comparator.comparing(Found::id))
                .map(one -> service.cast(one.plugin()));
    }

    private static <T extends Plugin> T byId(List<T> plugins, String id, String what) {
        for (T plugin : plugins) {
            if (plugin.id().equalsIgnoreCase(id)) {
                return plugin;
            }
        }
        List<String> ids = plugins.stream().map(Plugin::id).toList();
        throw new InvalidInputException("There is no " + what + " \"" + id + "\". Installed: "
                + (ids.isEmpty() ? "none" : Phrases.list(ids)) + ".");
    }
}
