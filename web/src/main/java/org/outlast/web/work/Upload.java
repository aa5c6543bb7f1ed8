package org.outlast.web.work;

import java.io.ByteArrayInputStream;
import org.outlast.core.InvalidInputException;
import org.outlast.spi.InputFile;

/** Data that the page has sent. They are held in memory, and their name is only ever a label. */
public final class Upload {
    private static final int LONGEST_NAME = 255;

    private final String name;
    private final byte[] content;

    Upload(String name, byte[] content) {
        this.name = name;
        this.content = content;
    }

    /**
     * Takes over a file's bytes. Of its name it keeps the last part, in a form that a command line can carry.
     *
     * @throws InvalidInputException if no file could have that name
     */
    public static Upload of(String fileName, byte[] content) {
        String last = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
        if (last.matches("[.\\s]*") || last.length() > LONGEST_NAME || last.indexOf('\0') >= 0) {
            throw new InvalidInputException("That is not the name of a file. Rename the file, and try again.");
        }
        return new Upload(last.startsWith("-") ? "./" + last : last, content);
    }

    /** Returns the name that reports and the command line give it. */
    public String name() {
        return name;
    }

    InputFile open() {
        return InputFile.of(name, new ByteArrayInputStream(content));
    }
}
