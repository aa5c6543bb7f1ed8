package org.outlast.ubact;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Phrases;

/**
 * What the caller asked of the null distribution, and the defaults for the rest. They rest on counts, never on a clock
 * or the number of threads, so that results repeat.
 *
 * @param alpha the level of the test
 * @param replicates the number of draws, or none to stop once the verdict is clear
 * @param computation how to draw, or none to choose by the number of units
 */
record SimulationOptions(double alpha, OptionalInt replicates, Optional<Computation> computation) {
    static final SimulationOptions DEFAULT = new SimulationOptions(0.05, OptionalInt.empty(), Optional.empty());
    static final int DEFAULT_REPLICATES = 9_999;

    private static final int MOST_REPLICATES = 10_000_000;

    /** The most units that are drawn one by one: by default, and on request. */
    private static final long USUALLY_SIMULATED = 300;

    private static final long MOST_SIMULATED = 100_000;

    /** A censored sample shares its draws with no other, so it gets only enough to expect this many in a tail. */
    private static final double CENSORED_IN_TAIL = 100;

    /** The draws that all the null distributions of one call share, as long as each expects enough in a tail. */
    private static final int SHARED_DRAWS = 4_000_000;

    private static final double FEWEST_IN_TAIL = 20;

    SimulationOptions withAlpha(double level) {
        if (!(level > 0 && level < 0.5)) {
            throw new InvalidInputException("The level must be between 0 and 0.5, not " + level + ".");
        }
        return new SimulationOptions(level, replicates, computation);
    }

    SimulationOptions withReplicates(int count) {
        if (count < 1 || count > MOST_REPLICATES) {
            throw new InvalidInputException("The number of replicates must be from 1 to "
                    + Phrases.count(MOST_REPLICATES) + ", not " + count + ".");
        }
        return new SimulationOptions(alpha, OptionalInt.of(count), computation);
    }

    SimulationOptions withComputation(Computation how) {
        if (how == Computation.EXACT) {
            throw new InvalidInputException("This test's null distribution is simulated or approximate, not exact.");
        }
        return new SimulationOptions(alpha, replicates, Optional.of(how));
    }

    /** Says whether every unit is drawn, or the {@link GroupedNullModel} is used. */
    Computation computationFor(long units) {
        Computation how =
                computation.orElse(units <= USUALLY_SIMULATED ? Computation.SIMULATED : Computation.APPROXIMATE);
        if (how == Computation.SIMULATED && units > MOST_SIMULATED) {
            throw new InvalidInputException("The null distribution can be simulated unit by unit for at most "
                    + Phrases.count(MOST_SIMULATED, "unit") + ", not " + Phrases.count(units)
                    + ". Let it be approximated.");
        }
        return how;
    }

    /** Returns the numbers of draws after which one of several simulations may stop. At the last it must. */
    int[] looks(boolean censored, int simulations) {
        if (replicates.isPresent()) {
            return new int[] {replicates.getAsInt()};
        }
        double share = Math.max((double) SHARED_DRAWS / simulations, FEWEST_IN_TAIL / alpha);
        double wanted = censored ? Math.min(share, CENSORED_IN_TAIL / alpha) : share;
        int most = (int) Math.min(DEFAULT_REPLICATES, 100 * Math.ceil(wanted / 100 - 1e-9) - 1);
        IntStream early = censored ? IntStream.of(400, 1000, 3000) : IntStream.of(1000, 3000);
        return IntStream.concat(early.filter(look -> look < most), IntStream.of(most))
                .toArray();
    }
}
