package org.outlast.spi;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Makes a stream readable many times, by keeping what has been read in a temporary file. It reads no further ahead than
 * it is asked to, so an endless pipe is refused as quickly as a file.
 */
final class ReplayableStream implements Closeable {
    /** Up to this much stays in memory, so that a small input needs no writable folder. */
    private static final int HEAD_LIMIT = 1 << 20;

    private final InputStream source;
    private byte[] headBytes = new byte[0];
    private @Nullable FileChannel rest;
    private long size;
    private boolean ended;

    ReplayableStream(InputStream source) {
        this.source = source;
    }

    InputStream open() {
        return new InputStream() {
            private long position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = length == 0 ? 0 : readAt(position, buffer, offset, length);
                position += Math.max(count, 0);
                return count;
            }
        };
    }

    private synchronized int readAt(long position, byte[] buffer, int offset, int length) throws IOException {
        if (size == 0 && !ended) {
            headBytes = source.readNBytes(HEAD_LIMIT);
            size = headBytes.length;
            ended = size < HEAD_LIMIT;
        }
        if (position < headBytes.length) {
            int count = (int) Math.min(length, headBytes.length - position);
            System.arraycopy(headBytes, (int) position, buffer, offset, count);
            return count;
        }
        if (position < size) {
            return file().read(ByteBuffer.wrap(buffer, offset, length), position - HEAD_LIMIT);
        }
        int count = ended ? -1 : source.read(buffer, offset, length);
        ended = count < 0;
        ByteBuffer fresh = ByteBuffer.wrap(buffer, offset, Math.max(count, 0));
        while (fresh.hasRemaining()) {
            size += file().write(fresh, size - HEAD_LIMIT);
        }
        return count;
    }

    private FileChannel file() throws IOException {
        if (rest == null) {
            rest = FileChannel.open(
                    Files.createTempFile("outlast-", ".input"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        return rest;
    }

    @Override
    public synchronized void close() throws IOException {
        try (source) {
            if (rest != null) {
                rest.close();
            }
        }
    }
}
