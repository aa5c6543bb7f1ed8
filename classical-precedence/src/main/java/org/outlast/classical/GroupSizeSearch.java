package org.outlast.classical;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.report.Computation;
import org.outlast.core.report.Phrases;

/**
 * Finds the smallest equal group size at which a test reaches a wanted power. Immutable.
 *
 * <pre>{@code
 * Optional<GroupSize> size = GroupSizeSearch.forPower(0.8, 2).withRFraction(0.5).smallest(PrecedenceStatistic.PRECEDENCE);
 * }</pre>
 *
 * <p>Power does not rise steadily with the units, because a critical value moves in whole steps. So a somewhat larger
 * test may fall short again.
 */
public final class GroupSizeSearch {
    /** The largest group that is tried. */
    public static final int MAX_UNITS = 5000;

    /** Every size up to this is tried in turn. */
    private static final int TRIED_IN_TURN = 40;

    /** The sizes tried below the first that may do, for the wobble that rounding r gives. */
    private static final int LOOK_BACK = 8;

    /** An approximate power this near the wanted one is computed again on a larger budget. */
    private static final double DOUBT = 5e-4;

    private final double power;
    private final double hazardRatio;
    private final long fixedR;
    private final double rFraction;
    private final SignificanceLevel level;
    private final ComputeBudget budget;

    private GroupSizeSearch(
            double power,
            double hazardRatio,
            long fixedR,
            double rFraction,
            SignificanceLevel level,
            ComputeBudget budget) {
        this.power = power;
        this.hazardRatio = hazardRatio;
        this.fixedR = fixedR;
        this.rFraction = rFraction;
        this.level = level;
        this.budget = budget;
    }

    /** Starts a search at a hazard ratio of X to Y above 1, at the level 0.05, for a test run until all of Y fail. */
    public static GroupSizeSearch forPower(double power, double hazardRatio) {
        if (!(power > 0 && power < 1)) {
            throw new InvalidInputException("The wanted power must be between 0 and 1, not " + power + ".");
        }
        if (FailureLattice.checkedRatio(hazardRatio) <= 1) {
            throw new InvalidInputException("These tests detect X failing sooner, so a group size needs a hazard ratio"
                    + " above 1, not " + Phrases.time(hazardRatio) + ". Take as X the group that may fail sooner.");
        }
        return new GroupSizeSearch(power, hazardRatio, 0, 1, SignificanceLevel.DEFAULT, ComputeBudget.STANDARD);
    }

    /** Returns a copy that stops at this Y failure at every size. Power then has a ceiling that no size passes. */
    public GroupSizeSearch withR(long r) {
        if (r < 1 || r > MAX_UNITS) {
            throw new InvalidInputException("To find a group size, r must be from 1 to " + Phrases.count(MAX_UNITS)
                    + ", not " + Phrases.count(r) + ".");
        }
        return new GroupSizeSearch(power, hazardRatio, r, 0, level, budget);
    }

    /** Returns a copy that stops when this fraction of Y, rounded up to whole units, has failed. */
    public GroupSizeSearch withRFraction(double fraction) {
        return new GroupSizeSearch(power, hazardRatio, 0, checkedFraction(fraction), level, budget);
    }

    /** Returns a copy with this level, which is at least 1e-12 and below 1. */
    public GroupSizeSearch withAlpha(double alpha) {
        return new GroupSizeSearch(power, hazardRatio, fixedR, rFraction, new SignificanceLevel(alpha), budget);
    }

    /** Returns a copy that refuses where the power of its answer would be approximate. */
    public GroupSizeSearch withExactOnly(boolean exactOnly) {
        return new GroupSizeSearch(power, hazardRatio, fixedR, rFraction, level, ComputeBudget.of(exactOnly));
    }

    /** Returns the r at which a fraction of Y's units has failed, rounded up: 7 for 0.07 of 100, and 8 of 101. */
    public static long rAtFraction(double fraction, long ny) {
        return BigDecimal.valueOf(checkedFraction(fraction))
                .multiply(BigDecimal.valueOf(ny))
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
    }

    private static double checkedFraction(double fraction) {
        if (!(fraction > 0 && fraction <= 1)) {
            throw new InvalidInputException("The fraction must be above 0 and at most 1, not " + fraction + ".");
        }
        return fraction;
    }

    /** Returns the smallest size at which the test reaches the power, or empty if none to {@link #MAX_UNITS} does. */
    public Optional<GroupSize> smallest(PrecedenceStatistic test) {
        return smallest(test, RunContext.create());
    }

    /** As {@link #smallest(PrecedenceStatistic)}, with progress and interruption through the context. */
    public Optional<GroupSize> smallest(PrecedenceStatistic test, RunContext context) {
        return new SingleTestSearch(test, context).run();
    }

    /** One test's search. */
    private final class SingleTestSearch {
        private final PrecedenceStatistic test;
        private final RunContext context;
        private final RunContext silent;

        SingleTestSearch(PrecedenceStatistic test, RunContext context) {
            this.test = test;
            this.context = context;
            silent = context.withListener((stage, fraction) -> {});
        }

        Optional<GroupSize> run() {
            long fewest = Math.max(1, fixedR);
            for (long units = fewest; units <= MAX_UNITS; ) {
                GroupSize size = at(units, ComputeBudget.QUICK);
                if (size.test().computation() != Computation.EXACT
                        && size.test().power() >= power - DOUBT) {
                    size = at(units, budget);
                }
                if (size.test().power() >= power) {
                    return Optional.of(size);
                }
                units = next(units, units - fewest + 1);
            }
            return Optional.empty();
        }

        /** Passes over sizes at which even a bound on the power, one that does rise with the size, falls short. */
        private long next(long units, long tried) {
            if (tried == TRIED_IN_TURN) {
                return skip(units, n -> randomisedPower(n) >= power - DOUBT);
            }
            if (tried > TRIED_IN_TURN && test == PrecedenceStatistic.MAXIMAL && units % (4 * LOOK_BACK) == 0) {
                // Its critical value stands still over long stretches, and a larger test only makes runs more likely.
                long threshold = tail(units, ComputeBudget.QUICK).threshold();
                return skip(units, n -> alternative(n).atLeast(test, threshold) >= power - DOUBT);
            }
            return units + 1;
        }

        private long skip(long units, LongPredicate mayDo) {
            long low = units;
            long high = Math.min(MAX_UNITS, 2 * low);
            while (low < MAX_UNITS && !mayDo.test(high)) {
                low = high;
                high = Math.min(MAX_UNITS, 2 * low);
            }
            return Math.max(units + 1, IntegerBisection.first(low + 1, high - 1, mayDo) - LOOK_BACK);
        }

        /** Returns the power of the test that also rejects the next score, just often enough to use all its level. */
        private double randomisedPower(long units) {
            NullTail tail = tail(units, ComputeBudget.QUICK);
            long next = tail.threshold() - 1;
            double nextSize = new NullTails(plan(units), level, ComputeBudget.QUICK, silent)
                    .of(List.of(test), any -> new long[] {next})
                    .get(0)
                    .pValues()
                    .get(0);
            double share = nextSize > level.alpha() ? (level.alpha() - tail.size()) / (nextSize - tail.size()) : 1;
            AlternativeDistribution alternative = alternative(units);
            return (1 - share) * alternative.atLeast(test, tail.threshold()) + share * alternative.atLeast(test, next);
        }

        private AlternativeDistribution alternative(long units) {
            return new AlternativeDistribution(plan(units), hazardRatio, ComputeBudget.QUICK, silent);
        }

        private GroupSize at(long units, ComputeBudget allowed) {
            LifeTestPlan plan = plan(units);
            AlternativeDistribution alternative = new AlternativeDistribution(plan, hazardRatio, allowed, silent);
            return new GroupSize(
                    units,
                    plan.r(),
                    (double) plan.r() + alternative.meanPreceding(),
                    alternative.power(tail(units, allowed)));
        }

        private NullTail tail(long units, ComputeBudget allowed) {
            return new NullTails(plan(units), level, allowed, silent)
                    .of(List.of(test))
                    .get(0);
        }

        private LifeTestPlan plan(long units) {
            context.progress("Group size for " + test, units, MAX_UNITS);
            return new LifeTestPlan(units, units, fixedR > 0 ? fixedR : rAtFraction(rFraction, units));
        }
    }
}
