package org.outlast.life.plugin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outlast.core.NotApplicableException;
import org.outlast.core.report.Phrases;
import org.outlast.life.Distribution;
import org.outlast.life.Estimate;
import org.outlast.life.LifeCurve;
import org.outlast.life.LifeData;
import org.outlast.life.LifeFit;
import org.outlast.life.LifeFitter;

/** A group, or one failure mode of it, with its fit or the reason why it has none. It keeps the limits that it was asked for. */
final class FittedUnits {
    final String group;
    final Optional<String> mode;
    final LifeData data;
    final LifeFitter fitter;
    final List<LifeFit> candidates;

    /** The lower limit from a known shape, if no unit failed. */
    final Optional<LifeCurve> bound;

    private final String name;
    private final Map<Double, Estimate> lives = new HashMap<>();
    private @Nullable LifeFit fit;
    private @Nullable Estimate shape;
    private String reason = "";

    /** Fits the units. They are named in sentences unless they are the only group as a whole. */
    FittedUnits(String group, boolean onlyGroup, Optional<String> mode, LifeData data, LifeFitter asked, boolean best) {
        this.group = group;
        this.mode = mode;
        this.data = data;
        String ofGroup = onlyGroup ? "" : Phrases.label("Group", group);
        name = mode.map(cause -> Phrases.label("Mode", cause) + (onlyGroup ? "" : " in " + ofGroup))
                .orElse(ofGroup);
        candidates = asked.candidates(data);
        fitter = best ? bestOf(candidates, asked) : asked;
        bound = fitter.zeroFailureBound(data);
        try {
            fit = fitter.fit(data);
        } catch (NotApplicableException e) {
            reason = mode.isPresent() && data.failures() == 0
                    ? "No failure is known to be of this mode, so it has no estimate."
                    : String.valueOf(e.getMessage());
        }
    }

    /**
     * Returns the fitter of the best candidate. Where the Weibull has no maximum, the exponential would win only for want of
     * a rival, so there is then no choice.
     */
    private static LifeFitter bestOf(List<LifeFit> candidates, LifeFitter otherwise) {
        boolean contest =
                candidates.size() > 1 && Double.isFinite(candidates.get(1).aicc());
        return contest ? otherwise.withDistribution(candidates.get(0).curve().distribution()) : otherwise;
    }

    boolean hasFit() {
        return fit != null;
    }

    LifeFit fit() {
        return Objects.requireNonNull(fit, reason);
    }

    /** Returns why there is no fit. */
    String reason() {
        return reason;
    }

    Distribution distribution() {
        return fitter.distribution();
    }

    /** Returns the group and mode in words; empty for the only group as a whole. */
    String name() {
        return name;
    }

    /** Returns a sentence about these units, with their name before it if they need one. */
    String named(String sentence) {
        return EstimateWording.named(name, sentence);
    }

    Estimate life(double fraction) {
        return lives.computeIfAbsent(fraction, fit()::life);
    }

    Estimate b10() {
        return life(0.1);
    }

    Estimate shape() {
        if (shape == null) {
            shape = fit().shape();
        }
        return shape;
    }
}
