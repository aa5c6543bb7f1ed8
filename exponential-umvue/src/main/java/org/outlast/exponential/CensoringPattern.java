package org.outlast.exponential;

import java.util.OptionalDouble;
import org.outlast.core.data.Sample;

/**
 * Where a sample's censored units lie, which is all that it shows of its plan.
 *
 * @param first the earliest time with a censored unit, if any
 * @param firstApart the earliest time with a censored unit and no failure, if any
 * @param end the latest time of any unit
 */
record CensoringPattern(OptionalDouble first, OptionalDouble firstApart, double end) {
    static CensoringPattern of(Sample sample) {
        OptionalDouble first = OptionalDouble.empty();
        OptionalDouble apart = OptionalDouble.empty();
        for (int step = 0; step < sample.steps() && apart.isEmpty(); step++) {
            if (first.isEmpty() && sample.censored(step) > 0) {
                first = OptionalDouble.of(sample.time(step));
            }
            if (sample.failures(step) == 0) {
                apart = OptionalDouble.of(sample.time(step));
            }
        }
        return new CensoringPattern(first, apart, sample.time(sample.steps() - 1));
    }

    /** Says whether no unit was censored before the end. */
    boolean onlyAtEnd() {
        return first.orElse(end) == end;
    }
}
