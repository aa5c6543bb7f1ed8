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
import java.util.Optional;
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
 * another is left out and named in {@link #problems()}; it stops no other. A user's plugin takes the place of one of
 * Outlast's with the same id, which {@link #notices()} says. Plugins run with the host's full rights: this is no sandbox.
 */
public final class Plugins implements Closeable {
    private final List<DiscoveredPlugin> found = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private final List<PluginClassLoader> loaders = new ArrayList<>();
    private final ClassLoader host;
    private boolean commandsSought;

    private Plugins(ClassLoader host) {
        this.host = host;
    }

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
        Plugins plugins = new Plugins(host);
        try {
            for (Path folder : distinct(folders)) {
                for (URL[] classPath : PluginFolder.classPaths(folder, plugins.problems)) {
                    plugins.loaders.add(new PluginClassLoader(classPath, host));
                }
            }
            plugins.discover(List.of(InferenceMethod.class, DatasetReader.class, ReportWriter.class));
            List<Plugin> users = plugins.found.stream()
                    .filter(one -> !one.isBundled())
                    .map(DiscoveredPlugin::plugin)
                    .toList();
            if (!users.isEmpty()) {
                plugins.commands(); // One of these could have the id of a command, which must be known at once.
                OptionOwners.presume(plugins.readers(), plugins.formats(), users);
            }
        } catch (IOException e) {
            plugins.close();
            throw cannotLook(e);
        }
        return plugins;
    }

    private List<Plugin> formats() {
        return Stream.<Plugin>concat(readers().stream(), writers().stream()).toList();
    }

    private static InvalidInputException cannotLook(IOException cause) {
        return new InvalidInputException("Cannot look for plugins: " + cause, cause);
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

    private void discover(List<Class<? extends Plugin>> services) throws IOException {
        List<DiscoveredPlugin> fresh = new ArrayList<>();
        List<ClassLoader> all = new ArrayList<>(List.of(host));
        all.addAll(loaders);
        for (ClassLoader loader : all) {
            for (Class<? extends Plugin> service : services) {
                new ServiceDiscovery(service, loader, fresh, problems).run();
            }
        }
        admitSound(fresh.stream().filter(DiscoveredPlugin::isBundled).toList());
        admitSound(fresh.stream().filter(one -> !one.isBundled()).toList());
        settleIds();
    }

    private void admitSound(List<DiscoveredPlugin> candidates) {
        OptionOwners owners = new OptionOwners(readers(), List.of());
        for (DiscoveredPlugin one : candidates) {
            Optional<String> fault;
            try {
                fault = DeclarationRules.fault(one.plugin(), owners);
            } catch (Exception | Error e) {
                fault = Optional.of(FailureMessages.describe(e));
            }
            if (fault.isEmpty()) {
                found.add(one);
            } else {
                problems.add(new Problem(one.plugin().getClass().getName(), one.origin(), fault.get()));
            }
        }
    }

    /** Two of Outlast's or two of the user's with one id are both left out. Then Outlast's yields to the user's. */
    private void settleIds() {
        List<DiscoveredPlugin> all = List.copyOf(found);
        for (DiscoveredPlugin one : all) {
            List<String> origins = new ArrayList<>();
            for (DiscoveredPlugin other : all) {
                if (other.sharesItsIdWith(one) && other.isBundled() == one.isBundled()) {
                    origins.add(other.origin());
                }
            }
            origins.remove(one.origin());
            if (!origins.isEmpty()) {
                found.remove(one);
                problems.add(new Problem(
                        one.id(),
                        one.origin(),
                        "its id is also used in " + Phrases.list(origins) + ". Remove one of them."));
            }
        }
        for (DiscoveredPlugin users : List.copyOf(found)) {
            for (DiscoveredPlugin ours : all) {
                if (!users.isBundled() && ours.isBundled() && ours.sharesItsIdWith(users) && found.remove(ours)) {
                    notices.add("Plugin " + users.id() + " (" + users.origin() + ") takes the place of Outlast's own "
                            + ours.id() + " (" + ours.origin() + ").");
                }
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

    /** Returns the commands that jars add to the app, by id. The first call looks for them, and may add problems. */
    public synchronized List<HostCommand> commands() {
        if (!commandsSought) {
            commandsSought = true;
            try {
                discover(List.of(HostCommand.class));
            } catch (IOException e) {
                throw cannotLook(e);
            }
        }
        return of(HostCommand.class).toList();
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
        return ServiceDiscovery.origin(plugin.getClass());
    }

    /** Says whether a plugin comes with Outlast: it is in the packages {@code org.outlast}, and in no plugin folder. */
    public static boolean isBundled(Plugin plugin) {
        return DiscoveredPlugin.isBundled(plugin);
    }

    /** Returns the plugins that were left out. A host should show these. */
    public synchronized List<Problem> problems() {
        return List.copyOf(problems);
    }

    /** Returns a sentence for each of Outlast's plugins that a user's has replaced. A host should show these. */
    public synchronized List<String> notices() {
        return List.copyOf(notices);
    }

    /** Closes the jars of the plugin folders. Their plugins must not be used afterwards. */
    @Override
    public void close() {
        formats().forEach(OptionOwners::forget);
        for (PluginClassLoader loader : loaders) {
            try {
                loader.close();
            } catch (IOException e) {
                LoggerFactory.getLogger(Plugins.class).warn("Cannot close a plugin's jar: {}", e.toString());
            }
        }
    }

    private synchronized <T extends Plugin> Stream<T> of(Class<T> service) {
        return List.copyOf(found).stream()
                .filter(one -> one.service() == service)
                .sorted(Comparator.comparing(DiscoveredPlugin::id))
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
