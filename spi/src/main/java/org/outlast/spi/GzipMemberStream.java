package org.outlast.spi;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.outlast.core.InvalidInputException;

/** Unpacks gzip up to the limit, and refuses a damaged file in words. */
final class GzipMemberStream extends GZIPInputStream {
    static final long LIMIT = 2L << 30;

    private final String name;
    private final long limit;
    private long unpacked;

    private GzipMemberStream(InputStream packed, String name, long limit) throws IOException {
        super(packed, 1 << 16);
        this.name = name;
        this.limit = limit;
    }

    static InputStream open(InputStream packed, String name, long limit) throws IOException {
        // GZIPInputStream looks for a further member only if bytes are "available", and so can lose a pipe's tail.
        InputStream neverDry = new FilterInputStream(packed) {
            @Override
            public int available() {
                return 1;
            }
        };
        try {
            return new GzipMemberStream(neverDry, name, limit);
        } catch (ZipException | EOFException e) {
            packed.close();
            throw damaged(name, e);
        }
    }

    /** Refuses at once a file whose trailer, the unpacked size modulo 4 GB, is past the limit. */
    static void checkTrailer(Path file) throws IOException {
        try (RandomAccessFile packed = new RandomAccessFile(file.toFile(), "r")) {
            // Deflate packs at most about 1,000 bytes into one, so a smaller file with such a trailer is only damaged.
            if (packed.length() > LIMIT / 1100) {
                packed.seek(packed.length() - Integer.BYTES);
                if (Integer.toUnsignedLong(Integer.reverseBytes(packed.readInt())) > LIMIT) {
                    throw new InvalidInputException(file + " unpacks to more than the limit of 2 GB, or is cut short.");
                }
            }
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count;
        try {
            count = super.read(buffer, offset, length);
        } catch (ZipException | EOFException e) {
            throw damaged(name, e);
        }
        unpacked += Math.max(count, 0);
        if (unpacked > limit) {
            throw new InvalidInputException(name + " unpacks to more than the limit of 2 GB.");
        }
        return count;
    }

    private static InvalidInputException damaged(String name, IOException cause) {
        return new InvalidInputException(name + " is a gzip file that is damaged or cut short.", cause);
    }
}
