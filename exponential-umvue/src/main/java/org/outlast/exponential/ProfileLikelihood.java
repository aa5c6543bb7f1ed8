package org.outlast.exponential;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.outlast.core.survival.Bounds;

/**
 * The profile likelihood of P(Y &lt; X), which has one form under every plan and any independent censoring.
 *
 * <p>It is binomial in Y's <em>share</em> of the expected failures, whose odds are those of P(Y &lt; X) times Y's time on
 * test over X's. Every interval is found for the log odds of that share, and shifted.
 */
final class ProfileLikelihood {
    /** A shift beyond this gives 0 or 1 in doubles anyway. Kept finite, it can be added to infinite log odds. */
    private static final double LARGEST_SHIFT = 1000;

    private final LifeTest x;
    private final LifeTest y;
    private final double shift;

    ProfileLikelihood(LifeTest x, LifeTest y) {
        this.x = x;
        this.y = y;
        boolean ordinary = isOrdinary(x.totalTimeOnTest()) && isOrdinary(y.totalTimeOnTest());
        double log = Math.log(
                ordinary
                        ? x.totalTimeOnTest() / y.totalTimeOnTest()
                        : DecimalTotals.ratio(x.totalTime(), y.totalTime()));
        shift = Math.max(-LARGEST_SHIFT, Math.min(LARGEST_SHIFT, log));
    }

    /** Says whether a total is far from overflow and underflow, so that slow decimals are not needed. */
    private static boolean isOrdinary(double total) {
        return total > 1e-150 && total < 1e150;
    }

    /** Returns the two-sided p-value of equal rates, under which Y's share is that of the time on test. */
    double pValueOfEqualRates(IntervalKind kind) {
        // Times rounded down exaggerate a ratio, so the test is repeated with half a step added to each failure.
        double step = x.gridStep() > 0 && y.gridStep() > 0
                ? Math.min(x.gridStep(), y.gridStep())
                : Math.max(x.gridStep(), y.gridStep());
        double asGiven = pValueAt(kind, shift);
        double moved = step > 0 ? Math.log1p(step / 2 / x.meanLife()) - Math.log1p(step / 2 / y.meanLife()) : 0;
        return moved == 0 || !Double.isFinite(moved) ? asGiven : Math.max(asGiven, pValueAt(kind, shift + moved));
    }

    private double pValueAt(IntervalKind kind, double logRatio) {
        double fewInX = atLeast(kind, y.failures(), x.failures(), 1 / (1 + Math.exp(logRatio)));
        double fewInY = atLeast(kind, x.failures(), y.failures(), 1 / (1 + Math.exp(-logRatio)));
        return Math.min(1, 2 * Math.min(fewInX, fewInY));
    }

    /** Returns the chance that a group with this share of the time on test has so many of the failures. */
    private static double atLeast(IntervalKind kind, long own, long other, double share) {
        return switch (kind) {
            case EXACT_F -> beta(own, other, share);
            case CONDITIONAL_BINOMIAL -> beta(own, other + 1, share);
            case PROFILE_LIKELIHOOD -> (beta(own, other + 1, share) + beta(own + 1, other, share)) / 2;
        };
    }

    private static double beta(long own, long other, double share) {
        if (own == 0 || other == 0) {
            return own == 0 ? 1 : 0;
        }
        return BetaDistribution.of((double) own, (double) other).cumulativeProbability(share);
    }

    /** Returns the maximum, which does not exist without a failure. */
    OptionalDouble maximum() {
        BigDecimal yRate = x.totalTime().multiply(BigDecimal.valueOf(y.failures()));
        BigDecimal bothRates = yRate.add(y.totalTime().multiply(BigDecimal.valueOf(x.failures())));
        return bothRates.signum() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(DecimalTotals.ratio(yRate, bothRates));
    }

    double relative(double probability) {
        double logOdds = Math.log(probability) - Math.log1p(-probability) - shift;
        long own = y.failures();
        long other = x.failures();
        if (own > 0 && other > 0) {
            return Math.min(1, Math.exp(-fall(own, other, logOdds - Math.log((double) own / other))));
        }
        return own + other == 0 ? 1 : Math.exp(-(own + other) * Math.log1p(Math.exp(own == 0 ? logOdds : -logOdds)));
    }

    Bounds interval(IntervalKind kind, double confidence) {
        double tail = (1 - confidence) / 2;
        ToDoubleBiFunction<Long, Long> lower = switch (kind) {
            // Twice a rate times its time on test is chi-squared, so the share has a beta pivot: F in another form.
            case EXACT_F -> (own, other) -> betaLogOdds(own, other, tail);
            case CONDITIONAL_BINOMIAL -> (own, other) -> betaLogOdds(own, other + 1, tail);
            case PROFILE_LIKELIHOOD -> (own, other) -> profileLogOdds(own, other, tail);
        };
        return new Bounds(
                y.failures() == 0 ? 0 : probability(lower.applyAsDouble(y.failures(), x.failures())),
                x.failures() == 0 ? 1 : probability(-lower.applyAsDouble(x.failures(), y.failures())));
    }

    private double probability(double logOddsOfShare) {
        return 1 / (1 + Math.exp(-logOddsOfShare - shift));
    }

    /** Returns the log odds of a beta quantile, found on the side nearer 0 to keep its digits. */
    private static double betaLogOdds(long own, long other, double tail) {
        if (own <= other) {
            double share = BetaDistribution.of((double) own, (double) other).inverseCumulativeProbability(tail);
            return Math.log(share) - Math.log1p(-share);
        }
        double rest = BetaDistribution.of((double) other, (double) own).inverseSurvivalProbability(tail);
        return Math.log1p(-rest) - Math.log(rest);
    }

    /** Returns the log odds below the maximum at which twice the fall reaches the chi-squared quantile. */
    private static double profileLogOdds(long own, long other, double tail) {
        double z = NormalDistribution.of(0, 1).inverseSurvivalProbability(tail);
        double allowed = z * z / 2;
        if (other == 0) {
            return -Math.log(Math.expm1(allowed / own));
        }
        // The fall at -100 is over 75, and no confidence below 1 allows more than 35.
        double offset = new BrentSolver(1e-14, 1e-15, 0).findRoot(h -> fall(own, other, h) - allowed, -100, 0);
        return Math.log((double) own / other) + offset;
    }

    /** Returns how far the log likelihood falls at an offset in log odds from its maximum. */
    private static double fall(long own, long other, double offset) {
        if (own > other) {
            return fall(other, own, -offset);
        }
        double all = (double) (own + other);
        return Double.isInfinite(offset)
                ? Double.POSITIVE_INFINITY
                : all * Math.log1p(own / all * Math.expm1(offset)) - own * offset;
    }
}
