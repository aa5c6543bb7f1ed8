package org.outlast.spi;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.outlast.core.plugin.Plugin;
import org.slf4j.LoggerFactory;

/**
 * The class loader of one plugin from a plugin folder. It looks in the plugin's own jars first, so that a plugin can
 * bring its own version of a library. Only the types that cross the SPIs always come from the host. A plugin that
 * borrows one of the host's libraries keeps running, with a warning.
 */
final class PluginClassLoader extends URLClassLoader {
    private static final List<String> SHARED = List.of(
            "java.", "org.outlast.core.", "org.outlast.formats.", "org.outlast.spi.", "org.slf4j.", "org.jspecify.");

    private final Set<String> borrowedJars = ConcurrentHashMap.newKeySet();

    static {
        registerAsParallelCapable();
    }

    PluginClassLoader(URL[] jars, ClassLoader host) {
        super(jars, host);
    }

    /** Calls a plugin with its loader as the thread's context loader, where its libraries look for their own parts. */
    static <T> T call(Plugin plugin, Callable<T> work) throws Exception {
        if (!(plugin.getClass().getClassLoader() instanceof PluginClassLoader own)) {
            return work.call();
        }
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(own);
        try {
            return work.call();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            String file = name.replace('.', '/') + ".class";
            boolean own = SHARED.stream().noneMatch(name::startsWith)
                    && findResource(file) != null
                    && getPlatformClassLoader().getResource(file) == null;
            if (own) {
                return findClass(name);
            }
            Class<?> type = super.loadClass(name, resolve);
            warnIfBorrowed(type);
            return type;
        }
    }

    private void warnIfBorrowed(Class<?> type) {
        String name = type.getName();
        boolean ofJava = type.getModule().isNamed()
                && (type.getModule().getName().startsWith("java.")
                        || type.getModule().getName().startsWith("jdk."));
        if (ofJava || name.startsWith("org.outlast.") || SHARED.stream().anyMatch(name::startsWith)) {
            return;
        }
        String library = ServiceDiscovery.origin(type);
        if (borrowedJars.add(library)) {
            LoggerFactory.getLogger(PluginClassLoader.class)
                    .warn(
                            "The plugin in {} uses {} from Outlast's own {}, which a later Outlast may change or drop."
                                    + " Its author should ship that library with it.",
                            ServiceDiscovery.location(getURLs()[0].toString()),
                            name,
                            library);
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = findResource(name);
        return own != null ? own : super.getResource(name);
    }

    /** Hides the host's resources behind the plugin's own, and the host's plugins altogether. */
    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        Enumeration<URL> own = findResources(name);
        return own.hasMoreElements() || name.startsWith(ServiceDiscovery.SERVICES + "org.outlast.")
                ? own
                : super.getResources(name);
    }
}
