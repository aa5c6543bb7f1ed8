package org.outlast.formats.csv;

import java.util.Arrays;

/** Numbers distinct strings of bytes from 1, as they are spelt out to it, and makes no object for any. */
final class LinePatterns {
    /** Is given once there are too many patterns. */
    static final int NONE = 0;

    /** A word is a 1 followed by up to seven bytes. A pattern's last is inverted, so that none is the start of another. */
    static final long EMPTY_WORD = 1;

    private static final int MOST_WORDS = 2_000_000;

    /** Each pattern as its number and then its words, and after the last the one being spelt. */
    private long[] words = new long[256];

    /** For each pattern, its hash in the high half and its place among the words in the low; or 0. */
    private long[] slots = new long[256];

    private int count;
    private int start = 1;
    private int end = start;
    private int hash;

    /** Returns the word at hand with one more byte. The caller keeps it, since a field would be slower. */
    long append(long word, int next) {
        return (word >>> 56 == 0 ? word : store(word)) << 8 | (next & 0xff);
    }

    private long store(long word) {
        if (end >= words.length) {
            words = Arrays.copyOf(words, 2 * end);
        }
        words[end++] = word;
        hash = (int) (((word + hash) * 0x9e3779b97f4a7c15L) >>> 32);
        return EMPTY_WORD;
    }

    /** Ends a pattern with the word at hand, and returns its number. */
    int finish(long word) {
        store(~word);
        int mask = slots.length - 1;
        int slot = hash & mask;
        while (slots[slot] != 0 && !isIn(slots[slot])) {
            slot = (slot + 1) & mask;
        }
        int number = slots[slot] == 0 ? add(slot) : (int) words[(int) slots[slot] - 1];
        end = start;
        hash = 0;
        return number;
    }

    private boolean isIn(long slot) {
        boolean same = (int) (slot >>> 32) == hash;
        for (int i = start, j = (int) slot; same && i < end; i++, j++) {
            same = words[i] == words[j];
        }
        return same;
    }

    private int add(int slot) {
        if (end > MOST_WORDS) {
            return NONE;
        }
        words[start - 1] = ++count;
        slots[slot] = (long) hash << 32 | start;
        start = end + 1;
        if (4 * count > slots.length) {
            grow();
        }
        return count;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            int slot = (int) (entry >>> 32);
            while (entry != 0 && slots[slot & (slots.length - 1)] != 0) {
                slot++;
            }
            slots[slot & (slots.length - 1)] |= entry;
        }
    }
}
