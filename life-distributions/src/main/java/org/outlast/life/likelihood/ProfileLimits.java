package org.outlast.life.likelihood;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * The ends of a quantity's range over the parameters whose log-likelihood is within a set drop of the maximum. The
 * quantity is a ratio of linear forms with a positive denominator.
 */
public final class ProfileLimits {
    private static final BrentSolver SOLVER = new BrentSolver(1e-13, 1e-14, 1e-10);

    /** A limit of a log time further off than this is beyond every double. */
    private static final double REACH = 1500;

    /** A limit of b further off than this, in logs, is taken as 0 or infinite. */
    private static final double REACH_OF_B = 12;

    private final LikelihoodMaximum maximum;
    private final double critical;
    private final double floor;

    /** Takes a converged maximum and the normal quantile of the limits, such as 1.96. */
    public ProfileLimits(LikelihoodMaximum maximum, double critical) {
        this.maximum = maximum;
        this.critical = critical;
        this.floor = maximum.logLikelihood() - critical * critical / 2;
    }

    /** Returns the limit of a ratio on side -1 or 1, which is infinite if the likelihood never falls far enough. */
    public double ofRatio(LinearForm numerator, LinearForm denominator, int side) {
        double quick = byEllipses(numerator, denominator, side);
        return Double.isNaN(quick) ? byBracketing(numerator, denominator, side) : quick;
    }

    /** Returns the limit of b on side -1 or 1, from 0 to infinity. */
    public double ofB(LinearForm b, int side) {
        double quick = byEllipses(b, maximum.constant(1), side);
        if (quick > 0) {
            return quick;
        }
        double estimate = maximum.valueOf(b);
        DoubleUnaryOperator valueAt = distance -> estimate * Math.exp(side * distance);
        double step = critical * maximum.standardError(b) / estimate;
        return valueAt.applyAsDouble(distanceToFloor(b, maximum.constant(1), valueAt, step, REACH_OF_B));
    }

    /** The slow and sure way, which follows the profile outwards and then closes in by Brent's method. */
    double byBracketing(LinearForm numerator, LinearForm denominator, int side) {
        double estimate = maximum.valueOf(numerator) / maximum.valueOf(denominator);
        DoubleUnaryOperator valueAt = distance -> estimate + side * distance;
        double error = maximum.standardError(numerator.plus(-estimate, denominator)) / maximum.valueOf(denominator);
        return valueAt.applyAsDouble(
                distanceToFloor(numerator, denominator, valueAt, critical * error, Math.max(REACH, 1e3 * error)));
    }

    /**
     * Steps to where the local quadratic has its limit (Fieller's equation), until that no longer moves: the method of
     * Venzon and Moolgavkar. It takes about four evaluations, and gives NaN where the likelihood is far from quadratic.
     */
    private double byEllipses(LinearForm numerator, LinearForm denominator, int side) {
        LocalQuadratic here = maximum.top;
        for (int i = 0; i < 16 && here.concave; i++) {
            double[] toCentre = here.solve(here.gradient);
            double[] centre = LinearForm.moved(here.parameters, 1, toCentre);
            double radius2 = 2 * (here.value - floor) + LinearForm.dot(toCentre, here.gradient);
            double below = denominator.at(centre);
            double ratio = numerator.at(centre) / below;
            double[] residual = numerator.plus(-ratio, denominator).coefficients;
            double[] alongResidual = here.solve(residual);
            double[] alongDenominator = here.solve(denominator.coefficients);
            double square = below * below / radius2 - LinearForm.dot(denominator.coefficients, alongDenominator);
            if (!(radius2 > 0 && below > 0 && square > 0)) {
                break;
            }
            double cross = LinearForm.dot(residual, alongDenominator);
            double variance = LinearForm.dot(residual, alongResidual);
            double shift = (side * Math.sqrt(cross * cross + square * variance) - cross) / square;
            double[] next = LinearForm.moved(
                    centre, radius2 / (shift * below), LinearForm.moved(alongResidual, -shift, alongDenominator));
            if (here.squaredDistance(next) < 1e-6 * radius2
                    && maximum.model.change(next, LinearForm.moved(next, -1, here.parameters)) < 1e-3) {
                return ratio + shift;
            }
            here = maximum.model.at(next);
        }
        return Double.NaN;
    }

    private double distanceToFloor(
            LinearForm numerator, LinearForm denominator, DoubleUnaryOperator valueAt, double step, double reach) {
        double inside = 0;
        LocalQuadratic last = maximum.top;
        for (double trial = step > 1e-12 ? Math.min(step, 1) : 1e-12;
                inside < reach;
                trial = Math.min(reach, 2 * trial)) {
            double[] near = last.parameters;
            last = maximum.subjectTo(numerator.plus(-valueAt.applyAsDouble(trial), denominator), near);
            if (!(last.value > floor)) {
                DoubleUnaryOperator excess = distance -> {
                    LinearForm constraint = numerator.plus(-valueAt.applyAsDouble(distance), denominator);
                    double drop = maximum.logLikelihood() - maximum.subjectTo(constraint, near).value;
                    return Math.min(1e3, Math.sqrt(2 * Math.max(0, drop))) - critical;
                };
                return excess.applyAsDouble(inside) >= 0 ? inside : SOLVER.findRoot(excess, inside, trial);
            }
            inside = trial;
        }
        return Double.POSITIVE_INFINITY;
    }
}
