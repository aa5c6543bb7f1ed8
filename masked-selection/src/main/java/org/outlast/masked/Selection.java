package org.outlast.masked;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.outlast.core.InvalidInputException;

/**
 * The minimax choice at one time: the smallest upper limit of unreliability, and then the smallest lower limit.
 *
 * @param time the time
 * @param populations the unreliability of each population, in the order of their names
 */
public record Selection(double time, List<Unreliability> populations) {
    /** Limits this close, relative to their size, differ only by the order in which their terms were rounded. */
    private static final double SAME_LIMIT = 1e-11;

    /** Copies the list, which must not be empty. */
    public Selection {
        populations = List.copyOf(populations);
        if (populations.isEmpty()) {
            throw new InvalidInputException("A selection needs at least one population.");
        }
    }

    /** Returns the population that the rule selects, or all those that tie. */
    public List<Unreliability> best() {
        return least(
                least(populations, one -> one.limits().upper()),
                one -> one.limits().lower());
    }

    /** Returns the name of the selected population, or empty for a tie. */
    public Optional<String> selected() {
        List<Unreliability> best = best();
        return best.size() == 1 ? Optional.of(best.get(0).population()) : Optional.empty();
    }

    /**
     * Says whether the choice is λ-good, which is to say among the {@link #good} populations. In a tie, all must be.
     */
    public boolean isGood(double reliability) {
        double allowed = 1 - checkedReliability(reliability);
        return best().stream().allMatch(one -> one.simultaneousUpper() < allowed);
    }

    /**
     * Returns every population that is shown to exceed a required reliability, between 0 and 1: its {@link
     * Unreliability#simultaneousUpper()} is below 1 minus that. The confidence is for the whole list.
     */
    public List<String> good(double reliability) {
        double allowed = 1 - checkedReliability(reliability);
        return populations.stream()
                .filter(one -> one.simultaneousUpper() < allowed)
                .map(Unreliability::population)
                .toList();
    }

    static double checkedReliability(double reliability) {
        if (!(reliability > 0 && reliability < 1)) {
            throw new InvalidInputException("The reliability must be between 0 and 1, not " + reliability + ".");
        }
        return reliability;
    }

    private static List<Unreliability> least(List<Unreliability> candidates, ToDoubleFunction<Unreliability> limit) {
        double least = candidates.stream().mapToDouble(limit).min().orElseThrow();
        return candidates.stream()
                .filter(one -> limit.applyAsDouble(one) - least <= SAME_LIMIT * least)
                .toList();
    }
}
