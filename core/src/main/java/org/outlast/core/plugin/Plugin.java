package org.outlast.core.plugin;

import java.util.List;
import java.util.ServiceLoader;
import org.outlast.core.Outlast;

/**
 * What methods, readers and writers have in common. A plugin is a public class with a public constructor without
 * arguments, registered for {@link ServiceLoader}. It is stateless and thread-safe.
 *
 * <p>The SPIs only ever gain default methods, so a plugin keeps working in later releases.
 */
public interface Plugin {
    /** Returns its stable name, in lower case with hyphens. A method's id is its command, a writer's its format. */
    String id();

    /** Returns its options, from which help and validation are generated. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** Returns the lowest {@link Outlast#spiLevel()} that it works with. An older host names it and leaves it out. */
    default int requiredSpiLevel() {
        return 1;
    }
}
