package org.outlast.life.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outlast.life.likelihood.LifeModel;
import org.outlast.life.likelihood.LikelihoodMaximum;
import org.outlast.life.likelihood.LikelihoodTerms;
import org.outlast.life.likelihood.LogLikelihood;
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

    /** How far log b is followed. The weight of some interval and late-entry data levels off instead of dying out. */
    private static final double REACH_OF_B = 10;

    /** How many unrefined steps a is followed. */
    private static final int STEPS_OF_A = 300;

    /** One point of the quadrature, at which z = b (log time - the terms' centre) - a. The height is in logs. */
    record Node(double a, double b, double height, double width) {
        double logWeight() {
            return height + Math.log(width);
        }
    }

    /**
     * Returns the slices in order of b, each in order of a. It is empty if, where the search ends, the weight is still within
     * half the depth of its peak.
     */
    Optional<List<List<Node>>> slices(int finerInA, int finerInB) {
        Search search = new Search(finerInA);
        List<List<Node>> slices = new ArrayList<>(List.of(search.slice(b)));
        double step = STEP * Math.min(1, errorOfLogB) / finerInB;
        for (int side = -1; side <= 1 && step > 0; side += 2) {
            double reach = REACH_OF_B + Math.max(0, -side * Math.log(b));
            for (int i = 1; search.isBounded(); i++) {
                List<Node> slice = search.slice(b * Math.exp(side * i * step));
                if (slice.isEmpty()) {
                    break;
                }
                slices.add(side < 0 ? 0 : slices.size(), slice);
                if (i * step > reach) {
                    slice.forEach(node -> search.endsAt(node.height));
                    break;
                }
            }
        }
        return search.isBounded() && !slices.contains(List.<Node>of()) ? Optional.of(slices) : Optional.empty();
    }

    /** Keeps the highest log-likelihood so far, and the highest at which a search had to give up. */
    private final class Search {
        private final int finer;
        private double peak = Double.NEGATIVE_INFINITY;
        private double highestEnd = Double.NEGATIVE_INFINITY;

        Search(int finer) {
            this.finer = finer;
        }

        boolean isBounded() {
            return highestEnd < peak - depth / 2;
        }

        void endsAt(double height) {
            highestEnd = Math.max(highestEnd, height);
        }

        List<Node> slice(double shape) {
            List<Node> nodes = new ArrayList<>();
            double middle = terms.start(law, shape);
            double step = STEP / finer;
            if (terms.failures() > 0) {
                LikelihoodMaximum best = LifeModel.fit(law, terms, shape);
                if (!best.converged()) {
                    endsAt(best.logLikelihood());
                    return nodes;
                }
                middle = best.valueOf(best.part(0).a());
                step *= Math.min(2, best.standardError(best.part(0).a()));
            } else {
                middle += Math.log(-LogLikelihood.of(law, terms, middle, shape).value());
            }
            for (int side = -1; side <= 1; side += 2) {
                for (int i = side < 0 ? 0 : 1; ; i++) {
                    double a = middle + side * i * step;
                    // With no failures the weight has no total. One failure's worth gives the classical upper limit.
                    double height = LogLikelihood.of(law, terms, a, shape).value() - (terms.failures() > 0 ? 0 : a);
                    peak = Math.max(peak, height);
                    if (!(height > peak - depth)) {
                        break;
                    }
                    nodes.add(side < 0 ? 0 : nodes.size(), new Node(a, shape, height, step));
                    if (i >= STEPS_OF_A * finer) {
                        endsAt(height);
                        break;
                    }
                }
            }
            return nodes;
        }
    }
}
