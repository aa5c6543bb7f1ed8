package org.outlast.ubact.plugin;

import org.outlast.core.data.Sample;
import org.outlast.ubact.UbactResult;
import org.outlast.ubact.UbactResult.Caveat;
import org.outlast.ubact.UbactResult.Verdict;

/** A group that was tested. */
record TestedGroup(String name, Sample sample, UbactResult result) {
    static boolean isClaim(Verdict verdict) {
        return verdict == Verdict.AGEING || verdict == Verdict.ANTI_AGEING;
    }

    boolean has(Caveat caveat) {
        return result.caveats().contains(caveat);
    }

    boolean hasPValues() {
        return result.pAgeing().isPresent();
    }

    /** Returns the smaller p-value, or 1 if there are none. */
    double smallerP() {
        return Math.min(result.pAgeing().orElse(1), result.pAntiAgeing().orElse(1));
    }

    double monteCarloError() {
        return result.nullDistribution().standardError(smallerP());
    }
}
