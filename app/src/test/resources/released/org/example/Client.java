package org.example;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.outlast.core.RunContext;
import org.outlast.core.data.Sample;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.Input;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.npi.precedence.NpiPrecedence;
import org.outlast.spi.Arguments;
import org.outlast.spi.Host;
import org.outlast.spi.InputFile;
import org.outlast.spi.Plugins;

/** A host of plugins and a user of a typed API. Given a data file and a plugin folder, it returns what it found. */
public final class Client implements Function<List<Path>, List<Object>> {
    @Override
    public List<Object> apply(List<Path> paths) {
        try (Plugins plugins = Plugins.load(List.of(paths.get(1)));
                InputFile file = InputFile.of(paths.get(0))) {
            Arguments arguments = Arguments.parse("--left", "0.25", "--details", "all", "--unit", "3");
            DatasetReader reader = Host.chooseReader(plugins.readers(), file);
            InferenceMethod method = plugins.method("margin");
            arguments.requireDeclaredBy(List.of(reader, method));
            Input input = Host.read(reader, file, arguments, RunContext.create());
            Results all = Host.run(List.of(method), input, arguments, RunContext.create());
            Results copy = new Results(all.version(), "", input, all.analyses(), all.comparisons(), all.skipped());
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            Host.write(plugins.writer("text"), copy, arguments, text);
            return List.of(
                    plugins.problems(),
                    copy.analyses().get(0).report().value("margin").number(),
                    text.toString("UTF-8").contains("The margin is known."),
                    NpiPrecedence.of(Sample.complete(1), Sample.complete(2)).compare().bounds().lower());
        } catch (java.io.IOException e) {
            throw new java.io.UncheckedIOException(e);
        }
    }
}
