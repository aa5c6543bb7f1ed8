package org.outlast.spi;

import org.outlast.core.plugin.Plugin;

/** A plugin that loaded and whose declarations are sound. */
record Found(Class<? extends Plugin> service, Plugin plugin, String id, String origin) {}
