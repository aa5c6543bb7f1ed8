package org.outlast.classical;

import org.apache.commons.numbers.gamma.Erfc;

/**
 * The chance of one state, and the exact moments of the inversions in it. Their tail is Edgeworth's series.
 *
 * @param chance the chance of the state
 * @param mean the mean of the inversions, given the state
 * @param second their second central moment
 * @param third their third
 * @param fourth their fourth
 */
record MomentMass(double chance, double mean, double second, double third, double fourth)
        implements InversionLaw.StateMass<MomentMass> {
    static final MomentMass NONE = new MomentMass(0, 0, 0, 0, 0);
    static final MomentMass START = new MomentMass(1, 0, 0, 0, 0);

    @Override
    public MomentMass plus(double share, MomentMass other, double otherShare, int shift) {
        double sum = share * chance + otherShare * other.chance;
        if (sum == 0) {
            return NONE;
        }
        double own = share * chance / sum;
        double rest = 1 - own;
        double apart = other.mean + shift - mean;
        double ownOffset = -rest * apart;
        double otherOffset = own * apart;
        return new MomentMass(
                sum,
                mean - ownOffset,
                own * secondAbout(ownOffset) + rest * other.secondAbout(otherOffset),
                own * thirdAbout(ownOffset) + rest * other.thirdAbout(otherOffset),
                own * fourthAbout(ownOffset) + rest * other.fourthAbout(otherOffset));
    }

    private double secondAbout(double offset) {
        return second + offset * offset;
    }

    private double thirdAbout(double offset) {
        return third + offset * (3 * second + offset * offset);
    }

    private double fourthAbout(double offset) {
        return fourth + offset * (4 * third + offset * (6 * second + offset * offset));
    }

    @Override
    public double atMost(long inversions) {
        // Corrected for continuity, with Sheppard's 1/12 off the variance.
        double deviation = (double) inversions + 0.5 - mean;
        double variance = second - 1.0 / 12;
        if (variance <= 0 || deviation * deviation > 100 * variance) {
            return deviation > 0 ? chance : 0;
        }
        double z = deviation / Math.sqrt(variance);
        double square = z * z;
        double skewness = third / (variance * Math.sqrt(variance));
        double kurtosis = (fourth - 3 * second * second) / (variance * variance);
        double series = skewness / 6 * (square - 1)
                + kurtosis / 24 * z * (square - 3)
                + skewness * skewness / 72 * z * (square * (square - 10) + 15);
        double below = Erfc.value(-z / Math.sqrt(2)) / 2 - Math.exp(-square / 2) / Math.sqrt(2 * Math.PI) * series;
        return chance * Math.max(0, Math.min(1, below));
    }
}
