package org.outlast.life;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.statistics.distribution.TDistribution;
import org.outlast.core.NotApplicableException;
import org.outlast.life.likelihood.LikelihoodMaximum;
import org.outlast.life.likelihood.ProfileLimits;

/**
 * The group that seems to last longest, against the rival that it beats least clearly. Each pair of groups is fitted with
 * one shape and tested for one scale. The likelihood ratio is read through Student's t, as is exact for complete
 * lognormal samples, with the pair's failures for the sample size.
 *
 * @param group the group that seems to last longest
 * @param rival its closest rival
 * @param ratio how many times as long its lives are, with limits in step with the test; empty if there is no estimate, as
 *     when it had no failures
 * @param pValue the two-sided, approximate p-value against that rival, which is the largest against any
 */
public record LongestLived(String group, String rival, Optional<Estimate> ratio, double pValue) {
    /**
     * Compares the groups.
     *
     * @throws NotApplicableException if there are fewer than two
     */
    public static LongestLived of(Map<String, LifeData> groups, LifeFitter fitter) {
        List<Map.Entry<String, LifeData>> all = new ArrayList<>(groups.entrySet());
        if (all.size() < 2) {
            throw new NotApplicableException("A comparison needs two or more groups.");
        }
        Map.Entry<String, LifeData> best = all.get(0);
        for (Map.Entry<String, LifeData> other : all.subList(1, all.size())) {
            best = Pair.of(other.getValue(), best.getValue(), fitter).firstLeads() ? other : best;
        }
        all.remove(best);
        Pair closest = Pair.of(best.getValue(), all.get(0).getValue(), fitter);
        String rival = all.get(0).getKey();
        for (Map.Entry<String, LifeData> other : all.subList(1, all.size())) {
            Pair pair = Pair.of(best.getValue(), other.getValue(), fitter);
            if (pair.pValue() > closest.pValue()) {
                closest = pair;
                rival = other.getKey();
            }
        }
        return new LongestLived(best.getKey(), rival, closest.ratio(fitter.confidence()), closest.pValue());
    }

    private record Pair(SharedShapeModel model, double statistic, double size) {
        static Pair of(LifeData first, LifeData second, LifeFitter fitter) {
            List<LifeData> both = List.of(first, second);
            SharedShapeModel model = SharedShapeModel.line(both, new double[] {0.5, -0.5}, fitter);
            double gain = model.maximum().supremum()
                    - SharedShapeModel.pooled(both, fitter).maximum().supremum();
            return new Pair(model, gain > 0 ? 2 * gain : 0, (double) Math.max(4, first.failures() + second.failures()));
        }

        boolean firstLeads() {
            return model.maximum().valueOf(model.slope()) > 0;
        }

        double pValue() {
            double t = Math.sqrt((size - 2) * Math.expm1(statistic / size));
            return firstLeads() ? 2 * TDistribution.of(size - 2).survivalProbability(t) : 1;
        }

        Optional<Estimate> ratio(double confidence) {
            LikelihoodMaximum maximum = model.maximum();
            if (!maximum.converged()) {
                return Optional.empty();
            }
            double t = TDistribution.of(size - 2).inverseSurvivalProbability((1 - confidence) / 2);
            ProfileLimits limits = new ProfileLimits(maximum, Math.sqrt(size * Math.log1p(t * t / (size - 2))));
            return Optional.of(new Estimate(
                            maximum.valueOf(model.slope()) / maximum.valueOf(model.b()),
                            limits.ofRatio(model.slope(), model.b(), -1),
                            limits.ofRatio(model.slope(), model.b(), 1))
                    .map(Math::exp));
        }
    }
}
