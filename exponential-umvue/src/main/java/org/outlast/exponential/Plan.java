package org.outlast.exponential;

import java.util.Locale;

/** When a life test stops, and whether it replaces the units that fail. */
public enum Plan {
    /** Stops at a set number of failures, without replacement. Complete and progressively censored data are of this kind. */
    TYPE2,
    /** Stops at a set number of failures, and replaces each failed unit at once. */
    TYPE2_REPLACE,
    /** Stops at a set time, and replaces each failed unit at once. */
    TYPE1_REPLACE,
    /** Stops at a set time, without replacement. */
    TYPE1;

    /** Says whether the test stops at a set time, and not at a set number of failures. */
    boolean isTypeOne() {
        return this == TYPE1 || this == TYPE1_REPLACE;
    }

    /** Says whether failed units are replaced. */
    boolean replaces() {
        return this == TYPE2_REPLACE || this == TYPE1_REPLACE;
    }

    /** Returns the word that options and reports use, such as {@code type1-replace}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
