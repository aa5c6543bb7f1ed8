package org.outlast.life;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.data.Sample;
import org.outlast.life.likelihood.LifeModel;
import org.outlast.life.likelihood.LikelihoodMaximum;
import org.outlast.life.likelihood.LikelihoodTerms;

/**
 * Fits a life distribution by maximum likelihood.
 *
 * <pre>{@code
 * LifeFit fit = LifeFitter.withDefaults().fit(Sample.of(failureTimes, runningTimes));
 * Estimate b10 = fit.life(0.1);
 * }</pre>
 */
public final class LifeFitter {
    private static final LifeFitter DEFAULTS =
            new LifeFitter(Distribution.WEIBULL, OptionalDouble.empty(), 0.95, LimitMethod.LIKELIHOOD);
    private static final String TRY_SHAPE = " If the Weibull shape is known from earlier tests, give it with --shape.";

    /** A Weibull shape of 0.02. From there on a B-life is soon too small or too large for a number to hold. */
    private static final double WIDEST_SIGMA = 50;

    private final Distribution distribution;
    private final OptionalDouble shape;
    private final double confidence;
    private final LimitMethod limits;

    private LifeFitter(Distribution distribution, OptionalDouble shape, double confidence, LimitMethod limits) {
        if (shape.isPresent() && distribution != Distribution.WEIBULL) {
            throw new InvalidInputException("A known shape is a Weibull shape, and goes with no other distribution.");
        }
        this.distribution = distribution;
        this.shape = shape;
        this.confidence = confidence;
        this.limits = limits;
    }

    /** Returns the fitter of a Weibull with two-sided 95% likelihood limits. */
    public static LifeFitter withDefaults() {
        return DEFAULTS;
    }

    /** Returns a copy that fits this distribution. */
    public LifeFitter withDistribution(Distribution family) {
        return new LifeFitter(family, shape, confidence, limits);
    }

    /** Returns a copy that takes the Weibull shape as known. */
    public LifeFitter withShape(double known) {
        return new LifeFitter(
                distribution, OptionalDouble.of(ArgumentChecks.positive(known, "The shape")), confidence, limits);
    }

    /** Returns a copy whose limits have this two-sided confidence. */
    public LifeFitter withConfidence(double level) {
        return new LifeFitter(distribution, shape, ArgumentChecks.fraction(level, "The confidence"), limits);
    }

    /** Returns a copy that makes its limits this way. */
    public LifeFitter withLimits(LimitMethod method) {
        return new LifeFitter(distribution, shape, confidence, method);
    }

    /** Returns the distribution that it fits. */
    public Distribution distribution() {
        return distribution;
    }

    /** Returns the shape if it is not estimated: the one given, or 1 for the exponential. */
    public OptionalDouble knownShape() {
        return distribution == Distribution.EXPONENTIAL ? OptionalDouble.of(1) : shape;
    }

    /** Returns the two-sided confidence of its limits. */
    public double confidence() {
        return confidence;
    }

    /**
     * Fits a right-censored sample.
     *
     * @throws NotApplicableException saying why and what to try, if the likelihood has no maximum
     */
    public LifeFit fit(Sample sample) {
        return fit(LifeData.of(sample));
    }

    /**
     * Fits the units.
     *
     * @throws NotApplicableException saying why and what to try, if the likelihood has no maximum
     */
    public LifeFit fit(LifeData data) {
        LikelihoodMaximum maximum = maximum(data);
        LifeFit fit = new LifeFit(this, maximum, maximum.part(0), data.units());
        if (isFlat(fit)) {
            throw new NotApplicableException(
                    "The share that has failed barely grows with age, so a fit would spread the lives over"
                            + " more than 50 powers of ten. Some units may be faulty from the start; survival-curve assumes no distribution."
                            + TRY_SHAPE);
        }
        return fit;
    }

    private boolean isFlat(LifeFit fit) {
        return knownShape().isEmpty() && fit.curve().sigma() > WIDEST_SIGMA;
    }

    LikelihoodMaximum maximum(LifeData data) {
        Optional<String> reason = whyNoMaximum(data.terms());
        if (reason.isPresent()) {
            throw new NotApplicableException(reason.get());
        }
        LikelihoodMaximum maximum = climb(data.terms());
        if (!maximum.converged()) {
            throw new NotApplicableException(
                    knownShape().isPresent()
                            ? "The likelihood has no maximum at this shape. Check the shape, and the times."
                            : "The likelihood keeps rising towards an extreme shape, so there is no best fit."
                                    + " Try another --distribution." + TRY_SHAPE);
        }
        return maximum;
    }

    /**
     * Fits each distribution that has a maximum, with a free shape, and returns them from the lowest AICc up. Fits with
     * too few units for an AICc come last.
     */
    public List<LifeFit> candidates(LifeData data) {
        List<LifeFit> fits = new ArrayList<>();
        for (Distribution family : Distribution.values()) {
            new LifeFitter(family, OptionalDouble.empty(), confidence, limits)
                    .tryFit(data)
                    .ifPresent(fits::add);
        }
        fits.sort(Comparator.comparingDouble(LifeFit::aicc));
        return List.copyOf(fits);
    }

    /**
     * Returns the lower limit that a known shape still gives when no unit has failed: the Weibull under which no failure
     * has the probability 1 - confidence. The limit is one-sided. It is empty if the shape is not known, a unit failed,
     * or none has run.
     */
    public Optional<LifeCurve> zeroFailureBound(LifeData data) {
        if (knownShape().isEmpty() || data.failures() > 0 || !data.terms().anySurvived()) {
            return Optional.empty();
        }
        double b = knownShape().getAsDouble();
        double exposure = 0;
        for (int i = 0; i < data.size(); i++) {
            double watched = -Math.expm1(b * Math.log(data.entry(i) / data.left(i)));
            exposure += watched > 0 ? data.count(i) * Math.pow(data.left(i) / data.longestTime(), b) * watched : 0;
        }
        double mu = Math.log(data.longestTime()) + Math.log(exposure / -Math.log1p(-confidence)) / b;
        return Optional.of(new LifeCurve(distribution, mu, 1 / b));
    }

    Optional<LifeFit> tryFit(LifeData data) {
        return whyNoMaximum(data.terms()).isPresent()
                ? Optional.empty()
                : Optional.of(climb(data.terms()))
                        .filter(LikelihoodMaximum::converged)
                        .map(maximum -> new LifeFit(this, maximum, maximum.part(0), data.units()))
                        .filter(fit -> !isFlat(fit));
    }

    private LikelihoodMaximum climb(LikelihoodTerms terms) {
        return knownShape().isPresent()
                ? LifeModel.fit(distribution.law(), terms, knownShape().getAsDouble())
                : LifeModel.fit(distribution.law(), terms);
    }

    LimitMethod limits() {
        return limits;
    }

    /** Returns the normal quantile of the limits. */
    double critical() {
        return NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - confidence) / 2);
    }

    private Optional<String> whyNoMaximum(LikelihoodTerms terms) {
        if (!terms.anySurvived()) {
            return Optional.of(
                    terms.failures() == 0
                            ? "No unit has run for any time, so there is nothing to fit."
                            : "Every unit had failed when it was first seen, so the lives could be any shorter."
                                    + " Inspect earlier.");
        }
        if (terms.failures() == 0) {
            return Optional.of("No unit failed, so there is no estimate."
                    + (knownShape().isPresent() ? "" : " A known Weibull shape (--shape) still gives a lower limit."));
        }
        if (knownShape().isPresent()) {
            return Optional.empty();
        }
        if (terms.allowOneAge()) {
            return Optional.of((terms.anyExact()
                            ? "All failures are at one age and no unit ran longer"
                            : "The inspections allow that all units fail at one age")
                    + ", so the shape cannot be estimated." + TRY_SHAPE);
        }
        return terms.lackTrend()
                ? Optional.of("The units found failed were no older than those found sound, so the shape cannot be"
                        + " estimated." + TRY_SHAPE)
                : Optional.empty();
    }
}
