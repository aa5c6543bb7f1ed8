package org.outlast.formats.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.outlast.core.InvalidInputException;

/** An xls file, as Excel 97 to 2003 saves it, read as POI's stream of records. */
final class XlsWorkbook implements StoredWorkbook {
    private final POIFSFileSystem file;
    private final String entry;
    private final List<BoundSheetRecord> bounds = new ArrayList<>();
    private final CellStyles styles = new CellStyles();
    private SSTRecord strings = new SSTRecord();
    private boolean from1904;
    private boolean calculated;
    private boolean scrambled;

    private XlsWorkbook(POIFSFileSystem file) throws IOException {
        this.file = file;
        if (file.getRoot().hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
            throw WorkbookRefusals.password();
        }
        entry = HSSFWorkbook.getWorkbookDirEntryName(file.getRoot());
        RecordFactoryInputStream records = new RecordFactoryInputStream(file.createDocumentInputStream(entry), false);
        for (Record record = next(records); !(record instanceof EOFRecord); record = next(records)) {
            take(record);
        }
    }

    static XlsWorkbook open(Path path) throws IOException {
        if (Files.size(path) > ZipSizeCheck.MOST_BYTES) {
            throw new InvalidInputException("The workbook is larger than the limit of 2 GB.");
        }
        POIFSFileSystem file = new POIFSFileSystem(path.toFile(), true);
        boolean opened = false;
        try {
            XlsWorkbook book = new XlsWorkbook(file);
            opened = true;
            return book;
        } catch (EncryptedDocumentException e) {
            throw WorkbookRefusals.password();
        } catch (OldExcelFormatException e) {
            throw WorkbookRefusals.otherFormat("a workbook of Excel 95 or earlier");
        } finally {
            if (!opened) {
                file.close();
            }
        }
    }

    private void take(Record record) {
        if (record instanceof BoundSheetRecord bound) {
            bounds.add(bound);
        } else if (record instanceof FormatRecord format) {
            styles.defineFormat(format.getIndexCode(), format.getFormatString());
        } else if (record instanceof ExtendedFormatRecord style) {
            styles.addStyle(style.getFormatIndex());
        } else if (record instanceof SSTRecord table) {
            strings = table;
        } else if (record instanceof DateWindow1904Record window) {
            from1904 = window.getWindowing() == 1;
        }
        calculated |= record instanceof RecalcIdRecord; // names the program that worked out the formulas
        scrambled |= record instanceof FilePassRecord;
    }

    /** Returns the next record, where there must be one. */
    static Record next(RecordFactoryInputStream records) throws IOException {
        Record record = records.nextRecord();
        if (record == null) {
            throw new IOException("The records stop short");
        }
        return record;
    }

    /** Returns the records of a sheet, after the one that begins it. */
    RecordFactoryInputStream records(BoundSheetRecord sheet) throws IOException {
        DocumentInputStream in = file.createDocumentInputStream(entry);
        long before = 0;
        if (scrambled) { // as a workbook is whose structure is protected; its key depends on all bytes before
            before = 1
                    + bounds.stream()
                            .filter(other -> other.getPositionOfBof() < sheet.getPositionOfBof())
                            .count();
        } else {
            in.skipNBytes(sheet.getPositionOfBof());
        }
        RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
        for (int depth = 0; before > 0; ) {
            Record record = next(records);
            depth += record instanceof BOFRecord ? 1 : 0;
            if (record instanceof EOFRecord && --depth == 0) {
                before--;
            }
        }
        if (!(next(records) instanceof BOFRecord)) {
            throw new IOException("No sheet begins there");
        }
        return records;
    }

    String sharedString(int index) {
        return strings.getString(index).getString();
    }

    CellStyles styles() {
        return styles;
    }

    @Override
    public String format() {
        return "xls";
    }

    @Override
    public List<StoredSheet> sheets() {
        return bounds.stream()
                .<StoredSheet>map(bound -> new XlsSheet(this, bound))
                .toList();
    }

    @Override
    public boolean countsFrom1904() {
        return from1904;
    }

    @Override
    public boolean awaitsCalculation() {
        return !calculated;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
