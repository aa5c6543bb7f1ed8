package org.outlast.classical;

import org.jspecify.annotations.Nullable;
import org.outlast.core.RunContext;
import org.outlast.core.report.Computation;

/** The scores' distributions at one hazard ratio. The costly one, of the rank sums, is found when first needed. */
final class AlternativeDistribution {
    private final FailureLattice lattice;
    private final ComputeBudget budget;
    private final RunContext context;
    private @Nullable InversionLaw law;

    AlternativeDistribution(LifeTestPlan plan, double hazardRatio, ComputeBudget budget, RunContext context) {
        lattice = new FailureLattice(plan, hazardRatio, context);
        this.budget = budget;
        this.context = context;
    }

    double meanPreceding() {
        return lattice.meanPreceding();
    }

    TestPower power(NullTail tail) {
        double power = atLeast(tail.test(), tail.threshold());
        boolean fromLaw = tail.test().isRankSum() && lattice.rows() > 1;
        Computation computation =
                fromLaw && tail.computation() == Computation.EXACT ? law().computation() : tail.computation();
        return new TestPower(tail.test(), tail.criticalValue(), tail.size(), power, computation);
    }

    double atLeast(PrecedenceStatistic test, long threshold) {
        double chance;
        if (test.isRankSum()) {
            RankScore score = RankScore.of(lattice.plan(), test);
            chance = lattice.rows() == 1
                    ? lattice.precedingAtLeast(score.fewestPreceding(threshold))
                    : law().chanceWithin(preceding -> score.mostInversions(preceding, threshold));
        } else {
            chance = test == PrecedenceStatistic.MAXIMAL
                    ? lattice.runAtLeast(threshold, context)
                    : lattice.precedingAtLeast(threshold);
        }
        return Math.max(0, Math.min(1, chance));
    }

    private InversionLaw law() {
        if (law == null) {
            law = InversionLaw.of(lattice, budget, context);
        }
        return law;
    }
}
