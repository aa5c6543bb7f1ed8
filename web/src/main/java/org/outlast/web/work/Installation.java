package org.outlast.web.work;

import java.nio.file.Path;
import java.util.List;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.spi.Plugins;

/**
 * What the server was started with.
 *
 * @param plugins all that is installed
 * @param pluginFolders the folders of {@code --plugins}, which a copied command must name again
 */
public record Installation(Plugins plugins, List<Path> pluginFolders) {
    /** The command that runs every method that applies. */
    public static final String RUN_ALL = "run";

    /** Makes the folders absolute, since a copied command is run where the data are. */
    public Installation {
        pluginFolders = pluginFolders.stream().map(Path::toAbsolutePath).toList();
    }

    /**
     * Returns the methods that a command runs.
     *
     * @throws InvalidInputException if it is neither {@link #RUN_ALL} nor a method's id
     */
    public List<InferenceMethod> methodsOf(String command) {
        return command.equals(RUN_ALL)
                ? plugins.methods().stream().filter(InferenceMethod::needsData).toList()
                : List.of(plugins.method(command));
    }
}
