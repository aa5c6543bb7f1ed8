package org.outlast.classical;

import org.apache.commons.numbers.core.DD;

/**
 * The null distribution of the most X failures in a row before Y's r-th, exact at every size.
 *
 * <p>By inclusion and exclusion, P(run &ge; d) is the sum over j &ge; 1 of (-1)^(j+1) C(r, j) C(nx+ny-jd, ny) / C(nx+ny,
 * ny). Call its first term t. The gaps are negatively associated, so the j-th term is at most t^j / j! and the sum at
 * least 1 - exp(-t). Either t is over 30 and the sum is 1 to 13 digits, or at most 13 of double-double's 31 digits
 * cancel.
 */
final class LongestRun {
    private static final double CERTAIN = 30;
    private static final double UNDERFLOW = 1e-305;

    private final LifeTestPlan plan;

    /** For a small test, the chance that an order opens with each number of X; every tail reuses them. Otherwise empty. */
    private final DD[] openings;

    LongestRun(LifeTestPlan plan) {
        this.plan = plan;
        openings = new DD[SmallPlanTails.covers(plan) ? (int) plan.nx() + 1 : 0];
        for (int run = 0; run < openings.length; run++) {
            openings[run] = run == 0 ? DD.ONE : timesChanceOfRun(openings[run - 1], plan.nx() - run + 1, 1);
        }
    }

    double atLeast(long length) {
        if (length <= 0) {
            return 1;
        }
        DD sum = DD.ZERO;
        DD term = DD.ONE;
        DD gaps = DD.ONE;
        for (long j = 1; j <= Math.min(plan.r(), plan.nx() / length); j++) {
            if (openings.length > 0) {
                gaps = gaps.multiply((double) (plan.r() - j + 1)).divide((double) j);
                term = gaps.multiply(openings[(int) (j * length)]);
            } else {
                term = timesChanceOfRun(
                        term.multiply((double) (plan.r() - j + 1)).divide((double) j),
                        plan.nx() - (j - 1) * length,
                        length);
            }
            if (j == 1 && term.hi() > CERTAIN) {
                return 1;
            }
            sum = j % 2 == 1 ? sum.add(term) : sum.subtract(term);
            if (term.hi() <= PrecedingCount.NEGLIGIBLE * Math.min(1, Math.abs(sum.hi()))) {
                break;
            }
        }
        return sum.doubleValue();
    }

    /** Multiplies by the chance that an order of so many X and all of Y opens with this run, in its shorter form. */
    private DD timesChanceOfRun(DD start, long xLeft, long length) {
        long units = xLeft + plan.ny();
        long factors = Math.min(length, plan.ny());
        long avoided = Math.max(length, plan.ny());
        DD product = start;
        for (long i = 0; i < factors; i++) {
            product = product.multiply((double) (units - avoided - i)).divide((double) (units - i));
            if (product.hi() < UNDERFLOW) {
                return DD.ZERO;
            }
        }
        return product;
    }
}
