package org.outlast.formats.workbook;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.outlast.core.InvalidInputException;

/** The refusals of a file that cannot be opened or parsed as a workbook. */
final class WorkbookRefusals {
    /** A step that parses some of a workbook's bytes. */
    interface Parsing<T> {
        T run() throws IOException;
    }

    private WorkbookRefusals() {}

    static <T> T unlessDamaged(Parsing<T> step) {
        try {
            return step.run();
        } catch (IOException | RuntimeException e) {
            throw of(e);
        }
    }

    /** Parsers meet bad bytes with exceptions of many types, and each becomes the one refusal. */
    static RuntimeException of(Exception cause) {
        if (cause instanceof InvalidInputException || cause instanceof CancellationException) {
            return (RuntimeException) cause;
        }
        if (Thread.currentThread().isInterrupted()) { // which closes the file's channel
            return new CancellationException();
        }
        return new InvalidInputException(
                "The input is not an xlsx or .xls workbook, or is damaged. Open it in a spreadsheet and save it again,"
                        + " as xlsx or CSV.",
                cause);
    }

    static InvalidInputException password() {
        return new InvalidInputException("The workbook has a password. Save it without one, or as CSV.");
    }

    static InvalidInputException otherFormat(String name) {
        return new InvalidInputException("The input is " + name + ", which is not read. Save it as xlsx or CSV.");
    }
}
