package org.outlast.app;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/**
 * The standard streams. Results go to {@code out} and all else to {@code err}.
 *
 * @param terminal whether {@code err} is a terminal
 */
record StandardStreams(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
    /** Prints help or a list. */
    void print(String text) {
        OutputDestination.of(Optional.empty(), Optional.empty(), this)
                .write(stream -> stream.write(printable(text).getBytes(StandardCharsets.UTF_8)));
    }

    void error(String message) {
        err.println("outlast: " + printable(message));
    }

    void warn(String message) {
        error("warning: " + message);
    }

    /** Messages quote the user's file, so control and direction codes are spelt out before a terminal sees them. */
    static String printable(String text) {
        StringBuilder safe = new StringBuilder();
        for (char c : text.replace("\r\n", "\n").toCharArray()) {
            boolean direction = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
            if ((Character.isISOControl(c) && c != '\n' && c != '\t') || direction) {
                safe.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }
}
