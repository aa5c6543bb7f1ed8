package org.outlast.npi.precedence.plugin;

import org.outlast.core.report.Field;
import org.outlast.core.report.Phrases;
import org.outlast.core.survival.Bounds;

/** The columns and phrases that the sections share. */
final class ReportVocabulary {
    static final Field TIME = Field.time("time", "Time");
    static final Field GROUP = Field.text("group", "Group");
    static final Field LOWER = Field.probability("lower", "Lower");
    static final Field UPPER = Field.probability("upper", "Upper");

    private ReportVocabulary() {}

    static String between(Bounds bounds) {
        return Phrases.between(bounds.lower(), bounds.upper());
    }

    /** Opens a summary with the stopping time, if an option set one. The sentence comes in lower case. */
    static String opening(PrecedenceRequest request, String sentence) {
        return request.stopTime()
                .map(time -> "With the test stopped at time " + Phrases.time(time) + ", " + sentence)
                .orElse(Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1));
    }
}
