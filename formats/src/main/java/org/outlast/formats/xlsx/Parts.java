package org.outlast.formats.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** What a workbook's XML says that the workbook library passes over. */
final class Parts {
    private final ZipFile zip;
    private final XMLInputFactory factory = XMLInputFactory.newFactory();
    private final String workbook;

    Parts(ZipFile zip) {
        this.zip = zip;
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        workbook = Objects.requireNonNullElse(related("", "Type", "/officeDocument"), "xl/workbook.xml");
    }

    /** Says whether the program that saved the workbook left its formulas for a spreadsheet to work out. */
    boolean awaitsCalculation() {
        List<String> flags = new ArrayList<>();
        each(workbook, "calcPr", element -> flags.add(attribute(element, "fullCalcOnLoad")));
        return flags.contains("1") || flags.contains("true");
    }

    /** Returns a sheet's merged cells that span more than one row. */
    List<CellRangeAddress> mergedDown(Sheet sheet) {
        List<CellRangeAddress> ranges = new ArrayList<>();
        String part = related(workbook, "Id", sheet.getId());
        if (part != null) {
            each(part, "mergeCell", element -> {
                CellRangeAddress range = CellRangeAddress.valueOf(attribute(element, "ref"));
                if (range.getLastRow() > range.getFirstRow()) {
                    ranges.add(range);
                }
            });
        }
        return ranges;
    }

    /** Returns the part to which another points, in the relationship with this Id or this end to its Type. */
    private @Nullable String related(String source, String key, String value) {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        List<String> targets = new ArrayList<>();
        each(folder + "_rels/" + source.substring(folder.length()) + ".rels", "Relationship", element -> {
            String found = attribute(element, key);
            if (key.equals("Type") ? found.endsWith(value) : found.equals(value)) {
                String target = attribute(element, "Target");
                targets.add(target.startsWith("/") ? target.substring(1) : folder + target);
            }
        });
        return targets.isEmpty() ? null : targets.get(0);
    }

    private static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    /** Shows the visitor each element with this name in a part, if there is such a part. */
    private void each(String part, String name, Consumer<XMLStreamReader> visitor) {
        ZipEntry entry = zip.stream()
                .filter(candidate -> candidate.getName().equalsIgnoreCase(part))
                .findFirst()
                .orElse(null);
        if (entry == null) {
            return;
        }
        try (InputStream in = zip.getInputStream(entry)) {
            XMLStreamReader reader = factory.createXMLStreamReader(in);
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT
                        && reader.getLocalName().equals(name)) {
                    visitor.accept(reader);
                }
            }
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw Archive.damaged(e);
        }
    }
}
