package org.outlast.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.outlast.core.io.Reading;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.io.Results;
import org.outlast.core.report.Report;
import org.outlast.spi.Arguments;
import org.outlast.spi.Host;
import scala.jdk.javaapi.CollectionConverters;

/** The rows of the DataFrame that a job returns. */
final class ResultRows {
    static final StructType SCHEMA = StructType.fromDDL(
            "stratum STRING, method STRING, status STRING, reason STRING, units BIGINT, reading STRING, summary STRING, "
                    + "`values` MAP<STRING, DOUBLE>, notices ARRAY<STRUCT<level: STRING, code: STRING, message: STRING>>, json STRING");

    private ResultRows() {}

    static List<Row> of(Results results, ReportWriter json) throws IOException {
        Reading reading = Objects.requireNonNull(results.input()).reading();
        List<Row> rows = new ArrayList<>();
        for (Results.Analysis analysis : results.analyses()) {
            Report report = analysis.report();
            Map<String, Double> values = new LinkedHashMap<>();
            report.values().forEach((field, cell) -> {
                if (cell.value().orElse("") instanceof Number number) {
                    values.put(field.key(), number.doubleValue());
                }
            });
            List<Row> notices = Stream.concat(reading.notices().stream(), report.notices().stream())
                    .map(notice -> RowFactory.create(word(notice.level()), notice.code(), notice.message()))
                    .toList();
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            Host.write(
                    json,
                    new Results(results.version(), "", null, List.of(analysis), List.of(), List.of()),
                    Arguments.parse(),
                    text);
            rows.add(RowFactory.create(
                    analysis.stratum(),
                    analysis.method(),
                    "ok",
                    null,
                    reading.units(),
                    reading.description(),
                    report.summary(),
                    CollectionConverters.asScala(values),
                    notices.toArray(),
                    text.toString(StandardCharsets.UTF_8)));
        }
        results.skipped().forEach(skipped -> rows.add(skipped(skipped, reading)));
        return rows;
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
                null);
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
