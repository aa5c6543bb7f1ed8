package org.outlast.nonparametric;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.outlast.core.RunContext;
import org.outlast.core.report.Computation;

/**
 * Turns the highest evidence so far into a p-value, for a test of two given sizes. It depends on the sizes and the seed
 * alone, so a test that is read again later is held to the same threshold.
 */
final class PeakDistribution {
    /** Evidence that differs by less than this share counts as equal, since the distribution has atoms. */
    private static final double TOLERANCE = 1e-9;

    private static final int MOST_ORDERS = 200_000;
    private static final int MOST_UNITS = 200;
    private static final int DRAWS = 9_999;

    /** Below the highest tenth of the draws only one in twenty is kept, which raises a p-value by at most 0.002. */
    private static final int ALL_KEPT = 1_000;

    private static final int KEPT_ONE_IN = 20;

    /** The most peaks that all remembered distributions hold together, at 16 bytes each. */
    private static final long MOST_REMEMBERED = 2_000_000;

    private static final PeakDistribution VILLE_ALONE =
            new PeakDistribution(new double[0], new double[] {1}, Computation.APPROXIMATE);

    private static final Map<Design, PeakDistribution> REMEMBERED = new LinkedHashMap<>(16, 0.75f, true);
    private static long remembered;

    private record Design(int smaller, int larger, long seed) {}

    /** Logs of peaks, ascending. */
    private final double[] logPeaks;

    /** The p-value of evidence that passes the peaks before this index and no others. */
    private final double[] tails;

    private final Computation computation;

    private PeakDistribution(double[] logPeaks, double[] tails, Computation computation) {
        this.logPeaks = logPeaks;
        this.tails = tails;
        this.computation = computation;
    }

    static PeakDistribution of(long sizeX, long sizeY, long seed, RunContext context) {
        if (sizeX + sizeY > MOST_UNITS) {
            return VILLE_ALONE;
        }
        Design design = new Design((int) Math.min(sizeX, sizeY), (int) Math.max(sizeX, sizeY), seed);
        synchronized (REMEMBERED) {
            PeakDistribution known = REMEMBERED.get(design);
            if (known != null) {
                return known;
            }
        }
        PeakSampler sampler = new PeakSampler(design.smaller(), design.larger());
        double orders = 1;
        for (int i = 1; i <= design.smaller(); i++) {
            orders *= (double) (design.larger() + i) / i;
        }
        PeakDistribution made =
                orders <= MOST_ORDERS ? exact(sampler.enumerate()) : simulated(sampler.draw(DRAWS, seed, context));
        remember(design, made);
        return made;
    }

    private static void remember(Design design, PeakDistribution made) {
        synchronized (REMEMBERED) {
            if (REMEMBERED.putIfAbsent(design, made) == null) {
                remembered += made.tails.length;
            }
            for (Iterator<PeakDistribution> oldest = REMEMBERED.values().iterator(); remembered > MOST_REMEMBERED; ) {
                remembered -= oldest.next().tails.length;
                oldest.remove();
            }
        }
    }

    private static PeakDistribution exact(NavigableMap<Double, Double> chances) {
        int count = chances.size();
        double[] logPeaks = new double[count];
        double[] tails = new double[count + 1];
        int index = count;
        for (Map.Entry<Double, Double> peak : chances.descendingMap().entrySet()) {
            index--;
            logPeaks[index] = Math.log(peak.getKey());
            tails[index] = Math.min(1, tails[index + 1] + peak.getValue());
        }
        tails[0] = 1;
        tails[count] = tails[count - 1]; // should ties or censoring ever pass the highest peak, p is still not 0
        return new PeakDistribution(logPeaks, tails, Computation.EXACT);
    }

    private static PeakDistribution simulated(double[] peaks) {
        Arrays.sort(peaks);
        int[] kept = IntStream.range(0, DRAWS)
                .filter(i -> i >= DRAWS - ALL_KEPT || i % KEPT_ONE_IN == 0)
                .toArray();
        double[] logPeaks = new double[kept.length];
        double[] tails = new double[kept.length + 1];
        tails[0] = 1;
        for (int i = 0; i < kept.length; i++) {
            logPeaks[i] = Math.log(peaks[kept[i]]);
            tails[i + 1] = (DRAWS - kept[i]) / (DRAWS + 1.0); // the higher draws, and the data as one more
        }
        return new PeakDistribution(logPeaks, tails, Computation.SIMULATED);
    }

    /** Says whether the groups are too large for anything but Ville's bound. */
    boolean isBound() {
        return logPeaks.length == 0;
    }

    /** Returns the chance of reaching this evidence. It is never above Ville's bound, 1 over the evidence. */
    PValue pValue(double logPeak) {
        double tail = tails[SortedTimes.upTo(logPeaks, logPeak - TOLERANCE)];
        double ville = Math.max(Double.MIN_NORMAL, Math.exp(-logPeak));
        return tail <= ville * (1 + TOLERANCE)
                ? new PValue(tail, computation)
                : new PValue(ville, Computation.APPROXIMATE);
    }

    /** Returns the log of the least evidence whose p-value is at most the level. */
    double logThreshold(double alpha) {
        int passed = logPeaks.length;
        if (!SignificanceLevels.rejects(tails[passed], alpha)) {
            return -Math.log(alpha);
        }
        while (passed > 1 && SignificanceLevels.rejects(tails[passed - 1], alpha)) {
            passed--;
        }
        return passed == 0 ? 0 : Math.min(-Math.log(alpha), logPeaks[passed - 1] + TOLERANCE);
    }
}
