package org.outlast.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.outlast.core.RunContext;
import org.outlast.core.io.Input;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.spi.Arguments;
import org.outlast.spi.Host;
import org.outlast.spi.InputFile;
import org.outlast.spi.Plugins;

/** What the app makes of a file, and what a job made of it, in one form. */
final class AppResults {
    private AppResults() {}

    /** Six parts in two designs, with repeated rows, an ignored serial number and two spellings of one part. */
    static Path fleet(Path folder) throws IOException {
        Random random = new Random(7);
        StringBuilder text = new StringBuilder("serial,part,design,hours,status,mode\n");
        for (int i = 0; i < 360; i++) {
            int part = i % 6;
            double hours = Math.ceil(-40 * (1 + part) * Math.log(1 - random.nextDouble())) / 8;
            String design = part == 5 || random.nextBoolean() ? "A" : "B";
            String outcome = hours > 20
                    ? "20,censored,"
                    : hours + ",failed,"
                            + List.of("seal", "shaft", "seal|shaft").get(random.nextInt(3));
            text.append("s" + i + "," + (i == 1 ? "p" : "P") + part + "," + design + "," + outcome + "\n");
        }
        return Files.writeString(folder.resolve("fleet.csv"), text);
    }

    /** Returns, by "stratum method", the JSON of each report or the reason for none, from the app's own reader and host. */
    static Map<String, String> expected(Path csv, String... options) throws IOException {
        Map<String, String> expected = new TreeMap<>();
        try (Plugins plugins = Plugins.load();
                InputFile file = InputFile.of(csv)) {
            Arguments arguments = Arguments.parse(options);
            Input input = Host.read(plugins.reader("csv"), file, arguments, RunContext.create());
            Results results = Host.run(
                    plugins,
                    plugins.methods().stream()
                            .filter(InferenceMethod::needsData)
                            .toList(),
                    input,
                    arguments,
                    RunContext.create());
            for (Results.Analysis analysis : results.analyses()) {
                ByteArrayOutputStream json = new ByteArrayOutputStream();
                Host.write(
                        plugins.writer("json"),
                        new Results(
                                results.version(),
                                "",
                                null,
                                List.of(analysis),
                                List.of(),
                                List.of(),
                                results.answers().stream()
                                        .filter(answer -> Objects.equals(answer.stratum(), analysis.stratum())
                                                && answer.lead().equals(analysis.method()))
                                        .toList()),
                        Arguments.parse(),
                        json);
                expected.put(analysis.stratum() + " " + analysis.method(), json.toString(StandardCharsets.UTF_8));
            }
            results.skipped()
                    .forEach(skipped -> expected.put(skipped.stratum() + " " + skipped.method(), skipped.reason()));
        }
        return expected;
    }

    /** Returns the same of a job's result. */
    static Map<String, String> actual(Dataset<Row> result) {
        Map<String, String> reports = new TreeMap<>();
        for (Row row : result.collectAsList()) {
            String report = row.getAs(row.getAs("status").equals("ok") ? "json" : "reason");
            assertThat(reports.put(row.getAs("stratum") + " " + row.getAs("method"), report))
                    .isNull();
        }
        return reports;
    }
}
