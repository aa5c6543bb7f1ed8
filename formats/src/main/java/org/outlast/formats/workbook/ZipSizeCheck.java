package org.outlast.formats.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.formats.columns.internal.table.ReadLimits;

/** Checks a workbook's zip file before it is parsed: its unpacked size, its checksums and its longest text. */
final class ZipSizeCheck {
    static final long MOST_BYTES = 2L << 30;

    private final RunContext context;
    private final byte[] buffer = new byte[1 << 16];
    private long total;
    private long done;

    private ZipSizeCheck(RunContext context) {
        this.context = context;
    }

    static void run(Path file, RunContext context) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            new ZipSizeCheck(context).check(zip);
        }
    }

    private void check(ZipFile zip) throws IOException {
        List<? extends ZipEntry> entries = zip.stream().toList();
        for (ZipEntry entry : entries) {
            if (entry.getSize() < 0 || entry.getSize() > MOST_BYTES - total) {
                throw new InvalidInputException("The workbook unpacks to more than the limit of 2 GB.");
            }
            total += entry.getSize();
        }
        for (ZipEntry entry : entries) {
            try (InputStream in = zip.getInputStream(entry)) {
                check(entry, in);
            }
        }
    }

    /** The stated size is not trusted: unpacking stops as soon as it is passed. */
    private void check(ZipEntry entry, InputStream in) throws IOException {
        String name = entry.getName().toLowerCase(Locale.ROOT);
        boolean cells = name.endsWith(".xml") && (name.contains("sheet") || name.contains("strings"));
        CRC32 checksum = new CRC32();
        long size = 0;
        int sinceTag = 0;
        for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
            size += length;
            if (size > entry.getSize()) {
                throw new InvalidInputException("The workbook is damaged: it unpacks to more than it states, so it"
                        + " cannot be held to the limit of 2 GB. Open it in a spreadsheet and save it again.");
            }
            checksum.update(buffer, 0, length);
            int tag = length - 1;
            while (cells && tag >= 0 && buffer[tag] != '<') {
                tag--;
            }
            sinceTag = tag < 0 ? sinceTag + length : length - tag;
            if (sinceTag > ReadLimits.LINE) {
                throw ReadLimits.tooLong("A cell of the workbook");
            }
            done += length;
            context.progress("Unpacking", done, total);
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw new ZipException("Wrong checksum for " + entry.getName());
        }
    }
}
