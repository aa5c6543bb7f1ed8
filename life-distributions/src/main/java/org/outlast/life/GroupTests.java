package org.outlast.life;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.outlast.life.likelihood.LifeModel;
import org.outlast.life.likelihood.LikelihoodMaximum;
import org.outlast.life.likelihood.LogLikelihood;

/**
 * Tests of what several groups share, each against a separate fit for every group.
 *
 * @param groups how many groups took part: those with a fit of their own
 * @param oneShape the test that they share a shape; empty if the shape was known
 * @param oneDistribution the test that they share the whole distribution
 */
public record GroupTests(int groups, Optional<LikelihoodRatio> oneShape, LikelihoodRatio oneDistribution) {
    /** Tests the groups that have a fit of their own; empty if fewer than two have. */
    public static Optional<GroupTests> of(Collection<LifeData> all, LifeFitter fitter) {
        List<LifeData> groups = new ArrayList<>();
        DoubleSummaryStatistics shapes = new DoubleSummaryStatistics();
        double separate = 0;
        for (LifeData group : all) {
            Optional<LifeFit> fit = fitter.tryFit(group);
            if (fit.isPresent()) {
                groups.add(group);
                shapes.accept(1 / fit.get().curve().sigma());
                separate += fit.get().logLikelihood();
            }
        }
        if (groups.size() < 2) {
            return Optional.empty();
        }
        int extra = groups.size() - 1;
        double pooled = SharedShapeModel.pooled(groups, fitter).maximum().supremum();
        if (fitter.knownShape().isPresent()) {
            return Optional.of(
                    new GroupTests(groups.size(), Optional.empty(), LikelihoodRatio.between(pooled, separate, extra)));
        }
        double shared = withOneShape(groups, fitter, commonShape(groups, fitter, shapes.getMin(), shapes.getMax()));
        return Optional.of(new GroupTests(
                groups.size(),
                Optional.of(LikelihoodRatio.between(shared, separate, extra)),
                LikelihoodRatio.between(pooled, separate, 2 * extra)));
    }

    /** Returns the best common shape between two bounds, each group keeping a scale of its own. */
    static double commonShape(List<LifeData> groups, LifeFitter fitter, double least, double most) {
        DoubleUnaryOperator slope = logShape -> {
            double b = Math.exp(logShape);
            double sum = 0;
            for (LifeData group : groups) {
                LikelihoodMaximum own = LifeModel.fit(fitter.distribution().law(), group.terms(), b);
                sum += LogLikelihood.of(
                                fitter.distribution().law(),
                                group.terms(),
                                own.valueOf(own.part(0).a()),
                                b)
                        .slopeInB();
            }
            return sum;
        };
        double low = Math.log(least);
        double high = Math.log(most);
        if (!(slope.applyAsDouble(low) > 0)) {
            return least;
        }
        return slope.applyAsDouble(high) < 0
                ? Math.exp(new BrentSolver(1e-10, 1e-10, 0).findRoot(slope, low, high))
                : most;
    }

    /** Returns the log-likelihood at this shape, each group keeping a scale of its own. */
    static double withOneShape(List<LifeData> groups, LifeFitter fitter, double shape) {
        return groups.stream()
                .mapToDouble(group -> LifeModel.fit(fitter.distribution().law(), group.terms(), shape)
                        .logLikelihood())
                .sum();
    }
}
