package org.outlast.spi;

/**
 * A plugin that was left out.
 *
 * @param plugin its id, or its class or file if it has no usable id
 * @param origin the jar or folder that it came from
 * @param reason what is wrong
 */
public record Problem(String plugin, String origin, String reason) {
    @Override
    public String toString() {
        return "Plugin " + plugin + " (" + origin + ") is disabled: " + reason;
    }
}
