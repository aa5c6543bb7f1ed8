package org.outlast.npi.competingrisks;

import java.util.List;

/**
 * One of the competing failure modes.
 *
 * @param name its name, which no other mode has
 * @param causes the data's causes that it stands for: one, several if it is a pool, or none if it is unseen
 */
public record Mode(String name, List<String> causes) {
    /** Copies the list. */
    public Mode {
        causes = List.copyOf(causes);
    }

    /** Says whether it stands for any one of the modes that exist but that the data do not name. */
    public boolean isUnseen() {
        return causes.isEmpty();
    }
}
