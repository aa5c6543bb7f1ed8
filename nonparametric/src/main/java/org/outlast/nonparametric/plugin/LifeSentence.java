package org.outlast.nonparametric.plugin;

import org.outlast.core.data.UnitOfTime;
import org.outlast.core.report.Phrases;
import org.outlast.core.survival.Bounds;
import org.outlast.nonparametric.SurvivalCurve;

/**
 * How long one group lasts, read from its curve: the median if half have failed, else the share that has.
 *
 * @param text the whole sentence
 * @param headline the same in a few words
 */
record LifeSentence(String text, String headline) {
    static LifeSentence of(SurvivalCurve curve, UnitOfTime unit, double confidence) {
        String level = Phrases.percent(confidence);
        SurvivalCurve.Median median = curve.median();
        LifeSentence plain = Double.isFinite(median.time())
                ? median(median, unit, level)
                : curve.steps() > 0
                        ? shareFailed(curve.step(curve.steps() - 1), unit, level)
                        : noFailure(curve, unit, level);
        return curve.start() == 0
                ? plain
                : new LifeSentence(
                        "Of those that reach " + unit.age(curve.start()) + ", "
                                + Character.toLowerCase(plain.text.charAt(0)) + plain.text.substring(1),
                        plain.headline + ", from " + unit.age(curve.start()));
    }

    private static LifeSentence median(SurvivalCurve.Median median, UnitOfTime unit, String level) {
        String limits = median.limits()
                .filter(bounds -> bounds.lower() > 0 || Double.isFinite(bounds.upper()))
                .map(bounds -> " (" + level + ": " + Phrases.time(bounds.lower())
                        + (Double.isFinite(bounds.upper()) ? " to " + Phrases.time(bounds.upper()) : " or later") + ")")
                .orElse("");
        if (median.earliest() < median.time()) {
            String span = Phrases.time(median.earliest()) + " to " + unit.time(median.time());
            return new LifeSentence(
                    "Half have failed at an age from " + span + limits + "; the inspections do not say just when.",
                    "median " + span);
        }
        return new LifeSentence(
                "Half fail by " + unit.age(median.time()) + limits + ".", "median " + unit.time(median.time()));
    }

    private static LifeSentence shareFailed(SurvivalCurve.Point last, UnitOfTime unit, String level) {
        String share = Phrases.percent(1 - last.survival()) + " fail by " + unit.age(last.time());
        String limits = last.limits()
                .map(Bounds::complement)
                .map(bounds -> " (" + level + ": " + Phrases.percent(bounds.lower()) + " to "
                        + Phrases.percent(bounds.upper()) + ")")
                .orElse("");
        return new LifeSentence(share + limits + ". Too few have failed to give a median life.", share);
    }

    private static LifeSentence noFailure(SurvivalCurve curve, UnitOfTime unit, String level) {
        // The last age may rest on one unit; half of the censoring times say more.
        double[] censored = curve.censoringTimes();
        double age = censored.length > 0 ? censored[(censored.length - 1) / 2] : curve.end();
        String limit = curve.at(age)
                .flatMap(SurvivalCurve.Point::limits)
                .map(bounds -> ", so at most " + Phrases.percent(1 - bounds.lower()) + " fail by " + unit.age(age)
                        + " (the upper " + level + " limit)")
                .orElse(" by " + unit.age(curve.end()));
        return new LifeSentence(
                "None has failed" + limit + ". The data do not say how much longer they last.", "no failures");
    }
}
