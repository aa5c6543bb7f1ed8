package org.outlast.spi;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;
import org.outlast.core.InvalidInputException;

/**
 * Unpacks every member of a gzip file (RFC 1952), up to the limit. Each byte belongs to a whole member or is a zero of
 * padding, or else the file is refused. Java's GZIPInputStream ends without a word at whatever it cannot read after the
 * first member.
 */
final class GzipMemberStream extends InputStream {
    static final long LIMIT = 2L << 30;

    private static final int MAGIC_AND_DEFLATE = 0x088b1f;
    private static final int HEADER_CRC = 2;
    private static final int EXTRA = 4;
    private static final int NAME = 8;
    private static final int COMMENT = 16;

    private final InputStream packed;
    private final String name;
    private final long limit;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 crc = new CRC32();
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int end;
    private boolean inMember;
    private long unpacked;

    GzipMemberStream(InputStream packed, String name, long limit) {
        this.packed = packed;
        this.name = name;
        this.limit = limit;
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
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            int count = 0;
            while (count == 0 && length > 0) {
                if (!inMember && !startMember()) {
                    return -1;
                }
                count = inflate(into, offset, length);
            }
            unpacked += count;
            if (unpacked > limit) {
                throw new InvalidInputException(name + " unpacks to more than the limit of 2 GB.");
            }
            return count;
        } catch (ZipException | EOFException | DataFormatException e) {
            throw new InvalidInputException(name + " is a gzip file that is damaged or cut short.", e);
        }
    }

    private int inflate(byte[] into, int offset, int length) throws IOException, DataFormatException {
        requireByte(); // Even the last data of a member have its trailer behind them.
        inflater.setInput(buffer, position, end - position);
        int count = inflater.inflate(into, offset, length);
        position = end - inflater.getRemaining();
        crc.update(into, offset, count);
        if (inflater.finished()) {
            if (number(4) != (int) crc.getValue() || number(4) != (int) inflater.getBytesWritten()) {
                throw new ZipException("A member does not match its trailer");
            }
            inMember = false;
        }
        return count;
    }

    /** Passes over padding and a member's header, and says whether there is a member. */
    private boolean startMember() throws IOException {
        while (hasByte() && buffer[position] == 0) {
            position++;
        }
        if (!hasByte()) {
            return false;
        }
        if (number(3) != MAGIC_AND_DEFLATE) {
            throw new ZipException("Bytes that are no member");
        }
        int flags = number(1);
        pass(6);
        pass((flags & EXTRA) == 0 ? 0 : number(2));
        for (int text : new int[] {NAME, COMMENT}) {
            boolean more = (flags & text) != 0;
            while (more) {
                more = number(1) != 0;
            }
        }
        pass((flags & HEADER_CRC) == 0 ? 0 : 2);
        inflater.reset();
        crc.reset();
        inMember = true;
        return true;
    }

    private void pass(int bytes) throws IOException {
        for (int i = 0; i < bytes; i++) {
            number(1);
        }
    }

    /** Reads a number of up to four bytes, the lowest first. */
    private int number(int bytes) throws IOException {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            requireByte();
            value |= (buffer[position++] & 0xff) << (8 * i);
        }
        return value;
    }

    private void requireByte() throws IOException {
        if (!hasByte()) {
            throw new EOFException();
        }
    }

    private boolean hasByte() throws IOException {
        if (position == end) {
            position = 0;
            end = Math.max(0, packed.read(buffer));
        }
        return position < end;
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        packed.close();
    }
}
