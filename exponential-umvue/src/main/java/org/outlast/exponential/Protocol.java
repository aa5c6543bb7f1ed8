package org.outlast.exponential;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Sample;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.report.Phrases;

/**
 * What is known of how one group was tested, beyond what its lifetimes show. Immutable.
 *
 * <p>A plan that is not stated is inferred, and is then one without replacement. It is {@link Plan#TYPE1} if a stop time
 * is stated, or if all censored units share one time after the last failure; {@link Plan#TYPE2} if units are censored
 * only at failure times, or not at all; and otherwise none.
 */
public final class Protocol {
    private static final Protocol UNKNOWN = new Protocol(
            Optional.empty(), OptionalLong.empty(), OptionalDouble.empty(), OptionalDouble.empty(), UnitOfTime.NONE);

    private final Optional<Plan> plan;
    private final OptionalLong units;
    private final OptionalDouble stopTime;
    private final OptionalDouble cut;
    private final UnitOfTime unit;

    private Protocol(
            Optional<Plan> plan, OptionalLong units, OptionalDouble stopTime, OptionalDouble cut, UnitOfTime unit) {
        this.plan = plan;
        this.units = units;
        this.stopTime = stopTime;
        this.cut = cut;
        this.unit = unit;
    }

    /** Returns the protocol that states nothing. */
    public static Protocol unknown() {
        return UNKNOWN;
    }

    /** Returns a copy with this plan. Under replacement a sample's times are read on the test's clock. */
    public Protocol withPlan(Plan newPlan) {
        return new Protocol(Optional.of(newPlan), units, stopTime, cut, unit);
    }

    /**
     * Returns a copy with this many units on test. Without replacement, those that a sample of failures leaves out ran
     * to the end. With replacement, it is the number running at any time.
     */
    public Protocol withUnits(long count) {
        return new Protocol(plan, OptionalLong.of(LifeTest.checkUnits(count)), stopTime, cut, unit);
    }

    /** Returns a copy with the set time at which a type I test stopped. */
    public Protocol withStopTime(double time) {
        return new Protocol(plan, units, OptionalDouble.of(LifeTest.checkTime(time, "stop time")), cut, unit);
    }

    /** Returns a copy that reads only what the test would have seen, had it been set to stop at this time. */
    public Protocol withCutAt(double time) {
        return new Protocol(plan, units, stopTime, OptionalDouble.of(LifeTest.checkTime(time, "stop time")), unit);
    }

    /** Returns a copy whose errors give times in this unit. */
    public Protocol withTimeUnit(UnitOfTime newUnit) {
        return new Protocol(plan, units, stopTime, cut, newUnit);
    }

    /**
     * Reduces a sample to its sufficient statistics.
     *
     * @throws InvalidInputException if the sample contradicts what is stated, or the plan needs more than they show
     */
    public LifeTest read(Sample sample) {
        return reduce(sample).readFrom(cutShort(sample));
    }

    private LifeTest reduce(Sample sample) {
        if (stopTime.isPresent() && !plan.map(Plan::isTypeOne).orElse(true)) {
            throw new InvalidInputException("A " + plan.get() + " test stops at a failure, so it takes no stop time.");
        }
        if (plan.isPresent() && plan.get().replaces()) {
            return withReplacement(sample, plan.get());
        }
        long onTest = unitsWithoutReplacement(sample);
        Sample seen = cutShort(sample);
        CensoringPattern censoring = CensoringPattern.of(seen);
        Optional<Plan> followed = plan.or(() -> infer(censoring));
        if (followed.isEmpty()) {
            return LifeTest.ofTotal(null, onTest, seen.failures(), DecimalTotals.totalTime(seen));
        }
        if (followed.get() == Plan.TYPE1) {
            double stop = stopTimeOf(censoring, Plan.TYPE1);
            return LifeTest.ofFailureSum(onTest, seen.failures(), stop, DecimalTotals.failureTimeSum(seen, stop));
        }
        if (plan.isPresent()) {
            requireEndAtFailure(CensoringPattern.of(sample), Plan.TYPE2);
        }
        BigDecimal unlisted = DecimalTotals.times(onTest - seen.units(), censoring.end());
        return LifeTest.ofTotal(
                Plan.TYPE2,
                onTest,
                seen.failures(),
                DecimalTotals.totalTime(seen).add(unlisted));
    }

    private Sample cutShort(Sample sample) {
        return cut.isPresent() ? sample.stoppedAt(cut.getAsDouble()) : sample;
    }

    private Optional<Plan> infer(CensoringPattern censoring) {
        // A test that the cut did not reach, and that withdrew its survivors at a failure, had its own end.
        boolean endsAtCut = cut.isPresent() && censoring.first().orElse(cut.getAsDouble()) >= cut.getAsDouble();
        if (stopTime.isPresent() || endsAtCut) {
            return Optional.of(Plan.TYPE1);
        }
        if (censoring.firstApart().isEmpty()) {
            return Optional.of(Plan.TYPE2);
        }
        return censoring.onlyAtEnd() ? Optional.of(Plan.TYPE1) : Optional.empty();
    }

    private long unitsWithoutReplacement(Sample sample) {
        long onTest = units.orElse(sample.units());
        if (onTest < sample.units() || (onTest > sample.units() && sample.censored() > 0)) {
            throw new InvalidInputException("The data have " + Phrases.count(sample.units(), "unit") + ", "
                    + Phrases.count(sample.censored())
                    + " of them censored, so a test without replacement did not have "
                    + Phrases.count(onTest) + ".");
        }
        return onTest;
    }

    private LifeTest withReplacement(Sample sample, Plan stated) {
        CensoringPattern censoring = CensoringPattern.of(sample);
        requireCensoringAtEnd(censoring, stated);
        // At a set time every place holds a running unit. At a last failure one place may or may not have been
        // refilled.
        if (units.isEmpty() && !(stated.isTypeOne() && sample.censored() > 0)) {
            throw new InvalidInputException(
                    "A " + stated + " test needs the number of units running at a time, which the data do not show.");
        }
        long running = units.orElse(sample.censored());
        if (sample.censored() > running) {
            throw new InvalidInputException("The data have " + Phrases.count(sample.censored())
                    + " units running at the end, more than the " + Phrases.count(running) + " on test.");
        }
        if (stated.isTypeOne()) {
            return LifeTest.type1Replace(running, cutShort(sample).failures(), stopTimeOf(censoring, stated));
        }
        requireEndAtFailure(censoring, stated);
        return LifeTest.type2Replace(running, sample.failures(), censoring.end());
    }

    private double stopTimeOf(CensoringPattern censoring, Plan followed) {
        requireCensoringAtEnd(censoring, followed);
        double end = censoring.end();
        double limit = cut.orElse(Double.MAX_VALUE);
        boolean shown = censoring.first().isPresent();
        if (stopTime.isPresent()) {
            int order = DecimalTotals.compare(Math.min(end, limit), Math.min(stopTime.getAsDouble(), limit));
            if (order > 0 || (order < 0 && shown)) {
                throw new InvalidInputException("The test is said to have stopped at "
                        + unit.time(stopTime.getAsDouble()) + ", but the data have "
                        + (shown ? "units censored" : "a failure") + " at " + unit.time(end) + ".");
            }
        } else if (!shown && cut.isEmpty()) {
            throw new InvalidInputException(
                    "A " + followed + " test needs its stop time, which data without a censored unit do not show.");
        }
        return Math.min(limit, shown ? end : Math.max(end, stopTime.orElse(limit)));
    }

    private void requireCensoringAtEnd(CensoringPattern censoring, Plan followed) {
        if (!censoring.onlyAtEnd()) {
            throw new InvalidInputException(
                    "A " + followed + " test censors units only at its end, but the data have one "
                            + "censored at " + unit.time(censoring.first().orElseThrow()) + " and go on to "
                            + unit.time(censoring.end()) + ".");
        }
    }

    private void requireEndAtFailure(CensoringPattern censoring, Plan followed) {
        if (cut.isPresent() && cut.getAsDouble() < censoring.end()) {
            throw new InvalidInputException(
                    "A " + followed + " test stops at a failure, so it cannot be cut short at the " + "set time "
                            + unit.time(cut.getAsDouble()) + ".");
        }
        if (censoring.firstApart().isPresent()) {
            throw new InvalidInputException("A " + followed + " test censors units only when one fails, but the data "
                    + "have one censored at "
                    + unit.time(censoring.firstApart().getAsDouble())
                    + ", when none failed.");
        }
    }
}
