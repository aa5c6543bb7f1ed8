package org.outlast.life;

import java.util.Optional;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.outlast.core.NotApplicableException;
import org.outlast.life.likelihood.LifeModel;
import org.outlast.life.likelihood.LikelihoodMaximum;
import org.outlast.life.likelihood.LikelihoodTerms;
import org.outlast.life.likelihood.StandardLaw;

/**
 * The likelihood-ratio test of a constant failure rate against a Weibull, made safe for few failures and rounded times.
 * Each p-value is two-sided and approximate. Of the three, each is at least as large as the one before.
 *
 * @param shape the fitted Weibull shape: above 1 for wear-out, below 1 for early failures
 * @param plainPValue from the chi-squared law, and so in step with the shape's likelihood limits
 * @param correctedPValue also allowing for the upward bias of a shape from few failures
 * @param pValue also holding with each failure in the step before its recorded time, and in the step after it
 * @param rounding the fits with the failures so moved, if the times lie on a grid
 */
public record AgeingTest(
        double shape, double plainPValue, double correctedPValue, double pValue, Optional<Rounding> rounding) {
    private static final StandardLaw WEIBULL = StandardLaw.SMALLEST_EXTREME_VALUE;

    /**
     * What rounding may have done to the fit.
     *
     * @param step the step of the grid
     * @param ifRoundedUp the Weibull with each failure in the step before its time; empty if that has no maximum
     * @param ifRoundedDown the Weibull with each failure in the step after its time; empty likewise
     */
    public record Rounding(double step, Optional<LifeCurve> ifRoundedUp, Optional<LifeCurve> ifRoundedDown) {}

    /**
     * Tests the units.
     *
     * @throws NotApplicableException saying why, if they give no Weibull shape
     */
    public static AgeingTest of(LifeData data) {
        LifeFit fit = LifeFitter.withDefaults().fit(data);
        double shape = 1 / fit.curve().sigma();
        double side = shape > 1 ? 1 : -1;
        double root = root(data.terms(), fit.logLikelihood());
        double plain = 2 * NormalDistribution.of(0, 1).survivalProbability(root);
        double corrected = Math.max(plain, corrected(data, root, side));
        if (data.roundingStep().isEmpty()) {
            return new AgeingTest(shape, plain, corrected, corrected, Optional.empty());
        }
        LikelihoodMaximum up = LifeModel.fit(WEIBULL, data.spreadOverStep(true));
        LikelihoodMaximum down = LifeModel.fit(WEIBULL, data.spreadOverStep(false));
        double rounded = Math.max(spreadPValue(data, up, side), spreadPValue(data, down, side));
        return new AgeingTest(
                shape,
                plain,
                corrected,
                Math.max(corrected, rounded),
                Optional.of(new Rounding(data.roundingStep().getAsDouble(), curve(up), curve(down))));
    }

    private static double root(LikelihoodTerms terms, double logLikelihood) {
        return Math.sqrt(
                2 * Math.max(0, logLikelihood - LifeModel.fit(WEIBULL, terms, 1).logLikelihood()));
    }

    private static double spreadPValue(LifeData data, LikelihoodMaximum spread, double side) {
        LifeModel.Part part = spread.part(0);
        return (spread.valueOf(part.b()) - 1) * side > 0
                ? corrected(data, root(part.terms(), spread.logLikelihood()), side)
                : 1;
    }

    /**
     * Under heavy censoring, d / shape has a gamma law with d - 1 degrees of freedom if the test ended at a failure, and d
     * if it ended at a set time. The signed root keeps nearly that law under lighter censoring, where the degree lost goes
     * with the share of units that failed.
     */
    private static double corrected(LifeData data, double root, double side) {
        double failures = (double) data.failures();
        double degrees = failures - (data.endsInFailure() ? 1 : Math.sqrt(failures / data.units()));
        if (!(degrees > 0 && root > 0)) {
            return 1;
        }
        double drop = root * root / (2 * failures);
        double logInverseShape = new BrentSolver(1e-12, 1e-14, 0)
                .findRoot(
                        x -> Math.expm1(x) - x - drop, side > 0 ? -drop - 2 : 0, side > 0 ? 0 : Math.log(2 * drop + 4));
        double gamma = failures * Math.exp(logInverseShape);
        return Math.min(
                1,
                2 * (side > 0 ? RegularizedGamma.P.value(degrees, gamma) : RegularizedGamma.Q.value(degrees, gamma)));
    }

    private static Optional<LifeCurve> curve(LikelihoodMaximum maximum) {
        LifeModel.Part part = maximum.part(0);
        return maximum.converged() && !part.terms().allowOneAge()
                ? Optional.of(new LifeFit(LifeFitter.withDefaults(), maximum, part, 0).curve())
                : Optional.empty();
    }
}
