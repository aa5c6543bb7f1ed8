package org.outlast.nonparametric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outlast.core.RunContext;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Computation;

/**
 * A two-sided test of equal lifetimes that may be read after every failure and keeps its level. The units of both
 * groups must have started together. Immutable.
 *
 * <pre>{@code
 * boolean mayStop = SequentialTest.withDefaults().test(x, y).decision().isPresent();
 * }</pre>
 */
public final class SequentialTest {
    private final double alpha;
    private final long seed;

    private SequentialTest(double alpha, long seed) {
        this.alpha = alpha;
        this.seed = seed;
    }

    /** Returns the test at the 5% level, with the seed 1. */
    public static SequentialTest withDefaults() {
        return new SequentialTest(0.05, 1);
    }

    /** Returns a copy with this level. Keep one level for every reading of a test. */
    public SequentialTest withAlpha(double newAlpha) {
        return new SequentialTest(SignificanceLevels.checkedAlpha(newAlpha), seed);
    }

    /** Returns a copy whose simulated threshold starts from this seed. Keep one seed for every reading of a test. */
    public SequentialTest withSeed(long newSeed) {
        return new SequentialTest(alpha, newSeed);
    }

    /** Reads the test. Each sample holds every unit that started, with those still running as censored. */
    public SequentialResult test(Sample x, Sample y) {
        return test(x, y, RunContext.create());
    }

    /** Reads the test, and stops if the context is cancelled. */
    public SequentialResult test(Sample x, Sample y, RunContext context) {
        PairTable table = new PairTable(RiskSets.of(x), RiskSets.of(y));
        // Units withdrawn before the first failure took no part, and must not make a decision easier than without them.
        PeakDistribution started = PeakDistribution.of(x.units(), y.units(), seed, context);
        PeakDistribution tookPart = table.steps > 0 && table.isContested(0) && !started.isBound()
                ? PeakDistribution.of(table.atRiskX[0], table.atRiskY[0], seed, context)
                : started;
        double logThreshold = Math.max(started.logThreshold(alpha), tookPart.logThreshold(alpha));
        EProcess evidence = new EProcess();
        List<SequentialResult.Step> path = new ArrayList<>(table.steps);
        Optional<SequentialResult.Decision> decision = Optional.empty();
        double logEvidence = 0;
        double logPeak = 0;
        long failures = 0;
        for (int step = 0; step < table.steps; step++) {
            context.checkCancelled();
            failures += table.failed(step);
            if (table.isContested(step)) {
                evidence.observe(table.atRiskX[step], table.atRiskY[step], table.failedX[step], table.failedY[step]);
                logEvidence = evidence.logValue();
                logPeak = Math.max(logPeak, logEvidence);
            }
            path.add(new SequentialResult.Step(table.time[step], logEvidence));
            if (decision.isEmpty() && logEvidence >= logThreshold) {
                decision = Optional.of(new SequentialResult.Decision(table.time[step], failures, leading(evidence)));
            }
        }
        int last = table.steps - 1;
        long runningX = last < 0 ? x.units() : table.atRiskX[last] - table.failedX[last];
        long runningY = last < 0 ? y.units() : table.atRiskY[last] - table.failedY[last];
        PValue p = Collections.max(
                List.of(started.pValue(logPeak), tookPart.pValue(logPeak)), Comparator.comparingDouble(PValue::value));
        return new SequentialResult(
                path,
                logEvidence,
                logPeak,
                logThreshold,
                isPlainOrder(table, x.units() + y.units()) ? p : new PValue(p.value(), Computation.APPROXIMATE),
                decision,
                leading(evidence),
                runningX,
                runningY,
                decision.isPresent() ? Optional.empty() : soonest(evidence, runningX, runningY, logThreshold));
    }

    /** Says whether units left one at a time and only by failing, as in the orders that the p-value counts. */
    private static boolean isPlainOrder(PairTable table, long units) {
        return IntStream.range(0, table.steps)
                .filter(table::isContested)
                .allMatch(step -> table.failed(step) == 1 && table.atRisk(step) == units - step);
    }

    private static SequentialResult.Side leading(EProcess evidence) {
        return evidence.favoursX() ? SequentialResult.Side.X : SequentialResult.Side.Y;
    }

    /** The quickest way is a run of one group's failures. Along it the evidence may dip, and then only rises. */
    private static Optional<SequentialResult.Prospect> soonest(EProcess evidence, long a, long b, double logThreshold) {
        List<SequentialResult.Prospect> prospects = new ArrayList<>();
        // The group that is behind comes first, so that it is the one named when both would take as many.
        for (boolean ofX : new boolean[] {!evidence.favoursX(), evidence.favoursX()}) {
            long enough = ofX ? a : b;
            if (a == 0 || b == 0 || evidence.logValueAfter(enough, ofX, a, b) < logThreshold) {
                continue;
            }
            for (long tooFew = 0; enough - tooFew > 1; ) {
                long middle = (tooFew + enough) / 2;
                if (evidence.logValueAfter(middle, ofX, a, b) < logThreshold) {
                    tooFew = middle;
                } else {
                    enough = middle;
                }
            }
            prospects.add(
                    new SequentialResult.Prospect(enough, ofX ? SequentialResult.Side.X : SequentialResult.Side.Y));
        }
        return prospects.stream().min(Comparator.comparingLong(SequentialResult.Prospect::failures));
    }
}
