package org.outlast.exponential;

import java.math.BigDecimal;

/**
 * The distribution, given a test's sufficient statistics, of its units times its first failure time; or times its stop
 * time, if none failed. Bartoszewicz's estimator is the probability that Y's is at most X's.
 */
sealed interface FirstFailureLaw permits PowerLaw, TypeOneLaw {
    /** The probability of exceeding a point, and the density there. */
    record Value(double survival, double density) {
        static final Value BEFORE = new Value(1, 0);
        static final Value AFTER = new Value(0, 0);
    }

    /** Returns the largest possible value. */
    BigDecimal end();

    /**
     * Evaluates a continuous distribution at a fraction of its end, with the density per unit of that fraction. The rest
     * is 1 minus the fraction: the mass may lie within 1e-16 of either end, so neither is derived from the other.
     */
    Value at(double fraction, double rest);

    /** Says whether all the mass is at the end. */
    boolean isPoint();

    static FirstFailureLaw of(LifeTest test) {
        return switch (test.plan().orElseThrow()) {
            case TYPE2, TYPE2_REPLACE -> new PowerLaw(test.totalTime(), test.failures() - 1);
            case TYPE1_REPLACE -> new PowerLaw(test.totalTime(), test.failures());
            case TYPE1 -> TypeOneLaw.of(test);
        };
    }
}
