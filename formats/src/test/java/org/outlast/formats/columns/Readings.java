package org.outlast.formats.columns;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.data.CauseSet;
import org.outlast.core.data.Dataset;
import org.outlast.core.io.DatasetReader;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Source;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.csv.CsvReader;
import org.outlast.formats.xlsx.XlsxReader;

/** Reads text or bytes as the app would, and writes a dataset in a line that is easy to check by eye. */
public final class Readings {
    private Readings() {}

    public static Reading read(String text, String... args) {
        return read(text.getBytes(StandardCharsets.UTF_8), args);
    }

    public static Reading read(byte[] bytes, String... args) {
        return read(Source.of("input", bytes), args);
    }

    public static Reading read(Source source, String... args) {
        try {
            DatasetReader reader =
                    new CsvReader().fit(source) == DatasetReader.Fit.NO ? new XlsxReader() : new CsvReader();
            return reader.read(source, options(reader.parameters(), args), RunContext.create());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Options options(List<Parameter<?>> parameters, String... args) {
        Options options = Options.none();
        Iterator<String> words = List.of(args).iterator();
        while (words.hasNext()) {
            String name = words.next();
            Parameter<?> parameter = parameters.stream()
                    .filter(p -> p.toString().equals(name))
                    .findFirst()
                    .orElseThrow();
            options = with(options, parameter, parameter.form() == Parameter.Form.FLAG ? "true" : words.next());
        }
        return options;
    }

    private static <T> Options with(Options options, Parameter<T> parameter, String text) {
        return options.with(parameter, parameter.parse(List.of(text)));
    }

    public static String refusal(String text, String... args) {
        return refusal(text.getBytes(StandardCharsets.UTF_8), args);
    }

    public static String refusal(byte[] bytes, String... args) {
        return refusal(Source.of("input", bytes), args);
    }

    public static String refusal(Source source, String... args) {
        try {
            throw new AssertionError("Not refused: " + read(source, args).description());
        } catch (InvalidInputException e) {
            return e.getMessage();
        }
    }

    public static String rows(String text, String... args) {
        return rows(read(text, args).data());
    }

    /**
     * Returns rows such as {@code 5@A:wear*2 7+@B 3~4-6}: any entry before a ~, the time or the interval, + if censored,
     * group, causes and count.
     */
    public static String rows(Dataset data) {
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < data.rows(); row++) {
            boolean failed = Double.isFinite(data.right(row));
            rows.add((data.entry(row) > 0 ? Phrases.time(data.entry(row)) + "~" : "")
                    + Phrases.time(data.left(row))
                    + (!failed ? "+" : data.right(row) > data.left(row) ? "-" + Phrases.time(data.right(row)) : "")
                    + (data.hasGroups() ? "@" + data.groups().get(data.group(row)) : "")
                    + (failed && !data.causes().isEmpty() ? ":" + causes(data, data.causes(row)) : "")
                    + (data.count(row) > 1 ? "*" + data.count(row) : ""));
        }
        return String.join(" ", rows);
    }

    private static String causes(Dataset data, CauseSet set) {
        return set.isAny()
                ? "?"
                : IntStream.range(0, set.size())
                        .mapToObj(i -> data.causes().get(set.get(i)))
                        .collect(Collectors.joining("|"));
    }

    /** Returns the level and message of each notice with this code. */
    public static String notice(Reading reading, String code) {
        return reading.notices().stream()
                .filter(notice -> notice.code().equals(code))
                .map(notice -> notice.level() + " " + notice.message())
                .collect(Collectors.joining("\n"));
    }

    /** Returns the codes of the warnings. */
    public static List<String> warnings(Reading reading) {
        return reading.notices().stream()
                .filter(notice -> notice.level() == Notice.Level.WARNING)
                .map(Notice::code)
                .toList();
    }

    public static Path root() {
        return Path.of(System.getProperty("outlast.root"));
    }
}
