package org.outlast.spi;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import org.outlast.core.plugin.Plugin;

/** Asks ServiceLoader for one kind of plugin, and pins each failure on the jar that caused it. */
final class ServiceDiscovery {
    static final String SERVICES = "META-INF/services/";

    /** ServiceLoader moves on after a failure but does not promise to, so the attempts are counted. */
    private static final int MOST_FAILURES = 1000;

    private final Class<? extends Plugin> service;
    private final ClassLoader loader;
    private final List<DiscoveredPlugin> found;
    private final List<Problem> problems;

    ServiceDiscovery(
            Class<? extends Plugin> service, ClassLoader loader, List<DiscoveredPlugin> found, List<Problem> problems) {
        this.service = service;
        this.loader = loader;
        this.found = found;
        this.problems = problems;
    }

    void run() throws IOException {
        Map<String, Set<String>> registered = registrations();
        Iterator<? extends ServiceLoader.Provider<? extends Plugin>> providers =
                ServiceLoader.load(service, loader).stream().iterator();
        int failures = 0;
        while (failures < MOST_FAILURES) {
            try {
                if (!providers.hasNext()) {
                    break;
                }
                ServiceLoader.Provider<? extends Plugin> provider = providers.next();
                Set<String> origins = registered.remove(provider.type().getName());
                if (origins != null) {
                    instantiate(provider, origins);
                } else if (!(loader instanceof PluginClassLoader)) {
                    instantiate(provider, Set.of(origin(provider.type()))); // from a module's "provides"
                }
            } catch (ServiceConfigurationError | LinkageError | SecurityException e) {
                failures++; // The error does not name the jar. What is left in the registrations does.
            }
        }
        registered.forEach(
                (name, origins) -> problems.add(new Problem(name, String.join(", ", origins), diagnose(name))));
    }

    /** One class in two different jars is found once for each, so that the two count as a duplicate id. */
    private void instantiate(ServiceLoader.Provider<? extends Plugin> provider, Set<String> origins) {
        try {
            Plugin plugin = provider.get();
            String id = plugin.id();
            origins.forEach(origin -> found.add(new DiscoveredPlugin(service, plugin, id, origin)));
        } catch (Exception | Error e) {
            problems.add(
                    new Problem(provider.type().getName(), String.join(", ", origins), FailureMessages.describe(e)));
        }
    }

    private String diagnose(String className) {
        try {
            Class<?> type = Class.forName(className, false, loader);
            if (!service.isAssignableFrom(type)) {
                return "it does not implement " + service.getSimpleName() + ".";
            }
            return "ServiceLoader refused it. It must be public, with a public constructor without arguments (it has "
                    + Arrays.toString(type.getConstructors()) + "), and its services file must hold only class names.";
        } catch (ClassNotFoundException e) {
            return "it is registered in " + SERVICES + ", but there is no such class.";
        } catch (LinkageError | SecurityException e) {
            return FailureMessages.describe(e);
        }
    }

    /** Returns each class named in a services file, with the jars that name it. */
    private Map<String, Set<String>> registrations() throws IOException {
        Map<String, Set<String>> registered = new TreeMap<>();
        String file = SERVICES + service.getName();
        for (URL url : Collections.list(loader.getResources(file))) {
            URLConnection connection = url.openConnection();
            connection.setUseCaches(false);
            String origin = location(url.toString().substring(0, url.toString().lastIndexOf(file)));
            try (InputStream in = connection.getInputStream()) {
                for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .toList()) {
                    String name = (line.contains("#") ? line.substring(0, line.indexOf('#')) : line).strip();
                    if (!name.isEmpty()) {
                        Set<String> origins = registered.computeIfAbsent(name, key -> new LinkedHashSet<>());
                        if (origins.stream().noneMatch(other -> areCopies(origin, other))) {
                            origins.add(origin);
                        }
                    }
                }
            }
        }
        return registered;
    }

    /** A host may see one jar under two names, as Spark does in local mode. */
    private static boolean areCopies(String jar, String other) {
        try {
            return Files.mismatch(Path.of(jar), Path.of(other)) == -1;
        } catch (IOException | InvalidPathException e) {
            return false; // a folder, or no local file
        }
    }

    static String origin(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null
                ? type.getName()
                : location(source.getLocation().toString());
    }

    static String location(String url) {
        String plain = url.startsWith("jar:") && url.endsWith("!/") ? url.substring(4, url.length() - 2) : url;
        try {
            return plain.startsWith("file:")
                    ? Path.of(new URI(plain)).normalize().toString()
                    : plain;
        } catch (URISyntaxException | IllegalArgumentException e) {
            return plain;
        }
    }
}
