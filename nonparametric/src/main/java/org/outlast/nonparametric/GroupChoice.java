package org.outlast.nonparametric;

import java.util.List;
import java.util.stream.IntStream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.data.Dataset;
import org.outlast.core.report.Phrases;

/** Resolves the names of the groups that a test compares. */
final class GroupChoice {
    private GroupChoice() {}

    /** Returns the indices of two or more different groups. */
    static int[] indices(Dataset data, List<String> groups) {
        if (groups.size() < 2) {
            throw new NotApplicableException("It compares two or more groups, and was given " + groups.size() + ".");
        }
        int[] chosen = groups.equals(data.groups())
                ? IntStream.range(0, groups.size()).toArray()
                : groups.stream().mapToInt(data::groupIndex).distinct().toArray();
        if (chosen.length < groups.size()) {
            throw new InvalidInputException("A group is named twice among " + Phrases.list(groups) + ".");
        }
        return chosen;
    }
}
