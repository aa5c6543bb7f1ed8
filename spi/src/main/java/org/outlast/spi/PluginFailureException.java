package org.outlast.spi;

import org.outlast.core.plugin.Plugin;

/** A plugin has a defect. The message names it and its jar. */
public final class PluginFailureException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PluginFailureException(Plugin plugin, Throwable cause) {
        super(FailureMessages.blame(plugin, cause), cause);
    }
}
