package org.outlast.core.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.outlast.core.InvalidInputException;

/** A dataset's labels and its distinct outcomes, in the order that rows with one time take. */
final class OutcomeKinds {
    /** An outcome with its labels replaced by indices. */
    record Kind(boolean failed, int group, CauseSet causes) implements Comparable<Kind> {
        @Override
        public int compareTo(Kind other) {
            if (failed != other.failed) {
                return failed ? -1 : 1;
            }
            return group != other.group ? Integer.compare(group, other.group) : causes.compareWith(other.causes);
        }
    }

    private static final String ONLY_GROUP = "all";

    final boolean grouped;
    final List<String> groups;
    final List<String> causes;
    final Kind[] sorted;

    /** For each outcome given, its place in {@link #sorted}. */
    final int[] ranks;

    OutcomeKinds(
            List<Outcome> outcomes,
            Set<String> declaredCauses,
            UnaryOperator<String> groupName,
            UnaryOperator<String> causeName) {
        Set<String> groupNames = new HashSet<>();
        Set<String> causeNames = new HashSet<>();
        declaredCauses.forEach(cause -> causeNames.add(causeName.apply(cause)));
        for (Outcome outcome : outcomes) {
            if (outcome.group != null) {
                groupNames.add(groupName.apply(outcome.group));
            }
            outcome.causes.forEach(cause -> causeNames.add(causeName.apply(cause)));
        }
        grouped = !groupNames.isEmpty();
        groups = grouped ? ordered(groupNames, "groups") : List.of(ONLY_GROUP);
        causes = ordered(causeNames, "causes");

        Map<String, Integer> groupIndex = index(groups);
        Map<String, Integer> causeIndex = index(causes);
        CauseSet any = new CauseSet(IntStream.range(0, causes.size()).toArray(), true);
        List<Kind> kinds = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            if (grouped && outcome.group == null) {
                throw new InvalidInputException("Some units have a group and others have none.");
            }
            int group =
                    outcome.group == null ? 0 : Objects.requireNonNull(groupIndex.get(groupName.apply(outcome.group)));
            Set<Integer> members = new TreeSet<>();
            outcome.causes.forEach(cause -> members.add(causeIndex.get(causeName.apply(cause))));
            CauseSet named =
                    new CauseSet(members.stream().mapToInt(Integer::intValue).toArray(), false);
            kinds.add(new Kind(
                    outcome.isFailure, group, !outcome.isFailure ? CauseSet.NONE : members.isEmpty() ? any : named));
        }
        sorted = new TreeSet<>(kinds).toArray(new Kind[0]);
        ranks = new int[kinds.size()];
        Arrays.setAll(ranks, i -> Arrays.binarySearch(sorted, kinds.get(i)));
    }

    private static List<String> ordered(Set<String> labels, String what) {
        if (labels.size() > Dataset.MAX_LABELS) {
            throw new InvalidInputException("The data have more than the limit of 10,000 " + what + ".");
        }
        List<String> list = new ArrayList<>(labels);
        list.forEach(Outcome::checked);
        list.sort(Labels.order());
        return List.copyOf(list);
    }

    private static Map<String, Integer> index(List<String> labels) {
        Map<String, Integer> index = new HashMap<>();
        for (String label : labels) {
            index.put(label, index.size());
        }
        return index;
    }
}
