package org.outlast.masked;

/** A model's running state in one pass over the rows, in order of time, for all populations at once. */
interface UnreliabilitySweep {
    /** Takes in all the rows of the next time. */
    void step(int from, int to);

    /** Evaluates a population at a time that is at or after the last step, and before the next. */
    Unreliability at(int population, double time);
}
