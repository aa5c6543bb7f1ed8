package org.outlast.life;

/** How confidence limits are made. */
public enum LimitMethod {
    /** From the profile likelihood. */
    LIKELIHOOD,
    /** From standard errors: of the log of a life or shape, and of the standardised time for a reliability. */
    WALD
}
