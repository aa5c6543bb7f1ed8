package org.outlast.formats.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Makes workbooks for tests in either file format, and edits the XML inside an xlsx file. */
enum Workbooks {
    XLSX,
    XLS;

    byte[] workbook(Consumer<Workbook> content) {
        PoiLogging.silenceIfUnclaimed();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = this == XLSX ? new XSSFWorkbook() : new HSSFWorkbook()) {
            content.accept(book);
            book.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Returns a workbook of one sheet, with the cells of a CSV and then these changes. */
    byte[] of(String csv, Consumer<Sheet> changes) {
        return workbook(book -> changes.accept(sheet(book, "Data", csv)));
    }

    byte[] of(String csv) {
        return of(csv, sheet -> {});
    }

    /** Returns a workbook in which these cells, such as A2, have this number format. */
    byte[] formatted(String csv, String format, String... cells) {
        return of(csv, sheet -> format(sheet, format, cells));
    }

    static void format(Sheet sheet, String format, String... cells) {
        CellStyle style = sheet.getWorkbook().createCellStyle();
        style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
        for (String address : cells) {
            cell(sheet, address).setCellStyle(style);
        }
    }

    static Cell cell(Sheet sheet, String address) {
        CellReference place = new CellReference(address);
        return CellUtil.getCell(CellUtil.getRow(place.getRow(), sheet), place.getCol());
    }

    /** Adds a sheet with the cells of a CSV, storing numbers as numbers. */
    static Sheet sheet(Workbook book, String name, String csv) {
        Sheet sheet = book.createSheet(name);
        List<String> lines = csv.lines().toList();
        for (int line = 0; line < lines.size(); line++) {
            Row row = sheet.createRow(line);
            String[] cells = lines.get(line).split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("[\\d.]+")) {
                    row.createCell(column).setCellValue(Double.parseDouble(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    row.createCell(column).setCellValue(cells[column]);
                }
            }
        }
        return sheet;
    }

    /** Returns the workbook with each part's text changed, given its name and text; null removes the part. */
    static byte[] edited(byte[] workbook, BinaryOperator<String> change) {
        return edited(workbook, change, Map.of());
    }

    /** Returns the workbook with more parts, given by name and text. */
    static byte[] withParts(byte[] workbook, Map<String, String> more) {
        return edited(workbook, (name, text) -> text, more);
    }

    private static byte[] edited(byte[] workbook, BinaryOperator<String> change, Map<String, String> more) {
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
                for (Map.Entry<String, String> part : more.entrySet()) {
                    copy.putNextEntry(new ZipEntry(part.getKey()));
                    copy.write(part.getValue().getBytes(StandardCharsets.UTF_8));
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
                XLSX.of(header),
                (name, text) -> text.replace("</sheetData>", "<row r=\"2\">" + cells + "</row></sheetData>"));
    }
}
