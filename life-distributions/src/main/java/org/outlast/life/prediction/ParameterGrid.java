package org.outlast.life.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outlast.life.likelihood.LifeModel;
import org.outlast.life.likelihood.LikelihoodTerms;
import org.outlast.life.likelihood.LogLikelihood;
import org.outlast.life.likelihood.Maximum;
import org.outlast.life.likelihood.StandardLaw;

/**
 * Trapezoid nodes for the likelihood times d(mu) d(sigma) / sigma squared, which is flat in a and in log b. Each slice has
 * one b, and its own centre and step in a. The nodes go outwards until the weight has fallen by a set depth.
 *
 * @param law the law of z
 * @param terms the sample
 * @param b the fitted or known b
 * @param errorOfLogB its standard error in logs; 0 if it is known
 * @param depth how far below its peak, in logs, a weight is left out
 */
public record ParameterGrid(StandardLaw law, LikelihoodTerms terms, double b, double errorOfLogB, double depth) {
    /** The step before any refinement, in standard errors. */
    private static final double STEP = 0.45;

    /** How far log b is followed. The weight of some interval and late-entry data never dies out as b falls. */
    private static final double REACH = 10;

    /** One point of the quadrature, at which z = b (log time - the terms' centre) - a. */
    record Node(double a, double b, double logWeight) {}

    /** Returns the slices in order of b, each in order of a; empty if the weight does not die out. */
    Optional<List<List<Node>>> slices(int finerInA, int finerInB) {
        List<List<Node>> slices = new ArrayList<>(List.of(slice(b, finerInA)));
        double peak = height(slices.get(0));
        double step = STEP * Math.min(1, errorOfLogB) / finerInB;
        for (int side = -1; side <= 1 && step > 0; side += 2) {
            double height = peak;
            double reach = REACH + Math.max(0, -side * Math.log(b));
            for (int i = 1; height > peak - depth; i++) {
                if (i * step > reach) {
                    if (height > peak - depth / 2) {
                        return Optional.empty();
                    }
                    break;
                }
                List<Node> slice = slice(b * Math.exp(side * i * step), finerInA);
                height = height(slice);
                peak = Math.max(peak, height);
                slices.add(side < 0 ? 0 : slices.size(), slice);
            }
        }
        slices.removeIf(List::isEmpty);
        return slices.isEmpty() ? Optional.empty() : Optional.of(slices);
    }

    private static double height(List<Node> slice) {
        return slice.stream().mapToDouble(Node::logWeight).max().orElse(Double.NEGATIVE_INFINITY);
    }

    private List<Node> slice(double shape, int finer) {
        List<Node> nodes = new ArrayList<>();
        double middle = terms.start(law, shape);
        double step = STEP / finer;
        if (terms.failures() > 0) {
            Maximum best = LifeModel.fit(law, terms, shape);
            if (!best.converged()) {
                return nodes;
            }
            middle = best.valueOf(best.part(0).a());
            step *= Math.min(2, best.standardError(best.part(0).a()));
        }
        double peak = Double.NEGATIVE_INFINITY;
        for (int side = -1; side <= 1; side += 2) {
            for (int i = side < 0 ? 0 : 1; ; i++) {
                double a = middle + side * i * step;
                // With no failures the weight has no total. One more failure's worth gives the classical upper limit.
                double logWeight = LogLikelihood.of(law, terms, a, shape).value() - (terms.failures() > 0 ? 0 : a);
                peak = Math.max(peak, logWeight);
                if (!(logWeight > peak - depth)) {
                    break;
                }
                nodes.add(side < 0 ? 0 : nodes.size(), new Node(a, shape, logWeight + Math.log(step)));
            }
        }
        return nodes;
    }
}
