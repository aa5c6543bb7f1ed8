package org.outlast.life.likelihood;

import java.util.ArrayList;
import java.util.List;

/**
 * Samples whose a and b are linear in some parameters: one sample alone, groups that share a shape, or a law of stress.
 *
 * @param law the law of z
 * @param parts the samples
 */
public record LifeModel(StandardLaw law, List<Part> parts) {
    /**
     * One sample of a model.
     *
     * @param terms its rows
     * @param a its a, about its own centre
     * @param b its b
     */
    public record Part(LikelihoodTerms terms, LinearForm a, LinearForm b) {
        /** Returns a sample whose a is given about another centre than its own. */
        public static Part about(double centre, LikelihoodTerms terms, LinearForm a, LinearForm b) {
            return new Part(terms, a.plus(centre - terms.centre(), b), b);
        }
    }

    /** Maximises one sample's likelihood over a and b. */
    public static LikelihoodMaximum fit(StandardLaw law, LikelihoodTerms terms) {
        double b = 1 / terms.spread();
        Part part = new Part(terms, LinearForm.parameter(0, 2), LinearForm.parameter(1, 2));
        return LikelihoodMaximum.of(new LifeModel(law, List.of(part)), new double[] {terms.start(law, b), b});
    }

    /** Maximises one sample's likelihood over a alone. */
    public static LikelihoodMaximum fit(StandardLaw law, LikelihoodTerms terms, double b) {
        Part part = new Part(terms, LinearForm.parameter(0, 1), LinearForm.constant(b, 1));
        return LikelihoodMaximum.of(new LifeModel(law, List.of(part)), new double[] {terms.start(law, b)});
    }

    LocalQuadratic at(double[] parameters) {
        int size = parameters.length;
        double value = 0;
        double[] gradient = new double[size];
        double[][] information = new double[size][size];
        for (Part part : parts) {
            LogLikelihood sum = LogLikelihood.of(law, part.terms, part.a.at(parameters), part.b.at(parameters));
            double[] a = part.a.coefficients;
            double[] b = part.b.coefficients;
            value += sum.value;
            for (int i = 0; i < size; i++) {
                gradient[i] += sum.byA * a[i] + sum.byB * b[i];
                for (int j = 0; j < size; j++) {
                    information[i][j] -=
                            sum.byAa * a[i] * a[j] + sum.byAb * (a[i] * b[j] + b[i] * a[j]) + sum.byBb * b[i] * b[j];
                }
            }
        }
        return new LocalQuadratic(parameters, value, gradient, information);
    }

    /** Returns the largest relative change that a step makes in any sample's a or b. */
    double change(double[] parameters, double[] step) {
        double most = 0;
        for (Part part : parts) {
            double inA = Math.abs(LinearForm.dot(part.a.coefficients, step)) / (1 + Math.abs(part.a.at(parameters)));
            double inB = Math.abs(LinearForm.dot(part.b.coefficients, step)) / part.b.at(parameters);
            most = Math.max(most, Math.max(inA, inB));
        }
        return most;
    }

    /** Returns the model in the other parameters, once one is solved from the equation constraint = 0. */
    LifeModel eliminating(int index, LinearForm constraint) {
        List<Part> fewer = new ArrayList<>();
        for (Part part : parts) {
            fewer.add(
                    new Part(part.terms, part.a.eliminating(index, constraint), part.b.eliminating(index, constraint)));
        }
        return new LifeModel(law, fewer);
    }
}
