package org.outlast.life.plugin;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.life.Distribution;
import org.outlast.life.Estimate;
import org.outlast.life.LifeCurve;
import org.outlast.life.LifeFit;

/** The warnings about one fit. */
record FitCaveats(FittedUnits units, EstimateWording words) {
    /** Candidates within this much AICc fit alike. */
    private static final double ALIKE = 4;

    /** A candidate that is this much AICc ahead fits far better. */
    static final double FAR_BETTER = 6;

    private static final double DISAGREEMENT = Math.log(1.5);
    private static final int FEW_FAILURES = 5;

    /** Returns the warnings that bear on the lives at these percentages. */
    List<Notice> about(List<Double> percents) {
        return Stream.of(beyondData(percents), disagreement(percents), betterFit(), fewFailures())
                .flatMap(Optional::stream)
                .toList();
    }

    private boolean isBeyond(double life) {
        return life > units.data.longestTime() || life < units.data.firstEntry();
    }

    private Optional<Notice> beyondData(List<Double> percents) {
        List<String> beyond = percents.stream()
                .filter(percent -> isBeyond(units.fit().curve().life(percent / 100)))
                .map(FitCaveats::bLife)
                .toList();
        if (beyond.isEmpty()) {
            return Optional.empty();
        }
        String span = units.data.firstEntry() > 0
                ? "run from " + words.exactAge(units.data.firstEntry()) + " to "
                : "end at ";
        return warning(
                "beyond-data",
                Phrases.list(beyond) + (beyond.size() == 1 ? " lies" : " lie") + " beyond the data, which " + span
                        + words.exactAge(units.data.longestTime()) + ". The limits hold only if the "
                        + EstimateWording.name(units.distribution()) + " still fits there.");
    }

    private Optional<Notice> disagreement(List<Double> percents) {
        if (units.fitter.knownShape().isPresent()) {
            return Optional.empty();
        }
        double widest = DISAGREEMENT;
        String sentence = "";
        for (LifeFit other : units.candidates) {
            LifeCurve curve = other.curve();
            if (curve.distribution() == Distribution.EXPONENTIAL
                    || Math.abs(other.logLikelihood() - units.fit().logLikelihood()) > ALIKE / 2) {
                continue;
            }
            for (double percent : percents) {
                Estimate own = units.life(percent / 100);
                double life = curve.life(percent / 100);
                double gap = Math.abs(Math.log(life / own.value()));
                if (gap > widest && (isBeyond(own.value()) || life < own.lower() || life > own.upper())) {
                    widest = gap;
                    sentence = "The " + EstimateWording.name(curve.distribution()) + " fits about as well, but puts "
                            + bLife(percent) + " at " + words.age(life) + ", not "
                            + EstimateWording.rounded(own.value())
                            + ". The data cannot say which is right.";
                }
            }
        }
        return sentence.isEmpty() ? Optional.empty() : warning("candidates-disagree", sentence);
    }

    Optional<Notice> betterFit() {
        boolean shapeGiven = units.distribution() == Distribution.WEIBULL
                && units.fitter.knownShape().isPresent();
        return betterFit(units.name(), units.fit(), units.candidates, shapeGiven, words);
    }

    /** Warns if the first of the candidates is far ahead of a fit. */
    static Optional<Notice> betterFit(
            String name, LifeFit fit, List<LifeFit> candidates, boolean shapeGiven, EstimateWording words) {
        double lead = candidates.isEmpty() ? 0 : fit.aicc() - candidates.get(0).aicc();
        if (!(lead > FAR_BETTER && Double.isFinite(lead))) {
            return Optional.empty();
        }
        LifeCurve best = candidates.get(0).curve();
        String sentence = "The " + EstimateWording.name(best.distribution()) + (shapeGiven ? " with its own shape" : "")
                + " fits far better (AICc lower by " + EstimateWording.rounded(lead, 2) + ") and puts B10 at "
                + words.age(best.life(0.1)) + ". "
                + (shapeGiven
                        ? "Check --shape."
                        : "Try --distribution " + EstimateWording.key(best.distribution()) + ".");
        return Optional.of(Notice.warning("better-fit", EstimateWording.named(name, sentence)));
    }

    private Optional<Notice> fewFailures() {
        return units.data.failures() < FEW_FAILURES && units.fitter.knownShape().isEmpty()
                ? warning(
                        "few-failures",
                        "With only " + Phrases.count(units.data.failures(), "failure")
                                + " the limits are too narrow. A known Weibull shape (--shape) would help.")
                : Optional.empty();
    }

    private Optional<Notice> warning(String code, String sentence) {
        return Optional.of(Notice.warning(code, units.named(sentence)));
    }

    static String bLife(double percent) {
        return "B" + Phrases.time(percent);
    }
}
