package org.outlast.life.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.outlast.life.likelihood.StandardLaw;
import org.outlast.life.likelihood.WeightedPoints;

/** The units in service, each with the ages between which its failure would count in one period. */
public final class FleetExposure {
    private final double logPeriod;
    private final double logLimit;
    private final WeightedPoints wholePeriod;
    private final WeightedPoints untilLimit;
    private final double fresh;

    /** Takes the units' ages and counts, the length of the period, and the age beyond which no failure counts. */
    public FleetExposure(double[] ages, long[] counts, double period, double limit) {
        WeightedPoints.Builder whole = new WeightedPoints.Builder(ages.length);
        WeightedPoints.Builder cut = new WeightedPoints.Builder(ages.length);
        long unused = 0;
        for (int i = 0; i < ages.length; i++) {
            if (ages[i] == 0) {
                unused += counts[i];
            } else if (ages[i] < limit) {
                (period <= limit - ages[i] ? whole : cut).add(Math.log(ages[i]), (double) counts[i]);
            }
        }
        logPeriod = Math.log(period);
        logLimit = Math.log(limit);
        wholePeriod = whole.build();
        untilLimit = cut.build();
        fresh = (double) unused;
    }

    /** Returns the number of units that could fail. */
    long units() {
        return Math.round(fresh + wholePeriod.total() + untilLimit.total());
    }

    /** Returns the expected failures where z = b (log time - centre) - a. */
    public double expected(StandardLaw law, double centre, double a, double b) {
        return Math.max(0, cumulants(law, centre, a, b).mean());
    }

    BinomialSum.Cumulants cumulants(StandardLaw law, double centre, double a, double b) {
        return BinomialSum.Cumulants.of(chances(y -> law.logSurvival(b * (y - centre) - a), 1 / b, false));
    }

    BinomialSum count(StandardLaw law, double centre, double a, double b) {
        DoubleUnaryOperator logSurvival = y -> law.logSurvival(b * (y - centre) - a);
        return BinomialSum.of(chances(logSurvival, 1 / b, false), () -> chances(logSurvival, 1 / b, true));
    }

    private List<BinomialSum.Chances> chances(DoubleUnaryOperator logSurvival, double sigma, boolean raw) {
        List<BinomialSum.Chances> all = new ArrayList<>();
        if (fresh > 0) {
            double chance = -Math.expm1(logSurvival.applyAsDouble(Math.min(logPeriod, logLimit)));
            all.add(new BinomialSum.Chances(new double[] {chance}, new double[] {fresh}, false));
        }
        DoubleUnaryOperator periodLater = y -> Math.max(y, logPeriod) + Math.log1p(Math.exp(-Math.abs(y - logPeriod)));
        all.add(chances(wholePeriod, raw ? wholePeriod : wholePeriod.resolving(sigma), periodLater, logSurvival));
        // Nodes past the limit have a negative chance that grows fast, so these bins are narrower.
        all.add(chances(untilLimit, raw ? untilLimit : untilLimit.resolving(sigma / 8), y -> logLimit, logSurvival));
        return all;
    }

    private static BinomialSum.Chances chances(
            WeightedPoints rows, WeightedPoints used, DoubleUnaryOperator end, DoubleUnaryOperator logSurvival) {
        double[] chances = new double[used.size()];
        double[] weights = new double[used.size()];
        for (int i = 0; i < chances.length; i++) {
            double y = used.point(i);
            double chance = -Math.expm1(logSurvival.applyAsDouble(end.applyAsDouble(y)) - logSurvival.applyAsDouble(y));
            chances[i] = Double.isNaN(chance) ? 1 : chance;
            weights[i] = used.weight(i);
        }
        return new BinomialSum.Chances(chances, weights, used.size() < rows.size());
    }
}
