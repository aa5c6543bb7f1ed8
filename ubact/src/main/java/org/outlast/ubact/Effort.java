package org.outlast.ubact;

import java.util.Optional;
import java.util.OptionalInt;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Phrases;

/**
 * How one null distribution is drawn. The choice rests on counts of operations, never on a clock or the number of
 * threads, so that results repeat.
 *
 * @param computation whether every unit is drawn, or the {@link GroupedNullModel} is used
 * @param replicates the number of draws
 */
record Effort(Computation computation, int replicates) {
    static final int DEFAULT_REPLICATES = 9_999;
    static final int MOST_REPLICATES = 10_000_000;

    /** The work allowed for all the null distributions of one call, in steps of the triple sum's inner loop. */
    private static final double BUDGET = 4e8;

    /** The most units that are drawn one by one, even on request. */
    private static final long MOST_SIMULATED = 100_000;

    /** However many samples share the budget, each expects this many draws beyond its critical value. */
    private static final double FEWEST_IN_TAIL = 10;

    /**
     * What the caller asked for.
     *
     * @param alpha the level of the test
     * @param replicates the number of draws, or none to fit the budget
     * @param computation how to draw, or none to fit the budget
     */
    record Request(double alpha, OptionalInt replicates, Optional<Computation> computation) {
        static final Request DEFAULT = new Request(0.05, OptionalInt.empty(), Optional.empty());

        Request withAlpha(double level) {
            if (!(level > 0 && level < 0.5)) {
                throw new InvalidInputException("The level must be between 0 and 0.5, not " + level + ".");
            }
            return new Request(level, replicates, computation);
        }

        Request withReplicates(int count) {
            if (count < 1 || count > MOST_REPLICATES) {
                throw new InvalidInputException("The number of replicates must be from 1 to "
                        + Phrases.count(MOST_REPLICATES) + ", not " + count + ".");
            }
            return new Request(alpha, OptionalInt.of(count), computation);
        }

        Request withComputation(Computation how) {
            if (how == Computation.EXACT) {
                throw new InvalidInputException(
                        "This test's null distribution is simulated or approximate, not exact.");
            }
            return new Request(alpha, replicates, Optional.of(how));
        }

        /** Chooses for one of several null distributions that share the budget evenly. */
        Effort choose(long units, double failures, int sharing) {
            double share = BUDGET / sharing;
            double unitByUnit = cost(failures, failures < units ? 12.0 * units : 6.0 * units);
            double points = GroupedNullModel.points(units);
            double grouped = cost(points, 12 * points);
            boolean affordable = unitByUnit * DEFAULT_REPLICATES <= share || unitByUnit <= 1.5 * grouped;
            Computation how = computation.orElse(affordable ? Computation.SIMULATED : Computation.APPROXIMATE);
            if (how == Computation.SIMULATED && units > MOST_SIMULATED) {
                throw new InvalidInputException("The null distribution can be simulated unit by unit for at most "
                        + Phrases.count(MOST_SIMULATED, "unit") + ", not " + Phrases.count(units)
                        + ". Let it be approximated.");
            }
            double within = computation.isPresent() && how == Computation.SIMULATED
                    ? DEFAULT_REPLICATES
                    : share / (how == Computation.SIMULATED ? unitByUnit : grouped);
            double hundreds = Math.max(Math.floor((within + 1) / 100), Math.ceil(FEWEST_IN_TAIL / alpha / 100));
            return new Effort(how, replicates.orElse((int) Math.min(DEFAULT_REPLICATES, 100 * hundreds - 1)));
        }

        private static double cost(double points, double drawing) {
            return points * points / 2 + drawing;
        }
    }
}
