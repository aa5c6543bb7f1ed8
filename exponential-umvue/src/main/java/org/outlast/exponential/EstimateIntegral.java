package org.outlast.exponential;

import java.math.BigDecimal;
import org.outlast.exponential.FirstFailureLaw.Value;

/**
 * The integral of X's survival against Y's density, the paper's (2), by adaptive Gauss-Legendre quadrature.
 *
 * <p>The mass may lie in a sliver that no node meets, so two rules that agree prove nothing. A panel is instead accepted
 * when its nodes reproduce three integrals that are known exactly: those of each density, and that of the density of the
 * smaller of the two variables, of which the integral sought is one part.
 */
final class EstimateIntegral {
    private static final double PANEL_TOLERANCE = 1e-12;

    /** A panel's integral lies in a box whose sides are the falls of the two survivals. One this small needs no nodes. */
    private static final double SMALLEST_BOX = 1e-15;

    /** The positive nodes of the 12-point rule on [-1, 1] and their weights: Abramowitz and Stegun, Table 25.4. */
    private static final double[] NODES = {
        0.1252334085114689, 0.3678314989981802, 0.5873179542866175,
        0.7699026741943047, 0.9041172563704749, 0.9815606342467192
    };

    private static final double[] WEIGHTS = {
        0.2491470458134028, 0.2334925365383548, 0.2031674267230659,
        0.1600783285433462, 0.1069393259953184, 0.04717533638651183
    };

    /** A law on the range that both share, which is a part of its own, with the remainder beyond. */
    private record Scaled(FirstFailureLaw law, double part, double remainder) {
        static Scaled of(FirstFailureLaw law, BigDecimal sharedEnd) {
            BigDecimal end = law.end();
            return new Scaled(
                    law, DecimalTotals.ratio(sharedEnd, end), DecimalTotals.ratio(end.subtract(sharedEnd), end));
        }

        Value at(double fraction, double rest) {
            Value value = law.at(part * fraction, remainder + part * rest);
            return new Value(value.survival(), value.density() * part);
        }
    }

    private record Point(double position, Value x, Value y) {}

    private final Scaled x;
    private final Scaled y;

    /** The upper half of the range has its end at 0 and negative positions, since doubles are finest near 0. */
    private final boolean upperHalf;

    private EstimateIntegral(Scaled x, Scaled y, boolean upperHalf) {
        this.x = x;
        this.y = y;
        this.upperHalf = upperHalf;
    }

    static double yFirst(FirstFailureLaw x, FirstFailureLaw y) {
        BigDecimal end = x.end().min(y.end());
        Scaled first = Scaled.of(x, end);
        Scaled second = Scaled.of(y, end);
        EstimateIntegral lower = new EstimateIntegral(first, second, false);
        EstimateIntegral upper = new EstimateIntegral(first, second, true);
        return lower.over(lower.at(0), lower.at(0.5)) + upper.over(upper.at(-0.5), upper.at(0));
    }

    private Point at(double position) {
        double fraction = upperHalf ? 1 + position : position;
        double rest = upperHalf ? -position : 1 - position;
        return new Point(position, x.at(fraction, rest), y.at(fraction, rest));
    }

    private double over(Point from, Point to) {
        double xFall = from.x().survival() - to.x().survival();
        double yFall = from.y().survival() - to.y().survival();
        double half = (to.position() - from.position()) / 2;
        double middle = from.position() + half;
        if (Math.abs(xFall * yFall) < SMALLEST_BOX || middle == from.position() || middle == to.position()) {
            return (to.x().survival() + xFall / 2) * yFall;
        }
        double xMass = 0;
        double yMass = 0;
        double xFirst = 0;
        double yFirst = 0;
        for (int i = 0; i < 2 * NODES.length; i++) {
            Point node = at(middle + (i % 2 == 0 ? half : -half) * NODES[i / 2]);
            double weight = half * WEIGHTS[i / 2];
            xMass += weight * node.x().density();
            yMass += weight * node.y().density();
            xFirst += weight * node.x().density() * node.y().survival();
            yFirst += weight * node.y().density() * node.x().survival();
        }
        double eitherFirst = from.x().survival() * yFall + to.y().survival() * xFall;
        double error = Math.abs(xMass - xFall) + Math.abs(yMass - yFall) + Math.abs(xFirst + yFirst - eitherFirst);
        if (error > PANEL_TOLERANCE) {
            Point split = at(middle);
            return over(from, split) + over(split, to);
        }
        return yFirst;
    }
}
