package org.outlast.app;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.plugin.Plugin;
import org.outlast.spi.Plugins;

/** Where the results go: standard output, or a file that appears whole or not at all. */
final class Destination {
    /** Writes the content. */
    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final @Nullable Path file;
    private final Console console;

    private Destination(@Nullable Path file, Console console) {
        this.file = file;
        this.console = console;
    }

    /** Refuses, before any work is done, an output that is the input or cannot be written. */
    static Destination of(Optional<String> output, Optional<String> input, Console console) {
        if (output.isEmpty() || output.get().equals("-")) {
            return new Destination(null, console);
        }
        Path file = Invocation.path(output.get());
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file) || folder == null) {
            throw new InvalidInputException("--output names the folder " + file + ". Name a file.");
        }
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException("Cannot write " + file + ": there is no folder " + folder + ".");
        }
        if (Files.exists(file) ? !Files.isWritable(file) : !Files.isWritable(folder)) {
            throw new InvalidInputException("Cannot write " + file + ": permission denied.");
        }
        if (input.isPresent() && isSame(file, Invocation.path(input.get().equals("-") ? "/dev/stdin" : input.get()))) {
            throw new InvalidInputException("--output " + file + " would replace the input. Choose another name.");
        }
        return new Destination(file, console);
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
        if (fitting.size() != 1) {
            List<String> ids = (fitting.isEmpty() ? plugins.writers() : fitting)
                    .stream().map(Plugin::id).toList();
            throw new InvalidInputException("The name " + file + " does not settle the format. Choose it with --format "
                    + String.join("|", ids) + ".");
        }
        return fitting.get(0);
    }

    boolean isFile() {
        return file != null;
    }

    void write(Content content) {
        try {
            if (file == null) {
                buffered(content, console.out());
            } else if (Files.exists(file) && !Files.isRegularFile(file)) {
                try (OutputStream device = Files.newOutputStream(file)) {
                    buffered(content, device);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            // A reader such as head may close the pipe once it has what it wants.
            if (file != null || !String.valueOf(e.getMessage()).contains("Broken pipe")) {
                String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
                throw new InvalidInputException(
                        "Cannot write " + (file == null ? "standard output" : file) + ": " + reason + ".", e);
            }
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
