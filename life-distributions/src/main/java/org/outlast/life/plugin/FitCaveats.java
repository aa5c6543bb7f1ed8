package org.outlast.life.plugin;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.life.Distribution;
import org.outlast.life.Estimate;
import org.outlast.life.LackOfFit;
import org.outlast.life.LifeCurve;
import org.outlast.life.LifeFit;

/** The warnings about one fit. */
record FitCaveats(FittedUnits units, EstimateWording words) {
    /** Candidates within this much AICc fit alike. */
    private static final double ALIKE = 4;

    /** A candidate that is this much AICc ahead fits far better. */
    private static final double FAR_BETTER = 6;

    private static final double DISAGREEMENT = Math.log(1.5);

    /** With fewer failures than this, 95% limits cover under 90% of the time. */
    static final int VERY_FEW_FAILURES = 5;

    /** With fewer than this they cover up to 93%, and a 5% test of groups may err twice as often. */
    static final int FEW_FAILURES = 15;

    private static final double POOR_FIT = 0.01;

    /** A deviance under this for each failure is a failure rate within about 10%, which no plot would show. */
    private static final double SLIGHT_DEVIANCE = 0.01;

    /** Returns the warnings that bear on the lives at these percentages. */
    List<Notice> about(List<Double> percents) {
        return Stream.of(beyondData(percents), disagreement(percents), fewFailures())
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

    /** Asks for the lead in likelihood too, since with few units the AICc favours the exponential for its size alone. */
    static boolean isFarBetter(LifeFit other, LifeFit fit) {
        return Double.isFinite(fit.aicc())
                && fit.aicc() - other.aicc() > FAR_BETTER
                && 2 * (other.logLikelihood() - fit.logLikelihood()) > FAR_BETTER;
    }

    /** Warns if the first of the candidates is far ahead of a fit. */
    static Optional<Notice> betterFit(
            String name, LifeFit fit, List<LifeFit> candidates, boolean shapeGiven, EstimateWording words) {
        if (candidates.isEmpty() || !isFarBetter(candidates.get(0), fit)) {
            return Optional.empty();
        }
        double lead = fit.aicc() - candidates.get(0).aicc();
        LifeCurve best = candidates.get(0).curve();
        String sentence = "The " + EstimateWording.name(best.distribution()) + (shapeGiven ? " with its own shape" : "")
                + " fits far better (AICc lower by " + EstimateWording.rounded(lead, 2) + ") and puts B10 at "
                + words.age(best.life(0.1)) + ". "
                + (shapeGiven
                        ? "Check --shape."
                        : "Try --distribution " + EstimateWording.key(best.distribution()) + ".");
        return Optional.of(Notice.warning("better-fit", EstimateWording.named(name, sentence)));
    }

    /** Warns of a better distribution, or else of a poor fit that no other would mend. */
    Optional<Notice> misfit() {
        return betterFit()
                .or(
                        () -> LackOfFit.of(units.data, units.fit().curve())
                                .filter(check -> check.pValue() < POOR_FIT
                                        && check.deviance() > SLIGHT_DEVIANCE * units.data.failures())
                                .flatMap(
                                        check -> warning(
                                                "poor-fit",
                                                "The " + EstimateWording.name(units.distribution()) + " fits poorly ("
                                                        + Phrases.pValue(check.pValue()) + "): from "
                                                        + EstimateWording.rounded(
                                                                check.worst().from(), 4)
                                                        + " to "
                                                        + words.unit()
                                                                .after(EstimateWording.rounded(
                                                                        check.worst()
                                                                                .to(),
                                                                        4))
                                                        + " it expects "
                                                        + Phrases.count(
                                                                Math.round(check.worst()
                                                                        .expected()),
                                                                "failure") + ", not "
                                                        + Phrases.count(Math.round(
                                                                check.worst().observed()))
                                                        + ". Look for a mix of batches or modes; survival-curve assumes no distribution.")));
    }

    private Optional<Notice> fewFailures() {
        return units.data.failures() < VERY_FEW_FAILURES
                        && units.fitter.knownShape().isEmpty()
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
