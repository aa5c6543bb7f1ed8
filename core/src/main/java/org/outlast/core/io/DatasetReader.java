package org.outlast.core.io;

import java.io.IOException;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Plugin;

/** Reads one file format. It drops, retypes and guesses nothing in silence. */
public interface DatasetReader extends Plugin {
    /** How well a reader fits an input. The host takes the best fit. */
    enum Fit {
        /** It cannot read this. */
        NO,
        /** It will try if no other reader knows the input. */
        FALLBACK,
        /** The name or the first bytes are those of its format. */
        YES
    }

    /** Returns what it reads, in one short line. */
    String description();

    /** Says how well it fits, from the name or the first few bytes. */
    Fit fit(Source source) throws IOException;

    /**
     * Reads the input.
     *
     * @throws InvalidInputException naming the line, the column and the option that settles it, if the input is bad or
     *     could mean two things
     */
    Reading read(Source source, Options options, RunContext context) throws IOException;

    /**
     * Returns the first rows as they stand under these options, for a host that shows them. It gives what it can of an
     * input that {@link #read} would refuse, since that is when a user needs to see them. By default it shows nothing.
     *
     * @throws InvalidInputException if not even the cells can be made out
     */
    default TablePreview preview(Source source, Options options, RunContext context) throws IOException {
        return TablePreview.none();
    }
}
