package org.outlast.nonparametric;

import java.util.Optional;

/**
 * Looks for a time before which one group fails faster and after which the other does, each by more than chance in a
 * log-rank test of that span alone, and by so much that the Kaplan-Meier curves change places.
 */
final class CrossingSearch {
    /** A span with less variance than this has too few failures for its z to mean much. */
    private static final double LEAST_VARIANCE = 0.75;

    private CrossingSearch() {}

    /** Takes the number of pairs that are searched, which together raise false alarms about as often as one. */
    static Optional<CurveCrossing> find(PairTable table, String x, String y, long pairs) {
        double excess = table.excess();
        double variance = table.variance();
        double strongest = SignificanceLevels.twoSidedZ(0.025 / Math.sqrt((double) pairs));
        int split = -1;
        double side = 0;
        double earlyExcess = 0;
        double earlyVariance = 0;
        for (int step = 0; step < table.steps; step++) {
            earlyExcess += table.excess(step);
            earlyVariance += table.variance(step);
            double lateExcess = excess - earlyExcess;
            double lateVariance = variance - earlyVariance;
            if (earlyExcess * lateExcess < 0 && Math.min(earlyVariance, lateVariance) >= LEAST_VARIANCE) {
                double weaker = Math.min(
                        Math.abs(earlyExcess) / Math.sqrt(earlyVariance),
                        Math.abs(lateExcess) / Math.sqrt(lateVariance));
                if (weaker > strongest) {
                    strongest = weaker;
                    split = step;
                    side = Math.signum(earlyExcess);
                }
            }
        }
        int change = split < 0 ? -1 : changeOfOrder(table, split, side);
        return change < 0
                ? Optional.empty()
                : Optional.of(new CurveCrossing(table.time[change], side > 0 ? y : x, side > 0 ? x : y));
    }

    /** Returns the first step after the split at which the group that was behind there is ahead, or -1. */
    private static int changeOfOrder(PairTable table, int split, double side) {
        double survivalX = 1;
        double survivalY = 1;
        for (int step = 0; step < table.steps; step++) {
            if (table.isContested(step)) {
                survivalX *= 1 - (double) table.failedX[step] / table.atRiskX[step];
                survivalY *= 1 - (double) table.failedY[step] / table.atRiskY[step];
            }
            if (step >= split && side * (survivalX - survivalY) > 1e-12) {
                return step > split ? step : -1;
            }
        }
        return -1;
    }
}
