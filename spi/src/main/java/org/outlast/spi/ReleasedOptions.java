package org.outlast.spi;

import java.util.Set;

/**
 * The names of options that plugins of SPI level 1 could already meet, and so may rely on sharing. These lists never
 * grow: every other name that Outlast uses is found from what is installed, and yields to a user's plugin.
 */
final class ReleasedOptions {
    /** The app's own, which no plugin may declare. */
    static final Set<String> OF_THE_APP = words("format output reader plugins verbose help version");

    /** What every file or output is described by, which no method may declare. */
    static final Set<String> OF_EVERY_FORMAT = words("time status group cause count by failed censored header table");

    /** The readers' further options. A user's reader may declare one, and hand it on by name to the reading of columns. */
    static final Set<String> OF_READERS =
            words("wide start end as-of date-order decimal skip-incomplete separator encoding sheet");

    /** What {@code run} gives to every method that declares it, a user's among them. */
    static final Set<String> OF_METHODS = words("""
            alpha at components confidence decay each-r exact interval keep merge model modes null-distribution plan
            points r reliability replicates seed stop-after stop-time subset
            x x-plan x-stop x-units y y-plan y-stop y-units""");

    private ReleasedOptions() {}

    private static Set<String> words(String text) {
        return Set.of(text.replace('\n', ' ').split(" "));
    }
}
