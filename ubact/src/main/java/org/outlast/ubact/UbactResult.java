package org.outlast.ubact;

import java.util.Collections;
import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The test of one sample. Each p-value is one-sided: (1 + draws at least as extreme) / (1 + draws).
 *
 * @param statistic the statistic, which ageing lowers if the decay is estimated and raises if it is known
 * @param binned whether the statistic is within 1e-6 and not exact, because there were too many distinct times
 * @param pAgeing the p-value against ageing; empty with {@link Caveat#HEAVY_CENSORING}
 * @param pAntiAgeing the p-value against a failure rate that falls with age; empty likewise
 * @param nullDistribution what the statistic was compared with
 * @param verdict what may be concluded at the test's level, with the caveats allowed for
 * @param caveats what limits the result
 * @param twoSidedVerdict the verdict with half of the level in each direction, for one who had neither in mind
 */
public record UbactResult(
        double statistic,
        boolean binned,
        OptionalDouble pAgeing,
        OptionalDouble pAntiAgeing,
        NullDistribution nullDistribution,
        Verdict verdict,
        Set<Caveat> caveats,
        Verdict twoSidedVerdict) {
    /** What a sample shows. */
    public enum Verdict {
        /** Evidence that the units age. It does not prove that their law is in the UBACT class. */
        AGEING,
        /** Evidence of the opposite: older units are less likely to fail. */
        ANTI_AGEING,
        /** No evidence against a constant failure rate. */
        NO_EVIDENCE,
        /** The test cannot tell, for a reason among the caveats. */
        INCONCLUSIVE
    }

    /** Why a verdict is {@link Verdict#INCONCLUSIVE}. Later releases may add reasons. */
    public enum Caveat {
        /** So little of the life distribution was seen that ageing may move the statistic the wrong way. */
        HEAVY_CENSORING,
        /** Nothing is significant, but with so little seen even strong ageing could be missed. */
        LOW_POWER,
        /** The times lie on a grid or are tied, and the verdict depends on how they were rounded. */
        COARSE_TIMES,
        /** There are too few replicates for any p-value to reach the level. */
        FEW_REPLICATES
    }

    /** Copies the set. */
    public UbactResult {
        Set<Caveat> copy = EnumSet.noneOf(Caveat.class);
        copy.addAll(caveats);
        caveats = Collections.unmodifiableSet(copy);
    }

    /** Makes a result whose two-sided verdict is {@link Verdict#INCONCLUSIVE}. */
    public UbactResult(
            double statistic,
            boolean binned,
            OptionalDouble pAgeing,
            OptionalDouble pAntiAgeing,
            NullDistribution nullDistribution,
            Verdict verdict,
            Set<Caveat> caveats) {
        this(statistic, binned, pAgeing, pAntiAgeing, nullDistribution, verdict, caveats, Verdict.INCONCLUSIVE);
    }
}
