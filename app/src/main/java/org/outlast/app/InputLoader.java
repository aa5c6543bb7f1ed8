package org.outlast.app;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.outlast.core.RunContext;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.Input;
import org.outlast.spi.Arguments;
import org.outlast.spi.Host;
import org.outlast.spi.InputFile;
import org.outlast.spi.Plugins;

/** Opens the data file or standard input, and finds its reader. */
final class InputLoader {
    private static final VerboseLog LOG = new VerboseLog(InputLoader.class);

    /** An open input with the reader that is to read it. */
    record Opened(InputFile file, DatasetReader reader) implements AutoCloseable {
        Input read(Arguments arguments, RunContext context) {
            LOG.debug("Reading {} with {} from {}", file.name(), reader.id(), Plugins.origin(reader));
            Input input = Host.read(reader, file, arguments, context);
            LOG.debug("Read {}", input.reading().description());
            return input;
        }

        @Override
        public void close() {
            InputLoader.close(file);
        }
    }

    private final Plugins plugins;
    private final StandardStreams streams;

    @Inject
    InputLoader(Plugins plugins, StandardStreams streams) {
        this.plugins = plugins;
        this.streams = streams;
    }

    Opened open(String name, Optional<String> readerId) {
        InputFile file =
                name.equals("-") ? InputFile.of("standard input", streams.in()) : InputFile.of(Invocation.path(name));
        try {
            return new Opened(
                    file, readerId.map(plugins::reader).orElseGet(() -> Host.chooseReader(plugins.readers(), file)));
        } catch (RuntimeException e) {
            close(file);
            throw e;
        }
    }

    private static void close(InputFile file) {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
