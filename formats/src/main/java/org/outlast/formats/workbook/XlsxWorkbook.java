package org.outlast.formats.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.outlast.core.RunContext;

/**
 * An xlsx file, whose parts POI's streaming reader finds. POI's own handlers for those parts are not used: they round
 * numbers to their format, hide formulas, join phonetic aids to labels and cannot read Strict Open XML.
 */
final class XlsxWorkbook extends XSSFReader implements StoredWorkbook {
    private final ZipFile zip;
    private final List<StoredSheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final CellStyles styles = new CellStyles();
    private final BitSet markingRules = new BitSet();
    private boolean from1904;
    private boolean awaitsCalculation;

    /** The parts that can hold cells. POI refuses a file of over 1000 parts, as a report with photographs may be. */
    private static final class CellParts extends ZipFileZipEntrySource {
        CellParts(ZipFile zip) {
            super(zip);
        }

        @Override
        public Enumeration<? extends ZipArchiveEntry> getEntries() {
            return Collections.enumeration(Collections.list(super.getEntries()).stream()
                    .filter(entry -> !entry.getName()
                            .toLowerCase(Locale.ROOT)
                            .matches("docprops/.*|.*/(media|drawings|charts|printersettings|worksheets/_rels)/.*"))
                    .toList());
        }
    }

    private XlsxWorkbook(ZipFile zip) throws IOException, OpenXML4JException {
        super(OPCPackage.open(new CellParts(zip)), true);
        this.zip = zip;
    }

    static XlsxWorkbook open(Path file, RunContext context) throws IOException {
        ZipSizeCheck.run(file, context); // in place of POI's check, which refuses sound sheets that pack well
        ZipFile zip = ZipFile.builder().setPath(file).get();
        boolean opened = false;
        try {
            if (zip.getEntry("xl/workbook.bin") != null) {
                throw WorkbookRefusals.otherFormat("a binary workbook (xlsb)");
            }
            if (zip.getEntry("content.xml") != null) {
                throw WorkbookRefusals.otherFormat("an OpenDocument file (ods) and not an xlsx workbook");
            }
            XlsxWorkbook book = new XlsxWorkbook(zip);
            book.readContents();
            opened = true;
            return book;
        } catch (OpenXML4JException e) {
            throw new IOException(e);
        } finally {
            if (!opened) {
                zip.close();
            }
        }
    }

    private void readContents() throws IOException, InvalidFormatException {
        try (XmlPart xml = new XmlPart(getWorkbookData())) {
            if (!xml.next() || !xml.name().equals("workbook")) {
                throw new IOException("Another kind of Office document");
            }
            while (xml.next()) {
                if (xml.depth() == 2 && xml.name().equals("workbookPr")) {
                    from1904 = xml.flag("date1904");
                } else if (xml.name().equals("calcPr")) {
                    awaitsCalculation = xml.flag("fullCalcOnLoad");
                } else if (xml.name().equals("sheet")) {
                    boolean visible = !xml.attribute("state").endsWith("idden"); // hidden or veryHidden
                    sheets.add(new XlsxSheet(this, xml.attribute("id"), xml.attribute("name"), visible));
                }
            }
        }
        for (PackageRelationship related : workbookPart.getRelationships()) {
            if (related.getRelationshipType().endsWith("/sharedStrings")) {
                readStrings(related.getId());
            } else if (related.getRelationshipType().endsWith("/styles")) {
                readStyles(related.getId());
            }
        }
    }

    private boolean hasPart(String id) throws InvalidFormatException {
        return pkg.getPart(PackagingURIHelper.createPartName(
                        workbookPart.getRelationship(id).getTargetURI()))
                != null;
    }

    private void readStrings(String id) throws IOException, InvalidFormatException {
        if (hasPart(id)) {
            try (XmlPart xml = new XmlPart(part(id))) {
                while (xml.next()) {
                    if (xml.name().equals("si")) {
                        strings.add(xml.richText());
                    }
                }
            }
        }
    }

    private void readStyles(String id) throws IOException, InvalidFormatException {
        if (!hasPart(id)) {
            return;
        }
        try (XmlPart xml = new XmlPart(part(id))) {
            String list = "";
            int rule = -1;
            while (xml.next()) {
                list = xml.depth() == 2 ? xml.name() : list;
                switch (list + "/" + xml.name()) {
                    case "numFmts/numFmt" ->
                        styles.defineFormat(xml.number("numFmtId", 0), xml.attribute("formatCode"));
                    case "cellXfs/xf" -> styles.addStyle(xml.number("numFmtId", 0));
                    case "dxfs/dxf" -> rule++;
                    case "dxfs/numFmt" ->
                        markingRules.set(
                                rule, styles.ofCode(xml.attribute("formatCode")).showsMarks());
                    default -> {}
                }
            }
        }
    }

    /** Opens the part to which the workbook refers by this id. */
    InputStream part(String id) throws IOException {
        try {
            return getSheet(id);
        } catch (InvalidFormatException e) {
            throw new IOException(e);
        }
    }

    String sharedString(int index) {
        return strings.get(index);
    }

    CellStyles styles() {
        return styles;
    }

    /** Says whether the conditional format with this index shows a mark of censoring. */
    boolean isMarkingRule(int index) {
        return index >= 0 && markingRules.get(index);
    }

    @Override
    public String format() {
        return "xlsx";
    }

    @Override
    public List<StoredSheet> sheets() {
        return sheets;
    }

    @Override
    public boolean countsFrom1904() {
        return from1904;
    }

    @Override
    public boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
