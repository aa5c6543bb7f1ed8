package org.outlast.classical;

import java.util.Arrays;

/** Closes in on the lowest threshold within a level, when tails come in batches and each batch is costly. */
final class CriticalBracket {
    private static final int AROUND_GUESS = 8;
    private static final int ACROSS = 24;

    private final SignificanceLevel level;
    private final long guess;
    private long tooLow;
    private long threshold;
    private double size;

    CriticalBracket(SignificanceLevel level, long highestScore, long guess) {
        this.level = level;
        this.guess = guess;
        threshold = highestScore + 1;
    }

    /** Returns these scores, followed by thresholds to try: those near the guess, and some across the whole bracket. */
    long[] candidatesAfter(long[] scores) {
        long[] all = Arrays.copyOf(scores, scores.length + 2 * AROUND_GUESS + ACROSS);
        int count = scores.length;
        for (long near = guess - AROUND_GUESS; near < guess + AROUND_GUESS; near++) {
            if (near > tooLow && near < threshold) {
                all[count++] = near;
            }
        }
        long stride = (threshold - tooLow) / ACROSS + 1;
        for (long across = tooLow + stride; across < threshold; across += stride) {
            all[count++] = across;
        }
        return Arrays.copyOf(all, count);
    }

    void narrow(long[] thresholds, double[] tails) {
        for (int i = 0; i < thresholds.length; i++) {
            if (!level.admits(tails[i])) {
                tooLow = Math.max(tooLow, thresholds[i]);
            } else if (thresholds[i] < threshold) {
                threshold = thresholds[i];
                size = level.reported(tails[i]);
            }
        }
    }

    boolean isClosed() {
        return threshold - tooLow <= 1;
    }

    long threshold() {
        return threshold;
    }

    double size() {
        return size;
    }
}
