package org.outlast.masked;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.CauseSet;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Labels;
import org.outlast.core.report.Phrases;

/** The populations of a dataset, which are its causes or else its groups, and whose each failure may be. */
final class PopulationIndex {
    /** Hears whose a failure may be. A failure of unknown cause is heard once, and not for every population. */
    interface FailureVisitor {
        void sure(int population, long count);

        void masked(int population, long count);

        void unknown(long count);
    }

    private final Dataset data;
    private final boolean areGroups;
    private final List<String> names;

    /** The population of each of the dataset's causes or groups. */
    private final int[] ofLabel;

    PopulationIndex(Dataset data, List<String> components) {
        this.data = data;
        areGroups = data.causes().isEmpty() && data.hasGroups();
        List<String> labels = areGroups ? data.groups() : data.causes();
        names = components.isEmpty() ? labels : withComponents(labels, components);
        ofLabel = new int[labels.size()];
        int population = 0;
        for (int label = 0; label < ofLabel.length; label++) {
            while (!names.get(population).equals(labels.get(label))) {
                population++;
            }
            ofLabel[label] = population;
        }
    }

    /** A component that differs from a label only in case is that label. */
    private static List<String> withComponents(List<String> labels, List<String> components) {
        Set<String> listed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        listed.addAll(components);
        List<String> missing =
                labels.stream().filter(label -> !listed.contains(label)).toList();
        if (!missing.isEmpty()) {
            throw new InvalidInputException(
                    "The components must include all that the data name, but leave out " + Phrases.list(missing) + ".");
        }
        labels.forEach(listed::remove);
        List<String> all = new ArrayList<>(labels);
        all.addAll(listed);
        all.sort(Labels.order());
        return Collections.unmodifiableList(all);
    }

    List<String> names() {
        return names;
    }

    boolean areGroups() {
        return areGroups;
    }

    /** Returns the indices of some populations, in the order of their names. */
    int[] indicesOf(List<String> wanted) {
        Set<String> left = new HashSet<>(wanted);
        int[] indices = new int[left.size()];
        int found = 0;
        for (int population = 0; population < names.size(); population++) {
            if (left.remove(names.get(population))) {
                indices[found++] = population;
            }
        }
        if (!left.isEmpty()) {
            throw new InvalidInputException("There is no population " + Phrases.list(new TreeSet<>(left))
                    + ". The data have " + Phrases.list(names) + ".");
        }
        return indices;
    }

    /** Returns the population of a row, where the populations are groups. */
    int groupOf(int row) {
        return ofLabel[data.group(row)];
    }

    /** Tells the visitor of the failures in a range of rows. */
    void visitFailures(int from, int to, FailureVisitor visitor) {
        for (int row = from; row < to; row++) {
            if (!data.failed(row)) {
                continue;
            }
            long count = data.count(row);
            CauseSet causes = data.causes(row);
            if (areGroups) {
                visitor.sure(groupOf(row), count);
            } else if (causes.isAny()) {
                visitor.unknown(count);
            } else if (causes.isCertain()) {
                visitor.sure(ofLabel[causes.get(0)], count);
            } else {
                for (int i = 0; i < causes.size(); i++) {
                    visitor.masked(ofLabel[causes.get(i)], count);
                }
            }
        }
    }
}
