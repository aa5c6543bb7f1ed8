package org.outlast.life;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.outlast.core.NotApplicableException;
import org.outlast.life.likelihood.LinearForm;

/** A fit to groups tested at several stresses, in which mu is linear in a law's x and sigma is the same at all. */
public final class AcceleratedLife {
    private final StressLaw law;
    private final LifeFitter fitter;
    private final List<LifeData> groups;
    private final SharedShapeModel model;

    /** The model's own x is the law's less the middle, over the range. */
    private final double middle;

    private final double range;

    private AcceleratedLife(SortedMap<Double, LifeData> byStress, StressLaw law, LifeFitter fitter) {
        this.law = law;
        this.fitter = fitter;
        groups = List.copyOf(byStress.values());
        double[] x = byStress.keySet().stream().mapToDouble(law::x).toArray();
        middle = x[0] / 2 + x[x.length - 1] / 2;
        range = Math.abs(x[x.length - 1] - x[0]);
        model = SharedShapeModel.line(
                groups, Arrays.stream(x).map(value -> (value - middle) / range).toArray(), fitter);
    }

    /**
     * Fits the law. Groups without failures count too.
     *
     * @throws NotApplicableException saying why and what to try, if fewer than two stresses have failures or the
     *     likelihood has no maximum
     */
    public static AcceleratedLife fit(Map<Double, LifeData> byStress, StressLaw law, LifeFitter fitter) {
        if (byStress.values().stream().filter(group -> group.failures() > 0).count() < 2) {
            throw new NotApplicableException("The effect of stress needs failures at two or more stresses."
                    + " Run the test longer, or add a higher stress.");
        }
        AcceleratedLife fitted = new AcceleratedLife(new TreeMap<>(byStress), law, fitter);
        if (!fitted.model.maximum().converged()) {
            throw new NotApplicableException("The failures are too few or too alike to estimate the law."
                    + (fitter.knownShape().isPresent() ? "" : " If the Weibull shape is known, give it with --shape."));
        }
        return fitted;
    }

    /** Returns the life distribution at a stress, with limits that allow for the error of the whole model. */
    public LifeFit at(double stress) {
        return withA(model.a().plus((law.x(stress) - middle) / range, model.slope()));
    }

    private LifeFit withA(LinearForm a) {
        long units = groups.stream().mapToLong(LifeData::units).sum();
        return new LifeFit(fitter, model.maximum(), a, model.b(), model.centre(), units);
    }

    /** Returns the change in mu for each unit of the law's x: for Arrhenius, the activation energy in eV. */
    public Estimate slope() {
        return withA(model.a()).ratio(model.slope(), model.b()).map(value -> value / range);
    }

    /** Returns how many times as long a unit lasts at the stress of use as at another. */
    public Estimate accelerationFactor(double stress, double use) {
        double gap = law.x(use) - law.x(stress);
        return gap == 0 ? new Estimate(1, 1, 1) : slope().map(slope -> Math.exp(slope * gap));
    }

    /** Returns the test that the stresses share a sigma, among those with a fit of their own; empty if there is none. */
    public Optional<LikelihoodRatio> oneSigma() {
        return GroupTests.of(groups, fitter).flatMap(GroupTests::oneShape);
    }

    /** Returns the test of the law against a free mu at each stress, with one sigma; empty if there is none. */
    public Optional<LikelihoodRatio> lawFits() {
        if (groups.size() < 3) {
            return Optional.empty();
        }
        // A stress with no failures is fitted perfectly by a large enough mu, and adds nothing to the log-likelihood.
        List<LifeData> failing = groups.stream()
                .filter(group -> group.failures() > 0 && group.terms().anySurvived())
                .toList();
        double b = model.maximum().valueOf(model.b());
        if (fitter.knownShape().isEmpty()) {
            if (failing.stream().allMatch(group -> group.terms().allowOneAge())) {
                return Optional.empty();
            }
            b = GroupTests.commonShape(failing, fitter, b / 2, b * 1e3);
        }
        return Optional.of(LikelihoodRatio.between(
                model.maximum().logLikelihood(), GroupTests.withOneShape(failing, fitter, b), groups.size() - 2));
    }
}
