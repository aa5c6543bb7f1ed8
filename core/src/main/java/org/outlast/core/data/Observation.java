package org.outlast.core.data;

/** What is known of a unit's life. */
public enum Observation {
    /** It failed at a known age. */
    EXACT,
    /** It was still running when last seen. */
    RIGHT_CENSORED,
    /** It had failed when first inspected. */
    LEFT_CENSORED,
    /** It failed between two inspections. */
    INTERVAL_CENSORED
}
