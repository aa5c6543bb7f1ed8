package org.outlast.core.data;

import java.util.ArrayList;
import java.util.Collections;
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
    /** An outcome with its labels replaced by indices, and its place among those given. */
    private record Kind(boolean failed, int group, CauseSet causes, int outcome) implements Comparable<Kind> {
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

    // For each kind, in their order. Flat arrays, since they are read for every row.
    final boolean[] failed;
    final int[] group;
    final CauseSet[] candidates;

    /** For each outcome given, the place of its kind. */
    final int[] ranks;

    OutcomeKinds(
            List<Outcome> outcomes,
            Set<String> declaredCauses,
            UnaryOperator<String> groupName,
            UnaryOperator<String> causeName) {
        Map<String, String> groupNames = new HashMap<>();
        Map<String, String> causeNames = new HashMap<>();
        declaredCauses.forEach(cause -> causeNames.computeIfAbsent(cause, causeName));
        for (Outcome outcome : outcomes) {
            if (outcome.group != null) {
                groupNames.computeIfAbsent(outcome.group, groupName);
            }
            outcome.causes.forEach(cause -> causeNames.computeIfAbsent(cause, causeName));
        }
        grouped = !groupNames.isEmpty();
        groups = grouped ? ordered(new HashSet<>(groupNames.values()), "groups") : List.of(ONLY_GROUP);
        causes = ordered(new HashSet<>(causeNames.values()), "causes");

        Map<String, Integer> groupIndex = index(groups);
        Map<String, Integer> causeIndex = index(causes);
        CauseSet any = new CauseSet(IntStream.range(0, causes.size()).toArray(), true);
        Map<List<String>, CauseSet> sets = new HashMap<>(Map.of(List.of(), any));
        List<Kind> kinds = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            if (grouped && outcome.group == null) {
                throw new InvalidInputException("Some units have a group and others have none.");
            }
            int index =
                    outcome.group == null ? 0 : Objects.requireNonNull(groupIndex.get(groupNames.get(outcome.group)));
            CauseSet named = sets.computeIfAbsent(outcome.causes, given -> {
                Set<Integer> members = new TreeSet<>();
                given.forEach(cause -> members.add(causeIndex.get(causeNames.get(cause))));
                return new CauseSet(members.stream().mapToInt(Integer::intValue).toArray(), false);
            });
            kinds.add(new Kind(outcome.isFailure, index, outcome.isFailure ? named : CauseSet.NONE, kinds.size()));
        }
        Collections.sort(kinds);
        ranks = new int[kinds.size()];
        failed = new boolean[kinds.size()];
        group = new int[kinds.size()];
        candidates = new CauseSet[kinds.size()];
        int rank = -1;
        for (int i = 0; i < kinds.size(); i++) {
            Kind kind = kinds.get(i);
            if (i == 0 || kind.compareTo(kinds.get(i - 1)) != 0) {
                failed[++rank] = kind.failed;
                group[rank] = kind.group;
                candidates[rank] = kind.causes;
            }
            ranks[kind.outcome] = rank;
        }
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
