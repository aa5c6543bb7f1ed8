package org.outlast.formats.csv;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.io.Source;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.ReadAhead;

/** The characters of a source, in the encoding that an option, a byte-order mark or the bytes themselves show. */
final class TextFile {
    private static final int START = 1 << 16;

    private final Source source;
    private final RunContext context;
    private final Charset charset;
    private final int markLength;

    /** Whether UTF-8 is only assumed, so that a byte which it forbids must stop the reading. */
    private final boolean onTrial;

    private final List<Notice> notices;
    private boolean isLong;

    private TextFile(
            Source source, RunContext context, Charset charset, int markLength, boolean onTrial, List<Notice> notices) {
        this.source = source;
        this.context = context;
        this.charset = charset;
        this.markLength = markLength;
        this.onTrial = onTrial;
        this.notices = notices;
    }

    static TextFile of(Source source, @Nullable String named, RunContext context) throws IOException {
        Charset given = named == null ? null : charset(named);
        String start;
        try (InputStream in = source.open()) {
            start = new String(in.readNBytes(512), StandardCharsets.ISO_8859_1);
        }
        String[][] marks = {
            {"\u00ef\u00bb\u00bf", "UTF-8"},
            {"\u00ff\u00fe\0\0", "UTF-32LE"},
            {"\0\0\u00fe\u00ff", "UTF-32BE"},
            {"\u00ff\u00fe", "UTF-16LE"},
            {"\u00fe\u00ff", "UTF-16BE"}
        };
        for (String[] mark : marks) {
            if (start.startsWith(mark[0])) {
                return new TextFile(source, context, Charset.forName(mark[1]), mark[0].length(), false, List.of());
            }
        }
        Charset found = byZeros(start);
        boolean known = given != null
                && !(given.equals(StandardCharsets.UTF_16) && found.name().startsWith("UTF-16"));
        Charset charset = known ? Objects.requireNonNull(given) : found;
        return new TextFile(
                source, context, charset, 0, given == null && found.equals(StandardCharsets.UTF_8), List.of());
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(
                    "--encoding must be an encoding such as UTF-8, windows-1252 or Shift_JIS, not "
                            + CellText.quote(name) + ".",
                    e);
        }
    }

    /** In UTF-16, every other byte of a digit or a separator is zero. */
    private static Charset byZeros(String start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length(); i++) {
            zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 4 <= start.length()) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** Returns this file in Windows-1252, unless it is UTF-8 with stray bytes, which then matter only in labels. */
    TextFile notUtf8() throws IOException {
        long valid = 0;
        long stray = 0;
        try (Reader reader = new TextFile(source, context, charset, 0, false, notices).open()) {
            char[] buffer = new char[START];
            for (int length = reader.read(buffer); length >= 0; length = reader.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    stray += buffer[i] == '\ufffd' ? 1 : 0;
                    valid += buffer[i] > 0x7f && buffer[i] != '\ufffd' ? 1 : 0;
                }
            }
        }
        if (valid > 0) {
            Notice notice = Notice.note(
                    "stray-bytes",
                    "The file was read as UTF-8, but for " + Phrases.count(stray, "character")
                            + " in another encoding.");
            return new TextFile(source, context, charset, 0, false, List.of(notice));
        }
        Notice notice = Notice.note(
                "encoding-assumed",
                "The file is not UTF-8, and was read as Windows-1252. If labels look wrong, name its encoding with --encoding.");
        return new TextFile(source, context, Charset.forName("windows-1252"), 0, false, List.of(notice));
    }

    String encoding() {
        return charset.name();
    }

    List<Notice> notices() {
        return notices;
    }

    Reader open() throws IOException {
        return new InputStreamReader(openBytes(), decoder());
    }

    /** Returns the bytes after any byte-order mark. */
    InputStream openBytes() throws IOException {
        Optional<Path> file = source.file();
        long size = file.isPresent() ? Files.size(file.get()) : 0;
        InputStream in = new Metered(source.open(), size, context);
        in.readNBytes(markLength);
        return in;
    }

    CharsetDecoder decoder() {
        CodingErrorAction action = onTrial ? CodingErrorAction.REPORT : CodingErrorAction.REPLACE;
        return charset.newDecoder().onMalformedInput(action).onUnmappableCharacter(action);
    }

    /** Says whether the file is long, and in an encoding in which an ASCII byte always stands for itself. */
    boolean isLongAndBytewise() {
        return isLong
                && (charset.equals(StandardCharsets.UTF_8) || charset.name().equals("windows-1252"));
    }

    RunContext context() {
        return context;
    }

    /** Runs a scan of this file, on a thread of its own if the file is long. */
    void scanAhead(Consumer<Predicate<RawRow>> scan, Consumer<RawRow> consumer) {
        ReadAhead.scan(scan, consumer, isLong ? context : context.withThreads(1));
    }

    /** Returns the first characters, and refuses a file that is not text. */
    String start() throws IOException {
        char[] buffer = new char[START];
        int length = 0;
        try (Reader reader = open()) {
            for (int more = 0; more >= 0 && length < START; more = reader.read(buffer, length, START - length)) {
                length += more;
            }
        }
        isLong = length == START;
        int controls = 0;
        for (int i = 0; i < length; i++) {
            controls += buffer[i] < '\t' && buffer[i] != 0 ? 1 : 0;
        }
        String start = new String(buffer, 0, length);
        if (controls > 1 + length / 100 || start.startsWith("%PDF") || start.startsWith("PAR1")) {
            throw new InvalidInputException("The input is not a table of text. Save it as CSV or xlsx.");
        }
        return start;
    }

    /** Reports progress, and so honours interruption, as bytes are read. */
    private static final class Metered extends FilterInputStream {
        private static final int STEP = 1 << 18;

        private final long size;
        private final RunContext context;
        private long done;

        Metered(InputStream in, long size, RunContext context) {
            super(in);
            this.size = size;
            this.context = context;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            long before = done;
            done += Math.max(0, count);
            if (done / STEP != before / STEP) {
                context.progress("Reading", done, size);
            }
            return count;
        }
    }
}
