package org.outlast.spi;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.io.Source;

/** A file, pipe or stream as a {@link Source}. Gzip is known by its first bytes and unpacked, up to 2 GB. */
public final class InputFile implements Source, Closeable {
    private final String name;
    private final @Nullable Path path;
    private final @Nullable ReplayableStream spool;
    private final boolean gzip;
    private final FutureTask<String> hash = new FutureTask<>(this::digest);
    private boolean hashed = true;

    private InputFile(String name, @Nullable Path path, @Nullable ReplayableStream spool) throws IOException {
        this.name = name;
        this.path = path;
        this.spool = spool;
        try (InputStream in = stored()) {
            gzip = in.read() == 0x1f && in.read() == 0x8b;
        }
        if (gzip && path != null) {
            GzipMemberStream.checkTrailer(path);
        }
    }

    /**
     * Opens a file or a named pipe.
     *
     * @throws InvalidInputException if it is missing, a folder or unreadable
     */
    public static InputFile of(Path path) {
        if (!Files.exists(path)) {
            throw new InvalidInputException("There is no file " + path + ".");
        }
        if (Files.isDirectory(path)) {
            throw new InvalidInputException(path + " is a folder. Name a data file.");
        }
        try {
            // The stream of Files.newInputStream seeks to say what is available, which a pipe cannot do.
            return Files.isRegularFile(path)
                    ? new InputFile(path.toString(), path, null)
                    : of(path.toString(), new FileInputStream(path.toFile()));
        } catch (IOException e) {
            throw unreadable(path.toString(), e);
        }
    }

    /**
     * Takes over a stream, such as standard input. Beyond its first megabyte, what is read is kept in a temporary file
     * until {@link #close()}.
     */
    public static InputFile of(String name, InputStream stream) {
        try {
            return new InputFile(name, null, new ReplayableStream(new BufferedInputStream(stream)));
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    static InvalidInputException unreadable(String name, IOException cause) {
        return new InvalidInputException(
                "Cannot read " + name + ": "
                        + (cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage()) + ".",
                cause);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public InputStream open() throws IOException {
        return gzip ? new GzipMemberStream(stored(), name, GzipMemberStream.LIMIT) : stored();
    }

    @Override
    public Optional<Path> file() {
        return gzip ? Optional.empty() : Optional.ofNullable(path);
    }

    private InputStream stored() throws IOException {
        return spool != null ? spool.open() : Files.newInputStream(Objects.requireNonNull(path));
    }

    /** Lets {@link Host#read} leave the hash empty, for a writer that does not {@linkplain ReportWriter#showsHash() show} it. */
    public void skipHash() {
        hashed = false;
    }

    /** Hashes a file on another thread. A stream waits until it has been read, so that an endless one is refused. */
    void startHashing() {
        if (hashed && path != null) {
            Thread thread = new Thread(hash, "outlast-hash");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Returns the hash of the bytes as stored. */
    String sha256() throws IOException {
        if (!hashed) {
            return "";
        }
        hash.run(); // does nothing if it has already started
        try {
            return hash.get();
        } catch (ExecutionException e) {
            throw new IOException(String.valueOf(e.getCause()), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted");
        }
    }

    private String digest() throws IOException, NoSuchAlgorithmException {
        try (InputStream in = stored()) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] buffer = new byte[1 << 14];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                digest.update(buffer, 0, count);
            }
            return HexFormat.of().formatHex(digest.digest());
        }
    }

    @Override
    public void close() throws IOException {
        hash.cancel(true);
        if (spool != null) {
            spool.close();
        }
    }
}
