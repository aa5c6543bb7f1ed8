package org.outlast.classical;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The exact Mann-Whitney distribution for one fixed group and another that grows a unit at a time.
 *
 * <p>The orders of k and s units with u inversions number the coefficient of q^u in the Gaussian binomial [k+s choose
 * s], which is the one for s - 1 times (1 - q^(k+s)) / (1 - q^s). That recurrence subtracts and is unstable in floating
 * point, so it runs on whole numbers. They are held as planes of 60-bit digits, which makes each step a few flat loops
 * without allocation. The counts are cumulative, and by symmetry only the lower half is kept.
 */
final class InversionCounts {
    private static final int BITS = 60;
    private static final long MASK = (1L << BITS) - 1;
    private static final double DIGIT = 0x1p-60;

    private final int fixed;
    private final List<long[]> planes = new ArrayList<>();

    /** Bytes would hold these, but make the loops four times as slow. */
    private final long[] carries;

    private long[] spare;
    private int grown;

    /** The number of all orders, {@link #scaled} like the counts. */
    private double total = 1;

    /** Starts with an empty second group, which may grow to {@code mostGrown} units. */
    InversionCounts(int fixed, int mostGrown) {
        this.fixed = fixed;
        int length = (int) ((long) fixed * mostGrown / 2 + 1);
        carries = new long[length];
        spare = new long[length];
        planes.add(new long[length]);
        planes.get(0)[0] = 1;
    }

    /** Returns the 8-byte words that such a distribution takes. */
    static double words(long fixed, long grown) {
        return (planesFor(fixed, grown) + 2.0) * (double) fixed * (double) grown / 2;
    }

    /** Returns a bound on the inner steps that growing to this size takes. */
    static double steps(long fixed, long grown) {
        return planesFor(fixed, grown) * (double) fixed * (double) grown * (double) (grown + 1) / 4;
    }

    private static int planesFor(long fixed, long grown) {
        double logOrders = LogGamma.value((double) (fixed + grown + 1))
                - LogGamma.value((double) (fixed + 1))
                - LogGamma.value((double) (grown + 1));
        return (int) ((logOrders / Math.log(2) + 1) / BITS) + 1;
    }

    /** Adds a unit to the second group. */
    void grow() {
        int oldDegree = fixed * grown;
        grown++;
        int half = fixed * grown / 2;
        while (planes.size() < planesFor(fixed, grown)) {
            planes.add(new long[spare.length]);
        }
        // No carry leaves the top plane, so the carries are all zero again for the next step.
        for (int p = 0; p < planes.size(); p++) {
            long[] old = planes.get(p);
            mirror(old, oldDegree, half);
            advance(old, spare, carries, grown, fixed + grown, half);
            planes.set(p, spare);
            spare = old;
        }
        total = scaled(half) + scaled(fixed * grown - 1 - half);
    }

    /** Fills a plane from its middle up to {@code last}. Digits may leave their range; the next carry mends that. */
    private static void mirror(long[] plane, int degree, int last) {
        int half = degree / 2;
        long all = plane[half] + (degree == 0 ? 0 : plane[degree - 1 - half]);
        for (int u = half + 1; u <= last; u++) {
            plane[u] = u < degree ? all - plane[degree - 1 - u] : all;
        }
    }

    /** Multiplies one plane by (1 - q^far) / (1 - q^near). */
    private static void advance(long[] old, long[] next, long[] carries, int near, int far, int last) {
        int head = Math.min(far, last + 1);
        for (int u = 0; u < head; u++) {
            long digit = old[u] + carries[u] + (u < near ? 0 : next[u - near]);
            next[u] = digit & MASK;
            carries[u] = digit >> BITS;
        }
        for (int u = head; u <= last; u++) {
            long digit = old[u] + carries[u] + next[u - near] - old[u - far];
            next[u] = digit & MASK;
            carries[u] = digit >> BITS;
        }
    }

    /** Returns the chance of at most this many inversions, to the precision of a double. */
    double atMost(long inversions) {
        long degree = (long) fixed * grown;
        if (inversions < 0 || inversions >= degree) {
            return inversions < 0 ? 0 : 1;
        }
        return inversions <= degree / 2
                ? scaled((int) inversions) / total
                : 1 - scaled((int) (degree - 1 - inversions)) / total;
    }

    /** Returns a count from its two leading digits, in units of the plane below the top, so that none overflows. */
    private double scaled(int inversions) {
        int p = planes.size() - 1;
        while (p > 0 && planes.get(p)[inversions] == 0) {
            p--;
        }
        double leading =
                (double) planes.get(p)[inversions] + (p == 0 ? 0 : DIGIT * (double) planes.get(p - 1)[inversions]);
        return Math.scalb(leading, BITS * (p + 2 - planes.size()));
    }
}
