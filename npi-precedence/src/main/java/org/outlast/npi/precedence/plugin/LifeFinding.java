package org.outlast.npi.precedence.plugin;

import org.outlast.core.data.Sample;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Question;
import org.outlast.core.report.Verdict;
import org.outlast.core.survival.NpiSurvival;

/** How long a group's next unit lasts, by its lower and upper survival. */
final class LifeFinding {
    private LifeFinding() {}

    static Finding of(String group, Sample sample, UnitOfTime unit) {
        NpiSurvival survival = NpiSurvival.of(sample);
        int step = sample.failures() == 0 ? sample.steps() - 1 : middleOrLastFailure(survival);
        // From just before the time, since the lower survival is 0 from a group's last time on.
        String chance = Phrases.between(survival.lowerAfter(step - 1), survival.upperAfter(step - 1));
        String age = unit.age(sample.time(step));
        String sentence = sample.time(step) == 0
                ? "The data say little of how long the next unit lasts: the failures, or all the times, are at 0."
                : "The chance that the next unit reaches " + age + " is " + chance + ReportVocabulary.NOT_LIMITS;
        return Finding.of(Question.LIFE, Verdict.ESTIMATE, ReportVocabulary.PRIORITY, sentence)
                .forGroup(group)
                .withHeadline(sample.time(step) == 0 ? "not known" : chance + " reach " + age)
                .withChart("survival");
    }

    private static int middleOrLastFailure(NpiSurvival survival) {
        Sample sample = survival.sample();
        int last = sample.stepAt(sample.timeOfFailure(sample.failures()));
        int step = 0;
        while (step < last && (survival.upperAfter(step) > 0.5 || sample.time(step) == 0)) {
            step++;
        }
        return step;
    }
}
