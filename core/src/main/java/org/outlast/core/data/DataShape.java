package org.outlast.core.data;

/** What a dataset may hold beyond exact and right-censored times. Later releases may add shapes. */
public enum DataShape {
    /** Failures known only to lie between two ages, as when units are inspected. Left censoring is one case. */
    INTERVALS("failures known only to lie in an interval"),
    /** Units first watched at an age above 0, so that those which failed younger were never seen. */
    LATE_ENTRY("units that entered late");

    private final String description;

    DataShape(String description) {
        this.description = description;
    }

    /** Returns the shape in words that can follow "the data have". */
    public String description() {
        return description;
    }
}
