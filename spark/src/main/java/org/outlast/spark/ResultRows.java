package org.outlast.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.map_from_entries;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.io.Answer;
import org.outlast.core.io.Reading;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.io.Results;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.spi.Arguments;
import org.outlast.spi.Host;

/** The rows of the DataFrame that a job returns. */
final class ResultRows {
    /** The values leave a task as pairs, since the maps of Scala 2.12 and 2.13 are made by different calls. */
    static final StructType SCHEMA = StructType.fromDDL("""
            stratum STRING, method STRING, status STRING, reason STRING, units BIGINT, reading STRING, summary STRING,
            `values` ARRAY<STRUCT<key: STRING, value: DOUBLE>>,
            notices ARRAY<STRUCT<level: STRING, code: STRING, message: STRING>>, json STRING, unit STRING,
            answers ARRAY<STRUCT<question: STRING, `group`: STRING, verdict: STRING, subject: STRING, text: STRING,
                lead: STRING, beside: ARRAY<STRING>, warnings: ARRAY<STRING>>>""");

    private ResultRows() {}

    /** Returns the rows of one stratum, with the methods that lead its answers first, in the order of the questions. */
    static List<Row> of(Results results, ReportWriter json) throws IOException {
        Reading reading = Objects.requireNonNull(results.input()).reading();
        List<String> leads = results.answers().stream().map(Answer::lead).toList();
        List<Results.Analysis> analyses = new ArrayList<>(results.analyses());
        analyses.sort(Comparator.comparingInt(
                analysis -> leads.contains(analysis.method()) ? leads.indexOf(analysis.method()) : leads.size()));
        List<Row> rows = new ArrayList<>();
        for (Results.Analysis analysis : analyses) {
            List<Answer> led = results.answers().stream()
                    .filter(answer -> answer.lead().equals(analysis.method()))
                    .toList();
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            Host.write(
                    json,
                    new Results(results.version(), "", null, List.of(analysis), List.of(), List.of(), led),
                    Arguments.parse(),
                    text);
            rows.add(RowFactory.create(
                    analysis.stratum(),
                    analysis.method(),
                    "ok",
                    null,
                    reading.units(),
                    reading.description(),
                    analysis.report().summary(),
                    values(analysis.report()),
                    Stream.concat(reading.notices().stream(), analysis.report().notices().stream())
                            .map(notice -> RowFactory.create(word(notice.level()), notice.code(), notice.message()))
                            .toArray(),
                    text.toString(StandardCharsets.UTF_8),
                    unit(reading),
                    led.stream().map(answer -> answer(answer, reading)).toArray()));
        }
        results.skipped().forEach(skipped -> rows.add(skipped(skipped, reading)));
        return rows;
    }

    private static Object[] values(Report report) {
        List<Row> values = new ArrayList<>();
        report.values().forEach((field, cell) -> {
            if (cell.value().orElse("") instanceof Number number) {
                values.add(RowFactory.create(field.key(), number.doubleValue()));
            }
        });
        return values.toArray();
    }

    private static Row answer(Answer answer, Reading reading) {
        Finding finding = answer.finding();
        return RowFactory.create(
                finding.question().id(),
                finding.group().orElse(null),
                finding.verdict().code(),
                finding.subject().orElse(null),
                answer.text(),
                answer.lead(),
                answer.beside().toArray(),
                Stream.concat(reading.notices().stream(), finding.warnings().stream())
                        .filter(notice -> notice.level() == Notice.Level.WARNING)
                        .map(Notice::message)
                        .toArray());
    }

    private static @Nullable String unit(@Nullable Reading reading) {
        UnitOfTime unit = reading == null
                ? UnitOfTime.NONE
                : reading.strata().get(0).data().timeUnit();
        return unit.isKnown() ? unit.name() : null;
    }

    static Row skipped(Results.Skipped skipped, @Nullable Reading reading) {
        return RowFactory.create(
                skipped.stratum(),
                skipped.method(),
                word(skipped.cause()),
                skipped.reason(),
                reading == null ? null : reading.units(),
                reading == null ? null : reading.description(),
                null,
                null,
                null,
                null,
                unit(reading),
                null);
    }

    /** Turns the rows that the tasks gave into those of the result. */
    static Dataset<Row> finished(Dataset<Row> rows) {
        return rows.withColumn("values", map_from_entries(col("values")));
    }

    /** Returns the answers in a result, and the strata that have none because they could not be read. */
    static Dataset<Row> answers(Dataset<Row> result) {
        Dataset<Row> unread = result.where("status = 'invalid-input' AND units IS NULL")
                .selectExpr("stratum", "status AS verdict", "reason AS text")
                .distinct();
        return result.select(col("stratum"), explode(col("answers")).as("answer"))
                .select("stratum", "answer.*")
                .unionByName(unread, true);
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
