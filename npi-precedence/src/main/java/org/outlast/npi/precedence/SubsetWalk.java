package org.outlast.npi.precedence;

import org.apache.commons.numbers.core.Sum;
import org.outlast.core.data.Dataset;

/**
 * Sums the bounds on a subset of the groups outliving the rest.
 *
 * <p>Both events set the subset against the longest life among the rest. Each rise in that life's distribution function
 * is weighed by the probability that all of the subset, or at least one of it, are then still running.
 */
final class SubsetWalk extends GroupWalk {
    private final boolean[] chosen;

    /** The rest at their right ends against the subset at its left ends. */
    private final MassPlacement lower;

    /** The rest at their left ends against the subset at its right ends. */
    private final MassPlacement upper;

    SubsetWalk(Dataset data, boolean[] chosen) {
        super(data);
        this.chosen = chosen;
        lower = new MassPlacement(chosen);
        upper = new MassPlacement(chosen);
        for (int group = 0; group < chosen.length; group++) {
            setUpperSurvival(group, 1);
            setLowerSurvival(group, lowerSurvival(group));
        }
        upper.weighRise();
    }

    /** Ties count for the upper bound, so its weights are taken before any failure of this time. */
    @Override
    void beforeFailures(int group, double mass) {
        upper.holdWeights();
    }

    @Override
    void failed(int group, double upperSurvival, double lowerSurvival) {
        setUpperSurvival(group, upperSurvival);
        setLowerSurvival(group, lowerSurvival);
    }

    @Override
    void afterFailures(int group, double mass) {
        upper.weighRise();
        lower.holdWeights();
        lower.weighRise();
    }

    @Override
    void censored(int group, double mass, double lowerSurvival) {
        setLowerSurvival(group, lowerSurvival);
        upper.holdWeights();
        upper.weighRise();
    }

    private void setUpperSurvival(int group, double survival) {
        (chosen[group] ? upper : lower).set(group, survival);
    }

    private void setLowerSurvival(int group, double survival) {
        (chosen[group] ? lower : upper).set(group, survival);
    }

    SubsetBounds bounds() {
        return new SubsetBounds(bounds(lower.all, upper.all), bounds(lower.any, upper.any));
    }

    /** One placing of the masses, and the two probabilities under it. */
    private static final class MassPlacement {
        final Sum all = Sum.create();
        final Sum any = Sum.create();
        private final boolean[] chosen;
        private final ProductTree restFailed;
        private final ProductTree subsetFailed;
        private final ProductTree subsetRunning;
        private double weighed;
        private double allRunning = 1;
        private double anyRunning = 1;

        MassPlacement(boolean[] chosen) {
            this.chosen = chosen;
            restFailed = new ProductTree(chosen.length);
            subsetFailed = new ProductTree(chosen.length);
            subsetRunning = new ProductTree(chosen.length);
        }

        void set(int group, double survival) {
            if (chosen[group]) {
                subsetFailed.set(group, 1 - survival);
                subsetRunning.set(group, survival);
            } else {
                restFailed.set(group, 1 - survival);
            }
        }

        void holdWeights() {
            allRunning = subsetRunning.product();
            anyRunning = 1 - subsetFailed.product();
        }

        void weighRise() {
            double rise = restFailed.product() - weighed;
            weighed = restFailed.product();
            all.add(rise * allRunning);
            any.add(rise * anyRunning);
        }
    }
}
