package org.outlast.exponential;

import java.math.BigDecimal;

/** The distribution with survival (1 - w / end)^power. Power 0 is a point mass at the end. */
record PowerLaw(BigDecimal end, long power) implements FirstFailureLaw {
    @Override
    public Value at(double fraction, double rest) {
        if (rest <= 0) {
            return Value.AFTER;
        }
        double survival = Math.exp(power * (fraction < 0.5 ? Math.log1p(-fraction) : Math.log(rest)));
        return new Value(survival, power * survival / rest);
    }

    @Override
    public boolean isPoint() {
        return power == 0;
    }
}
