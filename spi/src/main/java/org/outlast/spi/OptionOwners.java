package org.outlast.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.plugin.Plugin;

/** Settles whose option a name is, where a user's plugin and one of Outlast's both declare it. */
final class OptionOwners {
    static final OptionOwners NONE = new OptionOwners(List.of(), List.of());

    /**
     * For hosts that do not say which plugins are in use, as none of SPI level 1 does: each reader and writer that was
     * loaded beside users' plugins, with the owners among all of those.
     */
    private static final Map<Plugin, OptionOwners> PRESUMED = Collections.synchronizedMap(new WeakHashMap<>());

    private final boolean presumed;
    private final List<Plugin> inUse;
    private final List<Plugin> users = new ArrayList<>();
    private final List<Parameter<?>> ofBundledReaders = new ArrayList<>();

    OptionOwners(List<DatasetReader> installedReaders, List<? extends Plugin> inUse) {
        this(installedReaders, inUse, false);
    }

    private OptionOwners(List<DatasetReader> installedReaders, List<? extends Plugin> inUse, boolean presumed) {
        this.presumed = presumed;
        this.inUse = List.copyOf(inUse);
        for (Plugin plugin : inUse) {
            if (!DiscoveredPlugin.isBundled(plugin)) {
                users.add(plugin);
            }
        }
        for (DatasetReader reader : installedReaders) {
            if (DiscoveredPlugin.isBundled(reader)) {
                for (Parameter<?> parameter : reader.parameters()) {
                    if (!ofBundledReaders.contains(parameter)) {
                        ofBundledReaders.add(parameter);
                    }
                }
            }
        }
    }

    /** Presumes that each of these users' plugins is in use whenever one of these readers or writers is. */
    static void presume(List<DatasetReader> readers, List<? extends Plugin> formats, List<Plugin> users) {
        OptionOwners owners = new OptionOwners(readers, users, true);
        formats.forEach(format -> PRESUMED.put(format, owners));
    }

    static void forget(Plugin format) {
        PRESUMED.remove(format);
    }

    /** Returns these owners, unless the host named none and this plugin has some presumed. */
    OptionOwners orPresumedFor(Plugin plugin) {
        return equals(NONE) ? PRESUMED.getOrDefault(plugin, NONE) : this;
    }

    List<Plugin> inUse() {
        return inUse;
    }

    /** Says whether Outlast declared it. A user's reader may list the options of Outlast's readers among its own. */
    boolean isOutlasts(Plugin plugin, Parameter<?> parameter) {
        return DiscoveredPlugin.isBundled(plugin) || ofBundledReaders.contains(parameter);
    }

    /** Returns the users' plugins that take the name of this option away from it. */
    List<Plugin> takers(Plugin plugin, Parameter<?> parameter) {
        if (users.isEmpty() || !isOutlasts(plugin, parameter)) {
            return List.of();
        }
        return users.stream()
                .filter(user -> !isShared(plugin, user, parameter.name()))
                .filter(user -> user.parameters().stream()
                        .anyMatch(own -> own.name().equals(parameter.name())
                                && !own.equals(parameter)
                                && !isOutlasts(user, own)))
                .toList();
    }

    /** Returns the options that a user's reader would hand on to the reading of columns under a name of its own. */
    List<Parameter<?>> displacedWithin(Plugin plugin) {
        if (!(plugin instanceof DatasetReader) || DiscoveredPlugin.isBundled(plugin)) {
            return List.of();
        }
        return ofBundledReaders.stream()
                .filter(parameter -> takers(plugin, parameter).contains(plugin))
                .toList();
    }

    private boolean isShared(Plugin declarer, Plugin user, String name) {
        if (declarer instanceof InferenceMethod) {
            return ReleasedOptions.OF_METHODS.contains(name);
        }
        // A plugin that is only presumed to be in use takes no name that its host could already give to a reader.
        return ReleasedOptions.OF_EVERY_FORMAT.contains(name)
                || ((presumed || user instanceof DatasetReader) && ReleasedOptions.OF_READERS.contains(name));
    }
}
