package org.outlast.life;

import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Phrases;

/** The checks of arguments that the public types share. */
final class ArgumentChecks {
    private ArgumentChecks() {}

    static double positive(double value, String what) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            throw new InvalidInputException(what + " must be finite and above 0, not " + Phrases.time(value) + ".");
        }
        return value;
    }

    static double fraction(double value, String what) {
        if (!(value > 0 && value < 1)) {
            throw new InvalidInputException(what + " must be between 0 and 1, not " + Phrases.time(value) + ".");
        }
        return value;
    }
}
