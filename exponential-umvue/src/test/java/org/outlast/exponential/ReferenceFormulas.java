package org.outlast.exponential;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The estimate from the paper's alternating sums, in arithmetic that they cannot exhaust.
 *
 * <p>Each term of V(u - dw/n, t - w/n) is a multiple of (1 - w/E)^(d-1), with E = n(u - jt)/(d - j). So every plan's law
 * is a signed mixture of power laws, and the estimate is a double sum of the paper's series.
 */
final class ReferenceFormulas {
    /** A test's statistics. The total is the time on test under type2, and the sum of the failure times under type1. */
    record Case(Plan plan, long units, long failures, double time, double total) {
        LifeTest test() {
            return switch (plan) {
                case TYPE2 -> LifeTest.type2(units, failures, total);
                case TYPE2_REPLACE -> LifeTest.type2Replace(units, failures, time);
                case TYPE1_REPLACE -> LifeTest.type1Replace(units, failures, time);
                case TYPE1 -> LifeTest.type1(units, failures, time, total);
            };
        }
    }

    private record Part(BigFraction weight, BigFraction end, long power) {}

    private record LongPart(BigDecimal weight, BigDecimal end, long power) {}

    private ReferenceFormulas() {}

    /** In exact rational arithmetic, for a few failures. */
    static double exact(Case x, Case y) {
        BigFraction sum = BigFraction.ZERO;
        for (Part first : parts(x)) {
            for (Part second : parts(y)) {
                BigFraction series = second.end().compareTo(first.end()) <= 0
                        ? series(first.power(), second.power(), second.end().divide(first.end()))
                        : BigFraction.ONE.subtract(series(
                                second.power(), first.power(), first.end().divide(second.end())));
                sum = sum.add(series.multiply(first.weight()).multiply(second.weight()));
            }
        }
        return decimal(sum, MathContext.DECIMAL128).doubleValue();
    }

    /** The series after (4). */
    static BigFraction series(long p, long q, BigFraction z) {
        BigFraction sum = BigFraction.ZERO;
        BigFraction term = BigFraction.ONE;
        for (long i = 0; i <= p; i++) {
            sum = sum.add(term);
            term = term.multiply(z).multiply(BigFraction.of(i - p, q + i + 1));
        }
        return sum;
    }

    private static List<Part> parts(Case test) {
        BigFraction time = BigFraction.from(test.time());
        BigFraction total = BigFraction.from(test.total());
        long d = test.failures();
        if (test.plan() != Plan.TYPE1 || d == 0) {
            BigFraction end = test.plan() == Plan.TYPE2 ? total : time.multiply(test.units());
            return List.of(new Part(BigFraction.ONE, end, test.plan().isTypeOne() ? d : d - 1));
        }
        List<Part> parts = new ArrayList<>();
        BigFraction binomial = BigFraction.ONE;
        BigFraction whole = BigFraction.ZERO;
        for (long j = 0; total.subtract(time.multiply(j)).signum() > 0; j++) {
            BigFraction left = total.subtract(time.multiply(j));
            BigFraction weight = binomial.multiply(left.pow((int) d - 1));
            parts.add(new Part(weight, left.multiply(test.units()).divide(d - j), d - 1));
            whole = whole.add(weight);
            binomial = binomial.multiply(BigFraction.of(j - d, j + 1));
        }
        BigFraction divisor = whole;
        return parts.stream()
                .map(part -> new Part(part.weight().divide(divisor), part.end(), part.power()))
                .toList();
    }

    /** With this many digits, for many failures. Terms are dropped once they are too small to matter. */
    static double precise(Case x, Case y, int digits) {
        MathContext context = new MathContext(digits);
        BigDecimal sum = BigDecimal.ZERO;
        List<LongPart> ofY = longParts(y, context);
        for (LongPart first : longParts(x, context)) {
            for (LongPart second : ofY) {
                BigDecimal series = second.end().compareTo(first.end()) <= 0
                        ? series(first, second, context)
                        : BigDecimal.ONE.subtract(series(second, first, context));
                sum = sum.add(series.multiply(first.weight()).multiply(second.weight(), context), context);
            }
        }
        return sum.doubleValue();
    }

    private static BigDecimal series(LongPart far, LongPart near, MathContext context) {
        BigDecimal z = near.end().divide(far.end(), context);
        if (near.power() == 0) {
            return BigDecimal.ONE.subtract(z).pow((int) far.power(), context);
        }
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal term = BigDecimal.ONE;
        for (long i = 0; term.signum() != 0 && exponent(term) > -context.getPrecision(); i++) {
            sum = sum.add(term, context);
            term = term.multiply(z)
                    .multiply(BigDecimal.valueOf(i - far.power()))
                    .divide(BigDecimal.valueOf(near.power() + i + 1), context);
        }
        return sum;
    }

    private static List<LongPart> longParts(Case test, MathContext context) {
        long d = test.failures();
        if (test.plan() != Plan.TYPE1) {
            Part only = parts(test).get(0);
            return List.of(new LongPart(BigDecimal.ONE, decimal(only.end(), context), only.power()));
        }
        BigDecimal total = new BigDecimal(test.total());
        List<LongPart> parts = new ArrayList<>();
        BigDecimal binomial = BigDecimal.ONE;
        BigDecimal whole = BigDecimal.ZERO;
        BigDecimal left = total;
        int largest = 0;
        for (long j = 0; left.signum() > 0; j++) {
            BigDecimal weight = binomial.multiply(left.divide(total, context).pow((int) d - 1, context), context);
            if (j > 0 && exponent(weight) < exponent(whole) - 20) {
                break;
            }
            BigDecimal end = left.multiply(BigDecimal.valueOf(test.units())).divide(BigDecimal.valueOf(d - j), context);
            parts.add(new LongPart(weight, end, d - 1));
            whole = whole.add(weight, context);
            largest = Math.max(largest, exponent(weight));
            binomial = binomial.multiply(BigDecimal.valueOf(j - d)).divide(BigDecimal.valueOf(j + 1), context);
            left = left.subtract(new BigDecimal(test.time()));
        }
        if (largest - exponent(whole) > context.getPrecision() - 20) {
            throw new IllegalArgumentException("Too few digits for " + test);
        }
        BigDecimal divisor = whole;
        return parts.stream()
                .map(part -> new LongPart(part.weight().divide(divisor, context), part.end(), part.power()))
                .toList();
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale();
    }

    private static BigDecimal decimal(BigFraction value, MathContext context) {
        return new BigDecimal(value.getNumerator()).divide(new BigDecimal(value.getDenominator()), context);
    }
}
