package org.outlast.masked;

/** Counts each population's sure failures, and the masked ones that may be its own. */
final class FailureCounts implements PopulationIndex.FailureVisitor {
    private final long[] sure;
    private final long[] masked;
    private long unknown;

    FailureCounts(int populations) {
        sure = new long[populations];
        masked = new long[populations];
    }

    @Override
    public void sure(int population, long count) {
        sure[population] += count;
    }

    @Override
    public void masked(int population, long count) {
        masked[population] += count;
    }

    @Override
    public void unknown(long count) {
        unknown += count;
    }

    long sureOf(int population) {
        return sure[population];
    }

    long maskedOf(int population) {
        return masked[population] + unknown;
    }
}
