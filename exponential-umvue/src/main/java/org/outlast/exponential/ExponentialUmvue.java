package org.outlast.exponential;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.data.Sample;

/**
 * Estimates P(Y &lt; X) for exponential lifetimes, after Bartoszewicz, <cite>Estimation of P{Y &lt; X} in the exponential
 * case</cite>. Each group may follow any of the four {@link Plan}s. Immutable.
 *
 * <pre>{@code
 * Comparison result = ExponentialUmvue.withDefaults()
 *         .compare(LifeTest.type1Replace(5, 3, 10), LifeTest.type1Replace(4, 6, 8));
 * result.estimate(); // 0.7665
 * }</pre>
 */
public final class ExponentialUmvue {
    private static final ExponentialUmvue DEFAULTS = new ExponentialUmvue(0.95);

    private final double confidence;

    private ExponentialUmvue(double confidence) {
        this.confidence = confidence;
    }

    /** Returns the estimator with 95% confidence. */
    public static ExponentialUmvue withDefaults() {
        return DEFAULTS;
    }

    /** Returns a copy with this two-sided confidence, between 0 and 1. */
    public ExponentialUmvue withConfidence(double level) {
        if (!(level > 0 && level < 1)) {
            throw new InvalidInputException("The confidence must be between 0 and 1, not " + level + ".");
        }
        return new ExponentialUmvue(level);
    }

    /**
     * Compares two samples, each under the plan that {@link LifeTest#of} infers.
     *
     * @throws NotApplicableException if a group has no time on test
     */
    public Comparison compare(Sample x, Sample y) {
        return compare(LifeTest.of(x), LifeTest.of(y));
    }

    /**
     * Compares two tests.
     *
     * @throws NotApplicableException if a group has no time on test
     */
    public Comparison compare(LifeTest x, LifeTest y) {
        if (x.totalTime().signum() == 0 || y.totalTime().signum() == 0) {
            throw new NotApplicableException("A test that ends at time 0 has no time on test, and so no failure rate.");
        }
        ProfileLikelihood likelihood = new ProfileLikelihood(x, y);
        OptionalDouble mle = likelihood.maximum();
        OptionalDouble estimate = OptionalDouble.empty();
        OptionalDouble bias = OptionalDouble.empty();
        IntervalKind kind = IntervalKind.PROFILE_LIKELIHOOD;
        boolean tie = false;
        if (x.plan().isPresent() && y.plan().isPresent()) {
            FirstFailureLaw xFirst = FirstFailureLaw.of(x);
            FirstFailureLaw yFirst = FirstFailureLaw.of(y);
            estimate = OptionalDouble.of(BartoszewiczEstimate.yFirst(xFirst, yFirst));
            tie = BartoszewiczEstimate.isTie(xFirst, yFirst);
            kind = intervalKind(x.plan().get(), y.plan().get());
            bias = mle.isPresent() ? OptionalDouble.of(bias(x, y, mle.getAsDouble())) : bias;
        }
        return new Comparison(x, y, estimate, mle, likelihood.interval(kind, confidence), kind, bias, tie);
    }

    private static IntervalKind intervalKind(Plan x, Plan y) {
        if (!x.isTypeOne() && !y.isTypeOne()) {
            return IntervalKind.EXACT_F;
        }
        return x == Plan.TYPE1_REPLACE && y == Plan.TYPE1_REPLACE
                ? IntervalKind.CONDITIONAL_BINOMIAL
                : IntervalKind.PROFILE_LIKELIHOOD;
    }

    /**
     * When neither first failure comes before the nearer horizon, the group with that horizon counts as failing first,
     * Y at a tie. The bias is the chance of this, times the error that it then makes on average.
     */
    private static double bias(LifeTest x, LifeTest y, double probability) {
        Optional<BigDecimal> ofX = x.horizon();
        Optional<BigDecimal> ofY = y.horizon();
        if (ofX.isEmpty() && ofY.isEmpty()) {
            return 0;
        }
        boolean yNearer = ofY.isPresent() && (ofX.isEmpty() || DecimalTotals.compare(ofY.get(), ofX.get()) <= 0);
        BigDecimal horizon = (yNearer ? ofY : ofX).orElseThrow();
        double unseen = Math.exp(-expectedFailures(x, horizon) - expectedFailures(y, horizon));
        return (yNearer ? 1 - probability : -probability) * unseen + 0.0;
    }

    private static double expectedFailures(LifeTest test, BigDecimal timeOnTest) {
        return DecimalTotals.ratio(timeOnTest.multiply(BigDecimal.valueOf(test.failures())), test.totalTime());
    }
}
