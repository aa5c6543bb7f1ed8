package org.outlast.exponential;

import java.math.BigDecimal;

/** The probability that Y's first failure comes no later than X's, which is Bartoszewicz's estimate. */
final class BartoszewiczEstimate {
    /** Binomial terms this far below the largest cannot change a sum of doubles. */
    private static final double NEGLIGIBLE = 1e-40;

    private BartoszewiczEstimate() {}

    static double yFirst(FirstFailureLaw x, FirstFailureLaw y) {
        if (x.isPoint() && y.isPoint()) {
            return DecimalTotals.compare(y.end(), x.end()) <= 0 ? 1 : 0;
        }
        double probability;
        if (y.isPoint()) {
            probability = survival(x, y.end());
        } else if (x.isPoint()) {
            probability = 1 - survival(y, x.end());
        } else if (x instanceof PowerLaw first && y instanceof PowerLaw second) {
            probability = betweenPowers(first, second);
        } else {
            probability = EstimateIntegral.yFirst(x, y);
        }
        return Math.max(0, Math.min(1, probability));
    }

    static boolean isTie(FirstFailureLaw x, FirstFailureLaw y) {
        return x.isPoint() && y.isPoint() && DecimalTotals.compare(x.end(), y.end()) == 0;
    }

    private static double survival(FirstFailureLaw law, BigDecimal point) {
        BigDecimal end = law.end();
        return point.compareTo(end) >= 0
                ? 0
                : law.at(DecimalTotals.ratio(point, end), DecimalTotals.ratio(end.subtract(point), end))
                        .survival();
    }

    /**
     * The series after the paper's (4), and (5), alternate and cancel. With z the nearer end over the farther, they equal
     * the mean of q / (q + J), where q is the power of the law that ends first and J is binomial on the other's power
     * and z. The terms are summed outwards from the mode, so their number grows as the root of the power.
     */
    private static double betweenPowers(PowerLaw x, PowerLaw y) {
        boolean yEndsFirst = y.end().compareTo(x.end()) <= 0;
        PowerLaw near = yEndsFirst ? y : x;
        PowerLaw far = yEndsFirst ? x : y;
        double z = DecimalTotals.ratio(near.end(), far.end());
        double odds = z / (1 - z);
        long trials = far.power();
        long mode = Math.min(trials, (long) ((trials + 1) * z));
        Shares shares = new Shares(near.power());
        double weight = 1;
        for (long j = mode; j <= trials && weight > NEGLIGIBLE; j++) {
            shares.add(j, weight);
            weight *= odds * (trials - j) / (j + 1);
        }
        weight = 1;
        for (long j = mode - 1; j >= 0 && weight > NEGLIGIBLE; j--) {
            weight *= (j + 1) / (odds * (trials - j));
            shares.add(j, weight);
        }
        return (yEndsFirst ? shares.near : shares.far) / (shares.near + shares.far);
    }

    /** Both sides are summed, so that a small probability is not found as 1 minus a large one. */
    private static final class Shares {
        private final long power;
        private double near;
        private double far;

        Shares(long power) {
            this.power = power;
        }

        void add(long successes, double weight) {
            near += weight * power / (power + successes);
            far += weight * successes / (power + successes);
        }
    }
}
