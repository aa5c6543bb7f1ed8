package org.outlast.classical;

import java.util.Arrays;
import java.util.List;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.report.Phrases;

/**
 * A planned life test, and the power of the five tests when X's hazard is a fixed multiple of Y's. Immutable.
 *
 * <pre>{@code
 * DesignPower design = PrecedenceDesign.of(20, 20, 8).power(2.5);
 * double power = design.test(PrecedenceStatistic.PRECEDENCE).power();
 * }</pre>
 */
public final class PrecedenceDesign {
    private final LifeTestPlan plan;
    private final SignificanceLevel level;
    private final ComputeBudget budget;

    private PrecedenceDesign(LifeTestPlan plan, SignificanceLevel level, ComputeBudget budget) {
        this.plan = plan;
        this.level = level;
        this.budget = budget;
    }

    /** Plans a test of {@code nx} units of X and {@code ny} of Y that stops at Y's r-th failure, at the level 0.05. */
    public static PrecedenceDesign of(long nx, long ny, long r) {
        for (long units : new long[] {nx, ny}) {
            if (units < 1 || units > Dataset.MAX_UNITS) {
                throw new InvalidInputException("A group has from 1 to a billion units, not " + units + ".");
            }
        }
        if (r < 1 || r > ny) {
            throw new InvalidInputException(
                    "r must be from 1 to Y's " + Phrases.count(ny, "unit") + ", not " + Phrases.count(r) + ".");
        }
        return new PrecedenceDesign(new LifeTestPlan(nx, ny, r), SignificanceLevel.DEFAULT, ComputeBudget.STANDARD);
    }

    /** Returns a copy with this level, which is at least 1e-12 and below 1. */
    public PrecedenceDesign withAlpha(double alpha) {
        return new PrecedenceDesign(plan, new SignificanceLevel(alpha), budget);
    }

    /** Returns a copy that works up to a minute or so for each exact result, and refuses where it would approximate. */
    public PrecedenceDesign withExactOnly(boolean exactOnly) {
        return new PrecedenceDesign(plan, level, ComputeBudget.of(exactOnly));
    }

    /**
     * Returns the power at a hazard ratio of X to Y from 1e-6 to 1e6. Above 1, X fails sooner.
     *
     * @throws InvalidInputException if the test would see more than some tens of thousands of failures
     * @throws NotApplicableException if an exact result is demanded and out of reach
     */
    public DesignPower power(double hazardRatio) {
        return power(hazardRatio, RunContext.create());
    }

    /** As {@link #power(double)}, with progress and interruption through the context. */
    public DesignPower power(double hazardRatio, RunContext context) {
        AlternativeDistribution alternative =
                new AlternativeDistribution(plan, FailureLattice.checkedRatio(hazardRatio), budget, context);
        return power(hazardRatio, alternative, nullTails(context));
    }

    /**
     * Returns the power at each of several hazard ratios. Unless exact results are demanded, it turns to approximate
     * rank-sum powers at a smaller size than {@link #power(double)} does, and says so in each result.
     */
    public List<DesignPower> powerCurve(double[] hazardRatios, RunContext context) {
        double[] ratios =
                Arrays.stream(hazardRatios).map(FailureLattice::checkedRatio).toArray();
        List<NullTail> tails = nullTails(context);
        ComputeBudget each = budget == ComputeBudget.EXACT_ONLY ? budget : ComputeBudget.QUICK;
        RunContext silent = context.withListener((stage, fraction) -> {});
        DesignPower[] curve = new DesignPower[ratios.length];
        // A point may take 100 MB, or 400 MB when it has to be exact.
        context.withThreads(each == ComputeBudget.QUICK ? Math.min(2, context.threads()) : 1)
                .inParallel(
                        "Power curves",
                        curve.length,
                        i -> curve[i] =
                                power(ratios[i], new AlternativeDistribution(plan, ratios[i], each, silent), tails));
        return List.of(curve);
    }

    /**
     * Returns every possible value of a statistic with its exact chance for equal lifetimes, the most extreme first.
     *
     * @throws NotApplicableException if a group has over 500 units
     */
    public List<NullProbability> nullDistribution(PrecedenceStatistic test, RunContext context) {
        return NullDistribution.of(plan, test, context);
    }

    /**
     * Returns the smallest equal group size at which some outcome rejects at a level from 1e-12 to below 1. That outcome
     * is that all of X fail before any of Y.
     */
    public static long fewestUnits(double alpha) {
        SignificanceLevel wanted = new SignificanceLevel(alpha);
        long units = 1;
        while (!wanted.admits(new PrecedingCount(new LifeTestPlan(units, units, 1)).atLeast(units))) {
            units++;
        }
        return units;
    }

    private List<NullTail> nullTails(RunContext context) {
        return new NullTails(plan, level, budget, context).of(List.of(PrecedenceStatistic.values()));
    }

    private DesignPower power(double hazardRatio, AlternativeDistribution alternative, List<NullTail> tails) {
        return new DesignPower(
                hazardRatio,
                (double) plan.r() + alternative.meanPreceding(),
                tails.stream().map(alternative::power).toList());
    }
}
