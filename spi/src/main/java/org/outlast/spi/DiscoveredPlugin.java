package org.outlast.spi;

import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Plugin;

/** A plugin that loaded, with the jar or folder that registered it. */
record DiscoveredPlugin(Class<? extends Plugin> service, Plugin plugin, String id, String origin) {
    /** Says whether a plugin comes with Outlast: it is in Outlast's packages, and not from a plugin folder. */
    static boolean isBundled(Plugin plugin) {
        Class<?> type = plugin.getClass();
        return type.getName().startsWith("org.outlast.") && !(type.getClassLoader() instanceof PluginClassLoader);
    }

    boolean isBundled() {
        return isBundled(plugin);
    }

    /** Methods and commands are both named by the first word of a command line. */
    boolean sharesItsIdWith(DiscoveredPlugin other) {
        return id.equals(other.id) && (service == other.service || (isCommand() && other.isCommand()));
    }

    boolean isCommand() {
        return service == InferenceMethod.class || service == HostCommand.class;
    }
}
