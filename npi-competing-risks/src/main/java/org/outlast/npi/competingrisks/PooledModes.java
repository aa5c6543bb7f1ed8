package org.outlast.npi.competingrisks;

import java.util.Collection;
import java.util.List;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Phrases;

/** The modes after pooling, and which of them each of the data's causes belongs to. */
final class PooledModes {
    private final List<Mode> list;
    private final int[] ofCause;
    private final int competing;

    PooledModes(List<Mode> list, int[] ofCause, int competing) {
        this.list = List.copyOf(list);
        this.ofCause = ofCause;
        this.competing = competing;
    }

    static InvalidInputException unknown(String name, Collection<String> known) {
        return new InvalidInputException(
                "There is no mode \"" + name + "\"" + (known.isEmpty() ? "." : " among " + Phrases.list(known) + "."));
    }

    /** Returns the modes that are reported, with one for all that are unseen. */
    List<Mode> list() {
        return list;
    }

    /** Returns a cause's mode, as an index into {@link #list()}. */
    int ofCause(int cause) {
        return ofCause[cause];
    }

    /** Returns how many modes compete, with each unseen one. */
    int competing() {
        return competing;
    }
}
