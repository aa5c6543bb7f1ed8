package org.outlast.ubact;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Phrases;
import org.outlast.ubact.UbactResult.Caveat;
import org.outlast.ubact.UbactResult.Verdict;

/**
 * A sample's statistic, and the rules that turn it into a verdict.
 *
 * @param sample the sample
 * @param decay the decay, if it is known
 * @param statistic its statistic
 * @param binned whether the statistic came from binned times
 * @param unrounded what the statistic might have been before any rounding of the times
 */
record ObservedStatistic(
        Sample sample, OptionalDouble decay, double statistic, boolean binned, List<Double> unrounded) {
    /**
     * As censoring cuts off more of an exponential law, its statistic falls to that of sharp ageing and then below it.
     * So a value under this one that still exceeds the null median may come from ageing as well as from its opposite.
     */
    private static final double NEAR_SHARPEST_AGEING = -0.18;

    /** If the data end before this many fitted mean lives, early failures too can move the statistic the wrong way. */
    private static final double SHORTEST_SPAN = 0.6;

    /** With a known decay, fewer expected failures than this leave little to tell from. */
    private static final double FEWEST_EXPECTED = 5;

    /** After this many times 1 / decay, next to no unit is left. */
    private static final double WHOLE_LIFE = 14;

    /** The draws may stop once each tail holds this many standard deviations more of them than the level would put there. */
    private static final double CLEAR = 3;

    /** Rounding that raises a significant p-value by less than this factor is too fine to matter. */
    private static final double FINE_ROUNDING = 1.25;

    /** Beyond this ratio of the largest time to 1 / decay, or its inverse, the statistic's squares may overflow. */
    private static final double WIDEST_SPAN = 1e50;

    private record Measured(double statistic, boolean binned, double mean) {}

    /** Observes one of so many samples that share the time allowed. */
    static ObservedStatistic of(Sample sample, OptionalDouble decay, int samples) {
        UbactStatistic quick = statisticFor(sample, decay);
        Measured measured = measure(sample, quick.reported(samples));
        List<Double> unrounded = RoundingAlternatives.alternatives(sample, measured.mean(), quick::of);
        return new ObservedStatistic(sample, decay, measured.statistic(), measured.binned(), unrounded);
    }

    /** A method of its own, so that ten million masses can be collected before the next are made. */
    private static Measured measure(Sample sample, UbactStatistic statistic) {
        WeightedTimes masses = WeightedTimes.of(sample);
        return new Measured(statistic.of(masses), statistic.bins(masses), masses.mean());
    }

    /** Returns the statistic for masses whose unit is the sample's largest time. */
    static UbactStatistic statisticFor(Sample sample, OptionalDouble decay) {
        return new UbactStatistic(decay.isPresent() ? OptionalDouble.of(span(sample, decay)) : decay);
    }

    /** Returns the largest time in mean lives of the null: by the known decay, or else by the fitted failure rate. */
    static double span(Sample sample, OptionalDouble decay) {
        if (decay.isEmpty()) {
            return sample.failures() / timeOnTest(sample);
        }
        double span = decay.getAsDouble() * WeightedTimes.largestTime(sample);
        if (!(span > 1 / WIDEST_SPAN && span < WIDEST_SPAN)) {
            throw new InvalidInputException("A decay of " + Phrases.time(decay.getAsDouble())
                    + " is out of all proportion to times up to " + Phrases.time(WeightedTimes.largestTime(sample))
                    + ". It is a failure rate, in 1 / the unit of the times.");
        }
        return span;
    }

    /** Returns the total time on test, in units of the largest time. */
    private static double timeOnTest(Sample sample) {
        double total = 0;
        for (int step = 0; step < sample.steps(); step++) {
            total += ReverseKaplanMeier.scaledTime(sample, step, 1) * (sample.atRisk(step) - sample.atRisk(step + 1));
        }
        return total;
    }

    /**
     * Says whether more draws could hardly change the verdict. As in Besag and Clifford's "Sequential Monte Carlo p-values",
     * the draws stop only because many are as extreme as the sample, here in both tails. A p-value that is given early is
     * thus larger than any at which the draws go on, and so each stays valid at every level.
     */
    boolean isClear(NullDistribution draws, double alpha) {
        return smallerTail(draws) >= alpha + CLEAR * draws.standardError(alpha) || endsTooEarly();
    }

    /** Compares with all the draws, which may have stopped early, and keeps the thinned ones in the result. */
    UbactResult judge(NullDistribution draws, NullDistribution kept, double alpha, boolean early) {
        if (mayPointTheWrongWay(draws)) {
            OptionalDouble none = OptionalDouble.empty();
            return new UbactResult(
                    statistic, binned, none, none, kept, Verdict.INCONCLUSIVE, Set.of(Caveat.HEAVY_CENSORING));
        }
        Set<Caveat> caveats = caveats(draws, alpha, early);
        double tail = eachTail(alpha);
        return new UbactResult(
                statistic,
                binned,
                OptionalDouble.of(pAgeing(draws, statistic)),
                OptionalDouble.of(pAntiAgeing(draws, statistic)),
                kept,
                caveats.isEmpty() ? verdict(draws, statistic, alpha) : Verdict.INCONCLUSIVE,
                caveats,
                caveats(draws, tail, early).isEmpty() ? verdict(draws, statistic, tail) : Verdict.INCONCLUSIVE);
    }

    /**
     * Returns half of the level, less the Monte Carlo error of the default draws. All complete samples of one size share
     * their draws, so that error would not average out over a fleet.
     */
    private static double eachTail(double alpha) {
        return Math.max(alpha / 4, alpha / 2 - Math.sqrt(alpha / 2 / 10_000));
    }

    private Set<Caveat> caveats(NullDistribution draws, double level, boolean early) {
        Verdict verdict = verdict(draws, statistic, level);
        Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
        if (1.0 / (1 + draws.replicates()) > level) {
            caveats.add(Caveat.FEW_REPLICATES);
        } else if (verdict == Verdict.NO_EVIDENCE && lacksPower(draws, level, early)) {
            caveats.add(Caveat.LOW_POWER);
        }
        // A claim must hold however the times were rounded. Finding nothing is no claim, and is doubted less readily.
        double doubted =
                verdict == Verdict.NO_EVIDENCE ? level / 2 : Math.max(level, FINE_ROUNDING * smallerTail(draws));
        for (double value : unrounded) {
            if (verdict(draws, value, doubted) != verdict) {
                caveats.add(Caveat.COARSE_TIMES);
            }
        }
        return caveats;
    }

    private double smallerTail(NullDistribution draws) {
        return Math.min(draws.lowerTail(statistic), draws.upperTail(statistic));
    }

    private boolean endsTooEarly() {
        return decay.isEmpty() && sample.censored() > 0 && span(sample, decay) < SHORTEST_SPAN;
    }

    private boolean mayPointTheWrongWay(NullDistribution draws) {
        if (decay.isPresent() || sample.censored() == 0) {
            return false;
        }
        return endsTooEarly() || (statistic < NEAR_SHARPEST_AGEING && statistic > draws.quantile(0.5));
    }

    private boolean lacksPower(NullDistribution draws, double alpha, boolean early) {
        if (decay.isEmpty()) {
            // Ten complete lives are on the very edge, and stopping the draws early should not decide their verdict.
            double margin = early ? 2 * draws.standardError(alpha) : 0;
            return draws.lowerTail(UbactStatistic.SHARPEST_AGEING) > alpha + margin;
        }
        double span = span(sample, decay);
        double seen = sample.censored() > 0 ? Math.min(span, WHOLE_LIFE) : WHOLE_LIFE;
        return span * timeOnTest(sample) < FEWEST_EXPECTED || draws.upperTail(ofGammaUpTo(seen)) > alpha;
    }

    /** Returns, to about 0.002, the statistic of a plainly ageing law with a decay of 1: the gamma of shape 2. */
    private static double ofGammaUpTo(double end) {
        int cells = 64;
        WeightedTimes masses = new WeightedTimes(cells + 1);
        double left = 1;
        for (int cell = 1; cell <= cells; cell++) {
            double time = end * cell / cells;
            double survival = (1 + time) * Math.exp(-time);
            masses.add(time - end / cells / 2, left - survival);
            left = survival;
        }
        masses.add(end, left);
        return new UbactStatistic(OptionalDouble.of(1)).of(masses);
    }

    private Verdict verdict(NullDistribution draws, double value, double level) {
        double ageing = pAgeing(draws, value);
        double antiAgeing = pAntiAgeing(draws, value);
        if (Math.min(ageing, antiAgeing) > level) {
            return Verdict.NO_EVIDENCE;
        }
        return ageing < antiAgeing ? Verdict.AGEING : Verdict.ANTI_AGEING;
    }

    private double pAgeing(NullDistribution draws, double value) {
        return decay.isPresent() ? draws.upperTail(value) : draws.lowerTail(value);
    }

    private double pAntiAgeing(NullDistribution draws, double value) {
        return decay.isPresent() ? draws.lowerTail(value) : draws.upperTail(value);
    }
}
