package org.outlast.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The version of this release. */
public final class Outlast {
    private Outlast() {}

    /** Returns the release's version, such as {@code 0.1.0}. */
    public static String version() {
        try (InputStream in = Outlast.class.getResourceAsStream("version.txt")) {
            return new String(Objects.requireNonNull(in, "version.txt").readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the level of the SPIs. It rises by one with each release that adds to them. */
    public static int spiLevel() {
        return 2;
    }
}
