package org.outlast.exponential;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Phrases;
import org.outlast.core.survival.TimeGrid;

/**
 * One group's life test, reduced to its plan and its sufficient statistics. Immutable.
 *
 * <p>Give the statistics to one of the four factories, or read them from lifetimes with {@link #of} or a
 * {@link Protocol}. The factories throw {@link InvalidInputException} for statistics that their plan cannot produce.
 */
public final class LifeTest {
    private final @Nullable Plan plan;
    private final long units;
    private final long failures;
    private final BigDecimal totalTime;
    private final double roundedTotalTime;
    private final OptionalDouble stopTime;

    // These two are no sufficient statistics, so equality ignores them.
    private final Optional<RateTrend> trend;
    private final double gridStep;

    private LifeTest(@Nullable Plan plan, long units, long failures, BigDecimal totalTime, OptionalDouble stopTime) {
        checkUnits(units);
        long fewest = plan == null || plan.isTypeOne() ? 0 : 1;
        long most = plan != null && plan.replaces() ? Dataset.MAX_UNITS : units;
        if (failures < fewest || failures > most) {
            throw new InvalidInputException("A " + plan + " test of " + Phrases.count(units, "unit") + " has from "
                    + fewest + " to " + Phrases.count(most, "failure") + ", not " + Phrases.count(failures) + ".");
        }
        this.plan = plan;
        this.units = units;
        this.failures = failures;
        this.totalTime = totalTime.stripTrailingZeros();
        this.roundedTotalTime = totalTime.doubleValue();
        this.stopTime = stopTime;
        this.trend = Optional.empty();
        this.gridStep = 0;
    }

    private LifeTest(LifeTest test, Sample sample) {
        this.plan = test.plan;
        this.units = test.units;
        this.failures = test.failures;
        this.totalTime = test.totalTime;
        this.roundedTotalTime = test.roundedTotalTime;
        this.stopTime = test.stopTime;
        this.gridStep = TimeGrid.of(sample).map(TimeGrid::step).orElse(0.0);
        this.trend = RateTrend.of(sample, test, gridStep);
    }

    /** Reads a sample, and infers its plan from the censoring as {@link Protocol} describes. */
    public static LifeTest of(Sample sample) {
        return Protocol.unknown().read(sample);
    }

    /** Returns a test stopped at a failure, from the sum of the times of all its units, failed or not. */
    public static LifeTest type2(long units, long failures, double totalTimeOnTest) {
        return ofTotal(Plan.TYPE2, units, failures, new BigDecimal(checkTime(totalTimeOnTest, "total time on test")));
    }

    /** Returns a test that kept a number of units running until its last failure, timed on the test's clock. */
    public static LifeTest type2Replace(long units, long failures, double lastFailureTime) {
        BigDecimal total = DecimalTotals.times(units, checkTime(lastFailureTime, "last failure time"));
        return ofTotal(Plan.TYPE2_REPLACE, units, failures, total);
    }

    /** Returns a test that kept a number of units running until a set time. */
    public static LifeTest type1Replace(long units, long failures, double stopTime) {
        BigDecimal total = DecimalTotals.times(units, checkTime(stopTime, "stop time"));
        return new LifeTest(Plan.TYPE1_REPLACE, units, failures, total, OptionalDouble.of(stopTime + 0.0));
    }

    /** Returns a test stopped at a set time, from the sum of the times of the units that failed. */
    public static LifeTest type1(long units, long failures, double stopTime, double failureTimeSum) {
        BigDecimal most = DecimalTotals.times(Math.max(0, failures), checkTime(stopTime, "stop time"));
        BigDecimal sum = new BigDecimal(checkTime(failureTimeSum, "sum of the failure times"));
        if (DecimalTotals.compare(sum, most) > 0) {
            throw new InvalidInputException("The times of " + Phrases.count(failures, "failure") + " up to "
                    + Phrases.time(stopTime) + " cannot sum to " + Phrases.time(failureTimeSum) + ".");
        }
        return ofFailureSum(units, failures, stopTime, sum.min(most));
    }

    static LifeTest ofFailureSum(long units, long failures, double stopTime, BigDecimal failureTimeSum) {
        BigDecimal total = failureTimeSum.add(DecimalTotals.times(units - failures, stopTime));
        return new LifeTest(Plan.TYPE1, units, failures, total, OptionalDouble.of(stopTime + 0.0));
    }

    static LifeTest ofTotal(@Nullable Plan plan, long units, long failures, BigDecimal totalTime) {
        return new LifeTest(plan, units, failures, totalTime, OptionalDouble.empty());
    }

    static long checkUnits(long units) {
        if (units < 1 || units > Dataset.MAX_UNITS) {
            throw new InvalidInputException("A test has from 1 to a billion units, not " + units + ".");
        }
        return units;
    }

    static double checkTime(double time, String what) {
        if (!(time >= 0 && time < Double.POSITIVE_INFINITY)) {
            throw new InvalidInputException("The " + what + " must be finite and zero or more, not " + time + ".");
        }
        return time + 0.0;
    }

    /** Returns the plan, or empty if the censoring fits none of the four. */
    public Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    /** Returns the number of units at the start, which under replacement is the number running at any time. */
    public long units() {
        return units;
    }

    /** Returns the number of failures. */
    public long failures() {
        return failures;
    }

    /** Returns the set time at which a type I test stopped; empty for any other test. */
    public OptionalDouble stopTime() {
        return stopTime;
    }

    /** Returns the time that all units together ran. It is infinite if too large for a double, which harms no result. */
    public double totalTimeOnTest() {
        return roundedTotalTime;
    }

    /** Returns the maximum-likelihood mean life: the time on test for each failure. It is infinite without failures. */
    public double meanLife() {
        return failures == 0 ? Double.POSITIVE_INFINITY : DecimalTotals.ratio(totalTime, BigDecimal.valueOf(failures));
    }

    /** Returns a copy that knows the trend and the grid of the lifetimes from which it was read. */
    LifeTest readFrom(Sample sample) {
        return new LifeTest(this, sample);
    }

    /** Returns the step to which the failure times were rounded, or 0. With replacement it hardly changes the time on test. */
    double gridStep() {
        return plan != null && plan.replaces() ? 0 : gridStep;
    }

    Optional<RateTrend> trend() {
        return trend;
    }

    BigDecimal totalTime() {
        return totalTime;
    }

    /** Returns the units times the stop time, beyond which a type I test cannot see a first failure. */
    Optional<BigDecimal> horizon() {
        return stopTime.isPresent()
                ? Optional.of(DecimalTotals.times(units, stopTime.getAsDouble()))
                : Optional.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LifeTest that
                && plan == that.plan
                && units == that.units
                && failures == that.failures
                && totalTime.compareTo(that.totalTime) == 0
                && stopTime.equals(that.stopTime);
    }

    @Override
    public int hashCode() {
        return Objects.hash(plan, units, failures, totalTime, stopTime);
    }

    @Override
    public String toString() {
        return (plan == null ? "no plan" : plan) + ": " + Phrases.count(units, "unit") + ", "
                + Phrases.count(failures, "failure") + ", time on test " + Phrases.time(totalTimeOnTest());
    }
}
