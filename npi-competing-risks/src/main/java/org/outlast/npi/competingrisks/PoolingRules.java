package org.outlast.npi.competingrisks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Labels;
import org.outlast.core.report.Phrases;

/**
 * How the user wants causes turned into modes, in the user's own spelling.
 *
 * @param merged the named pools
 * @param kept the names that stay out of the pool {@code other}, if there is to be one
 * @param count how many modes exist before pooling, if more may exist than the data name
 */
record PoolingRules(List<Mode> merged, Optional<List<String>> kept, OptionalInt count) {
    static final PoolingRules NONE = new PoolingRules(List.of(), Optional.empty(), OptionalInt.empty());

    PoolingRules merging(String name, Collection<String> causes) {
        if (name.isBlank() || causes.isEmpty()) {
            throw new InvalidInputException("A merged mode needs a name and at least one cause.");
        }
        List<Mode> more = new ArrayList<>(merged);
        more.add(new Mode(name.strip(), List.copyOf(causes)));
        return new PoolingRules(List.copyOf(more), kept, count);
    }

    PoolingRules keeping(Collection<String> names) {
        if (names.isEmpty()) {
            throw new InvalidInputException("Name at least one mode to keep.");
        }
        return new PoolingRules(merged, Optional.of(List.copyOf(names)), count);
    }

    PoolingRules counting(int modes) {
        if (modes < 1 || modes > NpiCompetingRisks.MAX_MODES) {
            throw new InvalidInputException("The number of modes must be from 1 to "
                    + Phrases.count(NpiCompetingRisks.MAX_MODES) + ", not " + modes + ".");
        }
        return new PoolingRules(merged, kept, OptionalInt.of(modes));
    }

    /** Checks the wishes against the data and carries them out. */
    PooledModes modesOf(Dataset data) {
        Map<String, String> mergedInto = new HashMap<>();
        List<Mode> modes = mergedModes(data, mergedInto);
        Set<String> keptCauses = keptCauses(data, mergedInto);
        List<String> pooled = new ArrayList<>();
        for (String cause : data.causes()) {
            if (mergedInto.containsKey(cause)) {
                continue;
            }
            if (keptCauses.contains(cause)) {
                checkNotMergedName(cause);
                modes.add(new Mode(cause, List.of(cause)));
            } else {
                pooled.add(cause);
            }
        }
        if (!merged.isEmpty()) {
            modes.sort(Comparator.comparing(Mode::name, Labels.order()));
        }
        if (!pooled.isEmpty()) {
            modes.add(new Mode(freeName("other", " (pooled)", modes), pooled));
        }
        int unseen = unseenCount(data);
        int competing = Math.max(1, modes.size() + unseen);
        if (unseen > 0) {
            modes.add(new Mode(freeName("unseen", " (never seen)", modes), List.of()));
        }
        return new PooledModes(modes, modeOfEachCause(data, modes), competing);
    }

    private List<Mode> mergedModes(Dataset data, Map<String, String> mergedInto) {
        List<Mode> modes = new ArrayList<>();
        for (Mode typed : merged) {
            if (isTaken(typed.name(), modes)) {
                throw new InvalidInputException("Two merged modes are named \"" + typed.name() + "\".");
            }
            List<String> causes = typed.causes().stream()
                    .mapToInt(data::causeIndex)
                    .sorted()
                    .distinct()
                    .mapToObj(data.causes()::get)
                    .toList();
            for (String cause : causes) {
                String earlier = mergedInto.put(cause, typed.name());
                if (earlier != null) {
                    throw new InvalidInputException("The cause \"" + cause + "\" cannot be merged into both \""
                            + earlier + "\" and \"" + typed.name() + "\".");
                }
            }
            modes.add(new Mode(typed.name(), causes));
        }
        return modes;
    }

    private Set<String> keptCauses(Dataset data, Map<String, String> mergedInto) {
        if (kept.isEmpty()) {
            return Set.copyOf(data.causes());
        }
        Set<String> causes = new HashSet<>();
        for (String name : kept.get()) {
            if (!isTaken(name.strip(), merged)) {
                String cause = data.causes().get(data.causeIndex(name));
                if (mergedInto.containsKey(cause)) {
                    throw new InvalidInputException("The cause \"" + cause + "\" cannot be both kept and merged into \""
                            + mergedInto.get(cause) + "\".");
                }
                causes.add(cause);
            }
        }
        // A cause that shares a merged mode's name must not slip into the pool unnoticed.
        data.causes().stream().filter(cause -> isTaken(cause, merged)).forEach(causes::add);
        return causes;
    }

    private void checkNotMergedName(String cause) {
        if (isTaken(cause, merged)) {
            throw new InvalidInputException("A merged mode cannot be named \"" + cause
                    + "\": that is a cause outside it. Merge that cause too, or choose another name.");
        }
    }

    private int unseenCount(Dataset data) {
        int seen = data.causes().size();
        if (count.orElse(seen) < seen) {
            throw new InvalidInputException("There cannot be only " + Phrases.count(count.getAsInt(), "mode")
                    + ": the data name " + Phrases.count(seen) + " (" + Phrases.list(data.causes())
                    + "). Count the modes before any are pooled.");
        }
        return count.orElse(seen) - seen;
    }

    private static int[] modeOfEachCause(Dataset data, List<Mode> modes) {
        Map<String, Integer> modeOf = new HashMap<>();
        for (int mode = 0; mode < modes.size(); mode++) {
            for (String cause : modes.get(mode).causes()) {
                modeOf.put(cause, mode);
            }
        }
        return data.causes().stream()
                .mapToInt(cause -> Objects.requireNonNull(modeOf.get(cause)))
                .toArray();
    }

    private static String freeName(String wanted, String suffix, List<Mode> modes) {
        return isTaken(wanted, modes) ? freeName(wanted + suffix, suffix, modes) : wanted;
    }

    private static boolean isTaken(String name, List<Mode> modes) {
        for (Mode mode : modes) {
            if (mode.name().equalsIgnoreCase(name)) {
                return true;
            }
        }
        return false;
    }
}
