package org.outlast.core.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The bytes of an input, which can be read more than once. A host has already unpacked a gzip file. */
public interface Source {
    /** Returns the name that the user gave, for messages; it keeps any {@code .gz}. */
    String name();

    /** Opens the bytes from their start. The caller closes the stream. */
    InputStream open() throws IOException;

    /** Returns a file that holds exactly these bytes, if there is one, for formats that need random access. */
    default Optional<Path> file() {
        return Optional.empty();
    }

    /** Returns the name's extension in lower case, without the dot and before any {@code .gz}; may be empty. */
    default String extension() {
        String name = name().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        int dot = name.lastIndexOf('.');
        return dot > Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) ? name.substring(dot + 1) : "";
    }

    /** Returns a source of bytes in memory. */
    static Source of(String name, byte[] content) {
        byte[] bytes = content.clone();
        return new Source() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public InputStream open() {
                return new ByteArrayInputStream(bytes);
            }
        };
    }
}
