package org.outlast.formats.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes workbooks for tests, and edits the XML inside them. */
final class Workbooks {
    private Workbooks() {}

    static byte[] workbook(Consumer<Workbook> content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            content.accept(book);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Adds a sheet with the cells of a CSV, storing numbers as numbers. */
    static Worksheet sheet(Workbook book, String name, String csv) {
        Worksheet sheet = book.newWorksheet(name);
        List<String> lines = csv.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("[\\d.]+")) {
                    sheet.value(row, column, Double.valueOf(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
        return sheet;
    }

    /** Returns the workbook with each part's text changed, given its name and text; null removes the part. */
    static byte[] edited(byte[] workbook, BinaryOperator<String> change) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Path file = Files.write(Files.createTempFile("workbook", ".xlsx"), workbook);
            try (ZipFile zip = new ZipFile(file.toFile());
                    ZipOutputStream copy = new ZipOutputStream(out)) {
                for (ZipEntry entry : zip.stream().toList()) {
                    String text = change.apply(
                            entry.getName(),
                            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
                    if (text != null) {
                        copy.putNextEntry(new ZipEntry(entry.getName()));
                        copy.write(text.getBytes(StandardCharsets.UTF_8));
                    }
                }
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Returns a workbook with this header, and under it one row of cells given as XML. */
    static byte[] withRow(String header, String cells) {
        return edited(
                workbook(book -> sheet(book, "Data", header)),
                (name, text) -> text.replace("</sheetData>", "<row r=\"2\">" + cells + "</row></sheetData>"));
    }
}
