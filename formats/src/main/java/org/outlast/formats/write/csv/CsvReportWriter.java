package org.outlast.formats.write.csv;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.outlast.core.io.ReportWriter;
import org.outlast.core.io.Results;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.formats.write.OutputTable;
import org.outlast.formats.write.TableCatalogue;

/** Writes one table, unrounded and safe to open in a spreadsheet. */
public final class CsvReportWriter implements ReportWriter {
    /** For ServiceLoader. */
    public CsvReportWriter() {}

    @Override
    public String id() {
        return "csv";
    }

    @Override
    public String description() {
        return "One table, unrounded, for a spreadsheet";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TableCatalogue.TABLE);
    }

    @Override
    public boolean carriesNotices() {
        return false;
    }

    @Override
    public boolean showsHash() {
        return false;
    }

    @Override
    public void write(Results results, Options options, OutputStream out) throws IOException {
        TableCatalogue catalogue = new TableCatalogue(results);
        Optional<TableCatalogue.Entry> chosen = catalogue.named(options).or(catalogue::main);
        if (chosen.isEmpty()) {
            return;
        }
        OutputTable grid = chosen.orElseThrow().grid().get();
        try {
            CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
            csv.writeRecord(grid.columns().stream().map(Field::key).toList());
            for (List<Cell> row : grid.rows()) {
                csv.writeRecord(row.stream().map(CsvReportWriter::text).toList());
            }
            csv.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static String text(Cell cell) {
        Object value = cell.value().orElse("");
        if (value instanceof Double number) {
            // The shortest digits that read back exactly, which Double.toString gives only from Java 19.
            String digits = NumberOutput.toString(number, true);
            return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
        }
        return value instanceof String label ? FormulaGuard.disarm(label) : value.toString();
    }
}
