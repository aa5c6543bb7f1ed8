package org.outlast.npi.precedence.plugin;

import org.outlast.core.report.Field;
import org.outlast.core.report.Phrases;
import org.outlast.core.survival.Bounds;

/** The columns and phrases that the sections share. */
final class ReportVocabulary {
    /** NPI's bounds have no error rate, so any test or fit leads before them. */
    static final int PRIORITY = 10;

    /** Follows any claim that the bounds favour a group. */
    static final String NO_PROOF =
            "no proof that the groups differ, since chance alone often favours one of identical designs.";

    /** Follows bounds in an answer, where the ranges around them are confidence limits. */
    static final String NOT_LIMITS = " (bounds from these data, not confidence limits).";

    /** Follows the bounds in an answer that names another group. */
    static final String DISSENT = "That points the other way, as it can when the groups' survival curves cross.";

    static final Field GROUP = Field.text("group", "Group");
    static final Field LOWER = Field.probability("lower", "Lower");
    static final Field UPPER = Field.probability("upper", "Upper");

    private ReportVocabulary() {}

    static Field time(PrecedenceRequest request) {
        return Field.time("time", request.unit().label("Time"));
    }

    static String between(Bounds bounds) {
        return Phrases.between(bounds.lower(), bounds.upper());
    }

    /** Opens a summary with the stopping time, if an option set one. The sentence comes in lower case. */
    static String opening(PrecedenceRequest request, String sentence) {
        return request.stopTime()
                .map(time -> "With the test stopped at " + request.unit().age(time) + ", " + sentence)
                .orElse(Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1));
    }
}
