package org.outlast.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat_ws;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.lower;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.row_number;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.trim;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.when;
import static org.outlast.spark.TableAsText.cell;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.Columns;
import org.outlast.formats.columns.TextRow;

/**
 * What one pass over the whole table finds that bears on every stratum.
 *
 * <p>Each stratum is read after the same samples, one cell of each pattern, which stand for no units. They settle the
 * decimal mark, the order of dates, the unit and the sense of the status alike for all. The commonest come first, so a stray
 * cell spoils only its own stratum.
 */
final class TableSurvey implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final int SAMPLES_A_COLUMN = 300;

    /** Stands in the place of a column's position for the ragged rows. */
    private static final int RAGGED = -1;

    private record Sample(int column, String cell, long rows, boolean essential) implements Serializable {}

    private final Sample[] samples;

    TableSurvey(CountedRows counted, Columns.Selection selection) {
        Column ragged = TableAsText.isRagged(selection.columns().get(0));
        Column[] read = selection.columns().stream().map(TableAsText::cell).toArray(Column[]::new);
        List<Column> found =
                new ArrayList<>(List.of(sample(RAGGED, ragged, concat_ws(", ", read), lit(""), lit(true))));
        UDF1<@Nullable String, String> pattern = text -> text == null ? "" : CellPatterns.of(text);
        for (int column : selection.measures()) {
            found.add(sample(
                    column,
                    not(ragged),
                    cell(column),
                    udf(pattern, DataTypes.StringType).apply(cell(column)),
                    lit(true)));
        }
        for (int column : statusColumns(selection)) {
            Column status = trim(cell(column));
            found.add(sample(column, not(ragged), status, status, isTelling(lower(status), selection.options())));
        }
        Column rank = row_number()
                .over(Window.partitionBy("column", "essential")
                        .orderBy(col("rows").desc(), col("cell")));
        samples = counted
                .withoutIds()
                .select(explode(array(found.toArray(new Column[0]))).as("found"), col(CountedRows.COUNT))
                .select("found.*", CountedRows.COUNT)
                .where(col("cell").isNotNull())
                .groupBy("column", "essential", "pattern")
                .agg(min("cell").as("cell"), sum(CountedRows.COUNT).as("rows"))
                .withColumn("rank", rank)
                .where(col("rank").leq(SAMPLES_A_COLUMN))
                .select("column", "cell", "rows", "essential")
                .collectAsList()
                .stream()
                .map(TableSurvey::sample)
                .sorted(Comparator.comparingLong(Sample::rows)
                        .reversed()
                        .thenComparingInt(Sample::column)
                        .thenComparing(Sample::cell))
                .toArray(Sample[]::new);
    }

    private static List<Integer> statusColumns(Columns.Selection selection) {
        if (!Boolean.TRUE.equals(
                selection.options().inForce(Columns.parameters()).get("wide"))) {
            return selection.status().stream().boxed().toList();
        }
        return selection.columns().stream()
                .filter(column -> !selection.measures().contains(column)
                        && column != selection.by().orElse(-1))
                .toList();
    }

    private static Column sample(int column, Column wanted, Column cell, Column pattern, Column essential) {
        return struct(
                lit(column).as("column"),
                when(wanted, cell).as("cell"),
                pattern.as("pattern"),
                essential.as("essential"));
    }

    private static Sample sample(Row row) {
        return new Sample(row.getInt(0), row.getString(1), row.getLong(2), row.getBoolean(3));
    }

    /**
     * Says whether others would be misread without this status: 1 is no failure beside 2, nor F beside T.
     */
    private static Column isTelling(Column status, Options reading) {
        Map<String, Object> given = reading.inForce(Columns.parameters());
        Object[] listed = Stream.of("failed", "censored")
                .flatMap(name -> given.get(name) instanceof List<?> values ? values.stream() : Stream.empty())
                .map(value -> value.toString().toLowerCase(Locale.ROOT))
                .toArray();
        return listed.length > 0 ? status.isin(listed) : status.rlike("^([012](\\.0)?|[tsc]|true|false)$");
    }

    /** Returns the samples as rows of weight 0 under a header this wide: all, or without statuses that may be strays. */
    List<TextRow> rows(int width, boolean all) {
        List<TextRow> rows = new ArrayList<>();
        for (Sample sample : samples) {
            if (sample.column() != RAGGED && (all || sample.essential())) {
                @Nullable String[] cells = new String[width];
                cells[sample.column()] = sample.cell();
                rows.add(new TextRow(0, Arrays.asList(cells), 0));
            }
        }
        return rows;
    }

    /** Returns the warning for every stratum, since the cell that names a ragged row's own may be the wrong one. */
    Optional<Notice> raggedRows() {
        return Stream.of(samples)
                .filter(sample -> sample.column() == RAGGED)
                .findFirst()
                .map(sample -> Notice.warning(
                        "ragged-rows",
                        "The table has " + Phrases.count(sample.rows(), "row")
                                + " with more or fewer cells than the header, such as the one read as \""
                                + sample.cell().replace(CsvFiles.RAGGED, "")
                                + "\". Such rows are left out, and may belong to this stratum."));
    }
}
