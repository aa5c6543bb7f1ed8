package org.outlast.exponential;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.outlast.exponential.FirstFailureLaw.Value;

/**
 * The least of many uniform values, given their sum, in a time that does not grow with their number.
 *
 * <p>Given the sum it makes no difference to tilt the values to a truncated exponential, so they are tilted until the sum
 * is their mean. The probability that all exceed x is then the density at that sum with the part below x removed, over
 * the density with nothing removed. Each is a Fourier integral with a bell-shaped integrand, which the trapezoid rule
 * sums to rounding error in 25 to 40 terms. This is not an asymptotic expansion, but it needs over 64 values for the
 * integrand to fall off fast enough. Distances are measured from the end of the interval that the values crowd towards.
 */
final class FourierMinimum implements TypeOneLaw.Minimum {
    /** The rule adds in the density this many standard deviations away, which is under exp(-46) of that sought. */
    private static final double PERIOD = 14;

    private static final double SMALLEST_WEIGHT = 1e-24;

    /** Any tilt is exact, and one this small still centres a billion values. Zero would give 0 / 0. */
    private static final double LEAST_TILT = 1e-6;

    /** One frequency: the tilt plus i times it, its weight, and 1 / (1 - exp(-rate)). */
    private record Term(Complex rate, Complex weight, Complex inverseMass) {}

    private final double count;
    private final boolean crowdsAtOne;
    private final List<Term> terms = new ArrayList<>();
    private final double totalWeight;

    /** Takes the number of values, their mean, and 1 minus their mean. */
    FourierMinimum(long values, double mean, double meanRoom) {
        count = (double) values;
        crowdsAtOne = meanRoom < mean;
        double distance = Math.min(mean, meanRoom);
        double tilt = tiltFor(distance);
        double spacing = 2 * Math.PI / (PERIOD * Math.sqrt(count * variance(tilt)));
        double atZero = -Math.expm1(-tilt) / tilt;
        double total = 0;
        for (double size = 1; size > SMALLEST_WEIGHT; ) {
            double frequency = terms.size() * spacing;
            Complex rate = Complex.ofCartesian(tilt, frequency);
            Complex mass = massWithin(rate, 1);
            Complex log = mass.divide(rate).divide(atZero).log().addImaginary(frequency * distance);
            // The negative frequencies are the conjugates, so every term but the first counts twice.
            Complex weight = log.multiply(count).exp().multiply(terms.isEmpty() ? 1 : 2);
            terms.add(new Term(rate, weight, Complex.ONE.divide(mass)));
            total += weight.getReal();
            size = weight.abs();
        }
        totalWeight = total;
    }

    @Override
    public Value at(double x, double room) {
        // No term is larger than the first.
        if (count * removed(terms.get(0), x, room).getReal() > 60) {
            return Value.AFTER;
        }
        double survival = 0;
        double density = 0;
        for (Term term : terms) {
            Complex removed = removed(term, x, room);
            Complex others = logOfOneMinus(removed).multiply(count - 1).exp().multiply(term.weight());
            Complex atEdge =
                    term.rate().multiply(crowdsAtOne ? -room : -x).exp().multiply(term.rate());
            survival += others.multiply(removed.subtractFrom(1)).getReal();
            density += others.multiply(atEdge).multiply(term.inverseMass()).getReal();
        }
        return new Value(survival / totalWeight, count * density / totalWeight);
    }

    /** Returns the share of one value's transform that comes from below x. */
    private Complex removed(Term term, double x, double room) {
        Complex share = massWithin(term.rate(), x).multiply(term.inverseMass());
        return crowdsAtOne ? share.multiply(term.rate().multiply(-room).exp()) : share;
    }

    /** Returns 1 - exp(-rate × length), without cancellation when it is small. */
    private static Complex massWithin(Complex rate, double length) {
        double real = -rate.getReal() * length;
        double angle = rate.getImaginary() * length;
        double halfSine = Math.sin(angle / 2);
        double size = Math.exp(real);
        return Complex.ofCartesian(2 * halfSine * halfSine * size - Math.expm1(real), size * Math.sin(angle));
    }

    /** Returns log(1 - z), without cancellation when z is small. */
    private static Complex logOfOneMinus(Complex z) {
        return Complex.ofCartesian(
                Math.log1p(Math.max(-1, z.norm() - 2 * z.getReal())) / 2,
                Math.atan2(-z.getImaginary(), 1 - z.getReal()));
    }

    private static double tiltFor(double mean) {
        if (mean >= mean(LEAST_TILT)) {
            return LEAST_TILT;
        }
        return new BrentSolver(1e-12, 0, 0).findRoot(tilt -> mean(tilt) / mean - 1, LEAST_TILT, 2 / mean);
    }

    private static double mean(double tilt) {
        return 1 / tilt - 1 / Math.expm1(tilt);
    }

    private static double variance(double tilt) {
        return tilt < 0.01 ? 1.0 / 12 : 1 / (tilt * tilt) - Math.pow(2 * Math.sinh(tilt / 2), -2);
    }
}
