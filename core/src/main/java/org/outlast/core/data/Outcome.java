package org.outlast.core.data;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;

/**
 * All that a row says apart from its time and count: whether the unit failed, its group, and its candidate causes.
 * Immutable, so one instance serves any number of rows: {@code Outcome.failed().inGroup("A").causedBy("seal")}.
 */
public final class Outcome {
    private static final Outcome FAILED = new Outcome(true, null, List.of());
    private static final Outcome CENSORED = new Outcome(false, null, List.of());

    final boolean isFailure;
    final @Nullable String group;
    final List<String> causes;
    private final int hash;

    private Outcome(boolean isFailure, @Nullable String group, List<String> causes) {
        this.isFailure = isFailure;
        this.group = group;
        this.causes = causes;
        this.hash = (Objects.hashCode(group) * 8191 + causes.hashCode()) * 2 + (isFailure ? 1 : 0);
    }

    /** Returns a failure that any cause may have brought about, until {@link #causedBy} narrows it. */
    public static Outcome failed() {
        return FAILED;
    }

    /** Returns a unit that was still running at its time. */
    public static Outcome censored() {
        return CENSORED;
    }

    /** Returns a copy in this group. */
    public Outcome inGroup(String label) {
        return new Outcome(isFailure, checked(label), causes);
    }

    /** Returns a failure from one of these causes. With more than one it is masked; with none it may be any. */
    public Outcome causedBy(String... candidates) {
        return causedBy(Arrays.asList(candidates));
    }

    /** Returns a failure from one of these causes. With more than one it is masked; with none it may be any. */
    public Outcome causedBy(Collection<String> candidates) {
        if (!isFailure && !candidates.isEmpty()) {
            throw new InvalidInputException(
                    "A censored unit has no cause of failure, but was given " + candidates + ".");
        }
        Set<String> sorted = new TreeSet<>();
        for (String candidate : candidates) {
            sorted.add(checked(candidate));
        }
        return new Outcome(isFailure, group, List.copyOf(sorted));
    }

    static String checked(String label) {
        if (label.isBlank()) {
            throw new InvalidInputException("A group or cause needs a name, but one is blank.");
        }
        return label;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Outcome that
                && isFailure == that.isFailure
                && Objects.equals(group, that.group)
                && causes.equals(that.causes);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return (isFailure ? "failed" : "censored")
                + (group == null ? "" : " in " + group)
                + (causes.isEmpty() ? "" : " by " + causes);
    }
}
