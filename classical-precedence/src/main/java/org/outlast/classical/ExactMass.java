package org.outlast.classical;

/** The chance of each number of inversions in one state. Chances under 1e-18 at either end are dropped. */
final class ExactMass implements InversionLaw.StateMass<ExactMass> {
    static final ExactMass NONE = new ExactMass(new double[0], 0, 0, 0);
    static final ExactMass START = new ExactMass(new double[] {1}, 0, 1, 0);

    private static final double DROPPED = 1e-18;

    private final double[] chances;
    private final int from;
    private final int length;

    /** The number of inversions whose chance stands at {@code from}. */
    private final long fewest;

    private ExactMass(double[] chances, int from, int length, long fewest) {
        this.chances = chances;
        this.from = from;
        this.length = length;
        this.fewest = fewest;
    }

    @Override
    public ExactMass plus(double share, ExactMass other, double otherShare, int shift) {
        long otherFewest = other.length == 0 ? fewest : other.fewest + shift;
        long ownFewest = length == 0 ? otherFewest : fewest;
        long low = Math.min(ownFewest, otherFewest);
        double[] sum = new double[(int) (Math.max(ownFewest + length, otherFewest + other.length) - low)];
        addTo(sum, (int) (ownFewest - low), share);
        other.addTo(sum, (int) (otherFewest - low), otherShare);
        int start = 0;
        int end = sum.length;
        while (start < end && sum[start] < DROPPED) {
            start++;
        }
        while (end > start && sum[end - 1] < DROPPED) {
            end--;
        }
        return new ExactMass(sum, start, end - start, low + start);
    }

    private void addTo(double[] sum, int offset, double share) {
        for (int i = 0; i < length; i++) {
            sum[offset + i] += share * chances[from + i];
        }
    }

    @Override
    public double atMost(long inversions) {
        double sum = 0;
        for (int i = 0; i < length && fewest + i <= inversions; i++) {
            sum += chances[from + i];
        }
        return sum;
    }
}
