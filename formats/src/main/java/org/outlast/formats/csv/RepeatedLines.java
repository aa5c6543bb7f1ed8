package org.outlast.formats.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.outlast.formats.columns.internal.table.BatchRelay;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.RowConsumer;

/**
 * Reads a long table whose lines mostly repeat earlier ones in all but a number. Such a line is neither decoded nor split:
 * the consumer gets its number, with the models of those earlier lines. The rest of the table is left to the full parser
 * from the first quote or very long line, or once too few lines repeat.
 */
final class RepeatedLines<M> {
    /** Beyond this many lines that can be no model, and one in eight, the full parser is faster. */
    private static final int SPARE_MISFITS = 1000;

    private final TextFile file;
    private final char separator;
    private final int skipped;
    private final RowConsumer<M> consumer;
    private final CharsetDecoder decoder;
    private final RawRow row = new RawRow();
    private final Models<M> byLabels = new Models<>();
    private final Models<M> byRest = new Models<>();
    private int lines;
    private int misfits;
    private boolean scannedAll;

    RepeatedLines(TextFile file, char separator, int skipped, RowConsumer<M> consumer) {
        this.file = file;
        this.separator = separator;
        this.skipped = skipped;
        this.consumer = consumer;
        decoder = file.decoder();
    }

    /** Gives the consumer the first {@link #lines()}, and says whether those are all. */
    boolean scan() {
        RowConsumer.Columns columns = consumer.repeatable();
        boolean usual = "\t,;|".indexOf(separator) >= 0 || separator == DelimitedTable.NO_SEPARATOR;
        return columns != null
                && usual
                && file.isLongAndBytewise()
                && BatchRelay.run(LineBatch::new, relay -> fill(columns, relay), this::take, file.context())
                && scannedAll;
    }

    int lines() {
        return lines;
    }

    private void fill(RowConsumer.Columns columns, BatchRelay<LineBatch> relay) {
        try (InputStream in = file.openBytes()) {
            scannedAll = new LineScanner(columns, separator).scan(in, relay);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Says whether it took all the lines. */
    private boolean take(LineBatch batch) {
        int followed = 0;
        for (int i = 0; i < batch.own; i++) {
            M labels = byLabels.get(batch.labels[i]);
            M rest = byRest.get(batch.rests[i]);
            followed = i < followed ? followed : followed(batch, i);
            boolean repeated = labels != null
                    && rest != null
                    && i < followed
                    && consumer.repeat(labels, rest, lines + 1L, batch.numbers[i]);
            if (!repeated && !takeWhole(batch, i)) {
                return false;
            }
            lines++;
        }
        return true;
    }

    /** Returns up to which line, from this one on, each is seen to be followed by enough repeats. */
    private int followed(LineBatch batch, int from) {
        int followed = Math.min(batch.size, from + LineBatch.WINDOW);
        for (int repeats = 0; repeats < RowConsumer.LAST_ROWS && followed > from; ) {
            repeats += isRepeat(batch, --followed) ? 1 : 0;
        }
        return followed;
    }

    private boolean isRepeat(LineBatch batch, int index) {
        return byRest.get(batch.rests[index]) != null && byLabels.get(batch.labels[index]) != null;
    }

    /** Gives the consumer a line as a row, or returns false if the time has come for the full parser. */
    private boolean takeWhole(LineBatch batch, int index) {
        if (misfits > SPARE_MISFITS + lines / 8 || !split(decoded(batch.bytes, batch.starts[index]))) {
            return false;
        }
        if (lines < skipped) {
            return true;
        }
        consumer.accept(row);
        if (!isRepeat(batch, index)) {
            M model = batch.rests[index] == LinePatterns.NONE ? null : consumer.model(row);
            if (model != null) {
                byLabels.put(batch.labels[index], model);
                byRest.put(batch.rests[index], model);
            }
            misfits += isRepeat(batch, index) ? 0 : 1;
        }
        return true;
    }

    private CharBuffer decoded(byte[] bytes, int start) {
        int end = start;
        while (!LineBatch.isBreak(bytes[end])) {
            end++;
        }
        try {
            return decoder.decode(ByteBuffer.wrap(bytes, start, end - start));
        } catch (CharacterCodingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Makes a line the row, unless it has a quote. */
    private boolean split(CharBuffer line) {
        char[] chars = line.array();
        row.begin(lines + 1L, 1);
        int start = 0;
        for (int at = 0; at <= line.limit(); at++) {
            if (at == line.limit() || chars[at] == separator) {
                row.add(chars, start, at - start);
                start = at + 1;
            } else if (chars[at] == '"') {
                return false;
            }
        }
        return true;
    }

    /** The first model of each pattern. */
    private static final class Models<M> {
        private @Nullable Object[] byPattern = {};

        @SuppressWarnings("unchecked") // only models are put
        @Nullable
        M get(int pattern) {
            return pattern < byPattern.length ? (M) byPattern[pattern] : null;
        }

        void put(int pattern, M model) {
            if (pattern != LinePatterns.NONE && get(pattern) == null) {
                byPattern = pattern < byPattern.length ? byPattern : Arrays.copyOf(byPattern, 2 * pattern);
                byPattern[pattern] = model;
            }
        }
    }
}
