package org.outlast.app;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.plugin.Plugin;
import org.outlast.spi.Plugins;

/** Where the results go: a stream that is already open, a device, or a file that appears whole or not at all. */
final class OutputDestination {
    private static final VerboseLog LOG = new VerboseLog(OutputDestination.class);
    private static final int MOST_LINKS = 40;

    /** Writes the content. */
    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The name that the user gave; null for standard output. */
    private final @Nullable Path file;

    private final StandardStreams streams;

    private OutputDestination(@Nullable Path file, StandardStreams streams) {
        this.file = file;
        this.streams = streams;
    }

    /** Refuses, before any work is done, an output that is the input or cannot be written. */
    static OutputDestination of(Optional<String> output, Optional<String> input, StandardStreams streams) {
        if (output.isEmpty() || output.get().equals("-")) {
            return new OutputDestination(null, streams);
        }
        Path file = Invocation.path(output.get());
        Path target = targetOf(file);
        Path folder = target.getParent();
        if (Files.isDirectory(file) || folder == null) {
            throw new InvalidInputException("--output names the folder " + file + ". Name a file.");
        }
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException("Cannot write " + file + ": there is no folder " + folder + ".");
        }
        if (input.isPresent() && isSame(file, Invocation.path(input.get().equals("-") ? "/dev/stdin" : input.get()))) {
            throw new InvalidInputException("--output " + file + " would replace the input. Choose another name.");
        }
        if (descriptor(target).equals("1")) {
            return new OutputDestination(null, streams);
        }
        if (!descriptor(target).isEmpty()) {
            requireOpenForWriting(file, target);
        } else if (Files.exists(file) ? !Files.isWritable(file) : !Files.isWritable(folder)) {
            throw new InvalidInputException("Cannot write " + file + ": permission denied.");
        }
        return new OutputDestination(file, streams);
    }

    /** Follows links, dangling ones too, but not through an open descriptor to the file behind it. */
    private static Path targetOf(Path file) {
        Path target = file.toAbsolutePath();
        try {
            for (int links = 0;
                    Files.isSymbolicLink(target) && descriptor(target).isEmpty();
                    links++) {
                if (links == MOST_LINKS) {
                    throw new InvalidInputException("Cannot write " + file + ": its links go round in a circle.");
                }
                target = target.resolveSibling(Files.readSymbolicLink(target));
            }
            return target;
        } catch (IOException e) {
            throw new InvalidInputException("Cannot write " + file + ": " + e.getMessage() + ".", e);
        }
    }

    /** Returns the number of the open descriptor that a path such as /dev/fd/3 names, or else nothing. */
    private static String descriptor(Path path) {
        Path folder = path.getParent();
        try {
            boolean listsDescriptors = folder != null
                    && folder.toRealPath()
                            .toString()
                            .matches("/dev/fd|/proc/" + ProcessHandle.current().pid() + "(/task/\\d+)?/fd");
            return listsDescriptors ? String.valueOf(path.getFileName()) : "";
        } catch (IOException e) {
            return ""; // There is no such folder, which is refused by name.
        }
    }

    /** A number that the shell did not open may be one of Java's own files. Its link has the rights of its opening. */
    private static void requireOpenForWriting(Path file, Path descriptor) {
        try {
            if (Files.getPosixFilePermissions(descriptor, LinkOption.NOFOLLOW_LINKS)
                    .contains(PosixFilePermission.OWNER_WRITE)) {
                return;
            }
        } catch (IOException e) {
            LOG.debug("Cannot look at {}", descriptor, e);
        }
        throw new InvalidInputException("Cannot write " + file + ": it is not open for writing.");
    }

    private static boolean isSame(Path output, Path input) {
        try {
            return Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input);
        } catch (IOException e) {
            throw new InvalidInputException("Cannot tell whether " + output + " is the input: " + e.getMessage(), e);
        }
    }

    /** Returns the writer of the format asked for, or else of the file's extension, or else of text. */
    ReportWriter writer(Plugins plugins, Optional<String> format) {
        if (format.isPresent() || file == null) {
            return plugins.writer(format.orElse("text"));
        }
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        List<ReportWriter> fitting = plugins.writers().stream()
                .filter(writer -> writer.extensions().stream().anyMatch(extension -> name.endsWith("." + extension)))
                .toList();
        if (fitting.isEmpty() && !isFile()) {
            return plugins.writer("text");
        }
        if (fitting.size() != 1) {
            List<String> ids = (fitting.isEmpty() ? plugins.writers() : fitting)
                    .stream().map(Plugin::id).toList();
            throw new InvalidInputException("The name " + file + " does not settle the format. Choose it with --format "
                    + String.join("|", ids) + ".");
        }
        return fitting.get(0);
    }

    /** Says whether it is a file of its own, and so not a terminal, a pipe or whatever else is already open. */
    boolean isFile() {
        return file != null
                && descriptor(targetOf(file)).isEmpty()
                && (!Files.exists(file) || Files.isRegularFile(file));
    }

    void write(Content content) {
        LOG.debug("Writing to {}", name());
        try {
            if (file == null) {
                buffered(content, streams.out());
            } else if (isFile()) {
                replace(targetOf(file), content);
            } else if (descriptor(targetOf(file)).equals("2")) {
                buffered(content, streams.err());
            } else {
                try (OutputStream open =
                        Files.newOutputStream(file, StandardOpenOption.WRITE, StandardOpenOption.APPEND)) {
                    buffered(content, open);
                }
            }
        } catch (IOException e) {
            // A reader such as head may close the pipe once it has what it wants.
            if (!isClosedPipe(e)) {
                String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
                throw new InvalidInputException("Cannot write " + name() + ": " + reason + ".", e);
            }
        }
    }

    private String name() {
        return file == null ? "standard output" : file.toString();
    }

    /** Java gives only the system's words for an error, in the user's language. So a pipe is broken to learn them. */
    private static boolean isClosedPipe(IOException failure) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException broken) {
            return broken.getMessage() != null && broken.getMessage().equals(failure.getMessage());
        }
    }

    private static void buffered(Content content, OutputStream out) throws IOException {
        OutputStream buffer = new BufferedOutputStream(out, 1 << 16);
        content.writeTo(buffer);
        buffer.flush();
    }

    private static void replace(Path target, Content content) throws IOException {
        Path partial = target.resolveSibling(".outlast-" + Long.toHexString(new Random().nextLong()) + ".part");
        partial.toFile().deleteOnExit(); // for Ctrl-C
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(target));
                }
                buffered(content, Channels.newOutputStream(channel));
                channel.force(false);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
