package org.outlast.life.likelihood;

import java.util.ArrayList;
import java.util.List;

/** One sample's rows in log time, sorted by the kind of term that each adds to the likelihood. */
public final class LikelihoodTerms {
    /** Failures between two positive times, by the middle and half the width of their logs. */
    record Interval(double middle, double halfWidth, double weight) {}

    final WeightedPoints exact;
    final WeightedPoints running;
    final WeightedPoints failedBy;
    final WeightedPoints entered;
    final List<Interval> intervals;

    /** The left ends of intervals one step long. They depend on one number, and so can be condensed. */
    final WeightedPoints stepStarts;

    final double logStep;

    private final double centre;
    private final double failures;
    private final double spread;
    private final double latestAlive;
    private final double earliestFailed;

    private LikelihoodTerms(Builder builder) {
        exact = builder.exact.build();
        running = builder.running.build();
        failedBy = builder.failedBy.build();
        entered = builder.entered.build();
        stepStarts = builder.stepStarts.build();
        intervals = List.copyOf(builder.intervals);
        logStep = Math.log(builder.step);
        latestAlive = builder.latestAlive;
        earliestFailed = builder.earliestFailed;
        failures = builder.failures;
        double top = Math.log(latestAlive > 0 ? latestAlive : builder.anyFailure);
        centre = failures > 0 ? builder.origin + builder.sum / failures : top;
        double variance = failures > 0 ? builder.squares / failures - Math.pow(builder.sum / failures, 2) : 0;
        double width = Math.max(Math.sqrt(Math.max(0, variance)), (top - centre) / 3);
        spread = width > 1e-13 ? width : 1;
    }

    /** Returns the log time that is y = 0: about the middle of the failures. */
    public double centre() {
        return centre;
    }

    /** Returns the number of units that failed. */
    public double failures() {
        return failures;
    }

    /** Returns a rough sigma, from which a search may start. */
    public double spread() {
        return spread;
    }

    /** Returns an a from which a search at this b may start. */
    public double start(StandardLaw law, double b) {
        double fraction = (failures + 0.5) / (failures + running.total() + 1);
        double a = -law.quantile(fraction / 2);
        return latestAlive > 0 ? Math.max(a, b * (Math.log(latestAlive) - centre) - 3) : a;
    }

    /** Says whether some unit is known to have been alive at an age above 0. */
    public boolean anySurvived() {
        return latestAlive > 0;
    }

    /** Says whether every row agrees with all units failing at one age, so that the best sigma is 0. */
    public boolean allowOneAge() {
        return latestAlive <= earliestFailed;
    }

    /** Says whether each unit was seen once and the failed were no older than the sound, so that no sigma is enough. */
    public boolean lackTrend() {
        return failedBy.total() == failures && entered.size() == 0 && failedBy.mean() <= running.mean() + 1e-12;
    }

    /** Says whether any failure has an exact time. */
    public boolean anyExact() {
        return exact.size() > 0;
    }

    /** Collects rows. */
    public static final class Builder {
        private final WeightedPoints.Builder exact;
        private final WeightedPoints.Builder running;
        private final WeightedPoints.Builder failedBy;
        private final WeightedPoints.Builder entered;
        private final WeightedPoints.Builder stepStarts;
        private final List<Interval> intervals = new ArrayList<>();
        private final double step;
        private double latestAlive;
        private double earliestFailed = Double.POSITIVE_INFINITY;
        private double anyFailure = 1;
        private double origin;
        private double failures;
        private double sum;
        private double squares;

        /** Starts a sample of about this many rows. Many intervals may be one step long; 0 if there is no such step. */
        public Builder(double step, int failedRows, int runningRows) {
            exact = new WeightedPoints.Builder(failedRows);
            running = new WeightedPoints.Builder(runningRows);
            failedBy = new WeightedPoints.Builder(1);
            entered = new WeightedPoints.Builder(failedRows + runningRows);
            stepStarts = new WeightedPoints.Builder(failedRows);
            this.step = step;
        }

        /** Adds units that were watched from the entry age and failed in (left, right]; right is above 0. */
        public void add(double entry, double left, double right, long units) {
            double count = (double) units;
            double from = Math.max(entry, left);
            if (right == Double.POSITIVE_INFINITY && from == entry) {
                return;
            }
            if (entry > 0) {
                entered.add(Math.log(entry), count);
            }
            latestAlive = Math.max(latestAlive, from);
            if (right == Double.POSITIVE_INFINITY) {
                running.add(Math.log(from), count);
                return;
            }
            earliestFailed = Math.min(earliestFailed, right);
            anyFailure = right;
            double y = Math.log(from == 0 ? right : from);
            if (from == right) {
                exact.add(y, count);
            } else if (from == 0) {
                failedBy.add(y, count);
            } else if (from + step == right) {
                stepStarts.add(y, count);
            } else {
                double halfWidth = (right < 2 * from ? Math.log1p((right - from) / from) : Math.log(right) - y) / 2;
                y += halfWidth;
                intervals.add(new Interval(y, halfWidth, count));
            }
            origin = failures == 0 ? y : origin;
            failures += count;
            sum += count * (y - origin);
            squares += count * (y - origin) * (y - origin);
        }

        /** Returns the terms. */
        public LikelihoodTerms build() {
            return new LikelihoodTerms(this);
        }
    }
}
