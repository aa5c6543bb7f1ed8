/** The {@code ubact} and {@code ubact-design} plugins, which turn the typed results into reports. Not an API. */
@NullMarked
package org.outlast.ubact.plugin;

import org.jspecify.annotations.NullMarked;
