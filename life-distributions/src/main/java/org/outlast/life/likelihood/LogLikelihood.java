package org.outlast.life.likelihood;

import org.outlast.life.likelihood.StandardLaw.Slopes;

/** One sample's log-likelihood at one a and b, with its first and second derivatives. */
public final class LogLikelihood {
    /** An interval narrower than this in z is integrated, since the difference of its ends would cancel. */
    private static final double NARROW = 1e-3;

    /** Beyond this cumulative hazard at entry, a unit's two terms cancel to noise. */
    private static final double MOST_HAZARD_AT_ENTRY = 1e7;

    private static final double GAUSS_NODE = 1 / Math.sqrt(3);

    double value;
    double byA;
    double byB;
    double byAa;
    double byAb;
    double byBb;

    private final StandardLaw law;
    private final double a;
    private final double b;
    private final double centre;
    private final Slopes one = new Slopes();
    private final Slopes other = new Slopes();

    private LogLikelihood(StandardLaw law, double centre, double a, double b) {
        this.law = law;
        this.centre = centre;
        this.a = a;
        this.b = b;
    }

    /** Evaluates the log-likelihood where z = b (log time - the terms' centre) - a. */
    public static LogLikelihood of(StandardLaw law, LikelihoodTerms terms, double a, double b) {
        LogLikelihood sum = new LogLikelihood(law, terms.centre(), a, b);
        if (!(b > 0 && Double.isFinite(a + b))) {
            sum.value = Double.NEGATIVE_INFINITY;
            return sum;
        }
        sum.addSurvivals(terms.entered.resolving(1 / b), -1);
        boolean cancels = sum.value > MOST_HAZARD_AT_ENTRY * terms.entered.total();
        sum.addSurvivals(terms.running.resolving(1 / b), 1);
        sum.addDensities(terms.exact.resolving(1 / b));
        sum.addLogB(terms.exact.total());
        sum.value -= terms.exact.total() * terms.exact.mean();
        sum.addCumulatives(terms.failedBy.resolving(1 / b));
        sum.addSteps(terms.stepStarts.resolving(1 / b), terms.logStep);
        for (LikelihoodTerms.Interval interval : terms.intervals) {
            sum.addInterval(interval.middle() - sum.centre, interval.halfWidth(), interval.weight());
        }
        if (cancels || !Double.isFinite(sum.value + sum.byAa + sum.byBb)) {
            sum.value = Double.NEGATIVE_INFINITY;
        }
        return sum;
    }

    /** Returns the log-likelihood, which is minus infinity where it cannot be evaluated. */
    public double value() {
        return value;
    }

    /** Returns the derivative by b. */
    public double slopeInB() {
        return byB;
    }

    private void addSurvivals(WeightedPoints points, double sign) {
        for (int i = 0; i < points.size(); i++) {
            double y = points.point(i) - centre;
            law.logSurvival(b * y - a, one);
            add(y, sign * points.weight(i), one.value, one.first, one.second);
        }
    }

    private void addDensities(WeightedPoints points) {
        for (int i = 0; i < points.size(); i++) {
            double y = points.point(i) - centre;
            law.logDensity(b * y - a, one);
            add(y, points.weight(i), one.value, one.first, one.second);
        }
    }

    private void addCumulatives(WeightedPoints points) {
        for (int i = 0; i < points.size(); i++) {
            double y = points.point(i) - centre;
            law.logCumulative(b * y - a, one);
            add(y, points.weight(i), one.value, one.first, one.second);
        }
    }

    private void addSteps(WeightedPoints starts, double logStep) {
        for (int i = 0; i < starts.size(); i++) {
            double halfWidth = Math.log1p(Math.exp(logStep - starts.point(i))) / 2;
            addInterval(starts.point(i) + halfWidth - centre, halfWidth, starts.weight(i));
        }
    }

    private void addInterval(double y, double halfWidth, double weight) {
        double z = b * y - a;
        double reach = b * halfWidth;
        if (reach < NARROW) {
            law.logDensity(z - GAUSS_NODE * reach, one);
            law.logDensity(z + GAUSS_NODE * reach, other);
            if (reach * Math.abs(one.first) < NARROW) {
                addPair(y - GAUSS_NODE * halfWidth, y + GAUSS_NODE * halfWidth, weight, 1);
                value += weight * Math.log(halfWidth);
                addLogB(weight);
                return;
            }
        }
        if (z > 0) {
            law.logSurvival(z - reach, one);
            law.logSurvival(z + reach, other);
            addPair(y - halfWidth, y + halfWidth, weight, -1);
        } else {
            law.logCumulative(z + reach, one);
            law.logCumulative(z - reach, other);
            addPair(y + halfWidth, y - halfWidth, weight, -1);
        }
    }

    /** Adds log(exp(one) + sign exp(other)), where the two were taken at y and otherY. */
    private void addPair(double y, double otherY, double weight, double sign) {
        double gap = other.value - one.value;
        if (gap < -700) {
            add(y, weight, one.value, one.first, one.second);
            return;
        }
        double ratio = sign * Math.exp(gap);
        double whole = sign < 0 ? -Math.expm1(gap) : 1 + ratio;
        double share = 1 / whole;
        double otherShare = ratio / whole;
        add(y, weight, one.value + Math.log(whole), share * one.first, share * one.second);
        add(otherY, weight, 0, otherShare * other.first, otherShare * other.second);
        double mixing = weight * share * otherShare;
        double gapByA = one.first - other.first;
        double gapByB = other.first * otherY - one.first * y;
        byAa += mixing * gapByA * gapByA;
        byAb += mixing * gapByA * gapByB;
        byBb += mixing * gapByB * gapByB;
    }

    private void addLogB(double weight) {
        value += weight * Math.log(b);
        byB += weight / b;
        byBb -= weight / (b * b);
    }

    private void add(double y, double weight, double term, double first, double second) {
        double slope = weight * first;
        double curvature = weight * second;
        value += weight * term;
        byA -= slope;
        byB += slope * y;
        byAa += curvature;
        byAb -= curvature * y;
        byBb += curvature * y * y;
    }
}
