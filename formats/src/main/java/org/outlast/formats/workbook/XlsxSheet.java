package org.outlast.formats.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.outlast.formats.workbook.StoredCell.Source;
import org.outlast.formats.workbook.StoredCell.Value;

/**
 * A sheet of an xlsx file.
 *
 * @param id the id by which the workbook refers to its part
 */
record XlsxSheet(XlsxWorkbook book, String id, String name, boolean isVisible) implements StoredSheet {
    @Override
    public Cursor cells() throws IOException {
        return new XmlCursor(book, new XmlPart(book.part(id)));
    }

    @Override
    public Overlays overlays() throws IOException {
        if (!XmlPart.mentions(book.part(id), "mergeCell ", "mergeCells", "dxfId")) {
            return Overlays.NONE;
        }
        List<CellRangeAddress> merged = new ArrayList<>();
        List<String> marked = new ArrayList<>();
        try (XmlPart xml = new XmlPart(book.part(id))) {
            String range = "";
            while (xml.next()) {
                if (xml.name().equals("mergeCell")) {
                    merged.add(CellRangeAddress.valueOf(xml.attribute("ref")));
                } else if (xml.name().equals("conditionalFormatting")) {
                    range = xml.attribute("sqref");
                } else if (xml.name().equals("cfRule") && book.isMarkingRule(xml.number("dxfId", -1))) {
                    marked.add(range);
                }
            }
        }
        return new Overlays(merged, marked);
    }

    private static final class XmlCursor implements Cursor {
        private final XlsxWorkbook book;
        private final XmlPart xml;

        /** A formula that was filled down or across is stored in its first cell only. */
        private final Map<String, Source> sharedFormulas = new HashMap<>();

        private int row = -1;
        private int column;
        private boolean hidden;

        XmlCursor(XlsxWorkbook book, XmlPart xml) {
            this.book = book;
            this.xml = xml;
        }

        @Override
        public @Nullable StoredCell next() throws IOException {
            while (xml.next()) {
                if (xml.depth() == 3 && xml.name().equals("row")) {
                    row = Math.max(Math.addExact(row, 1), xml.number("r", 0) - 1); // rows and cells need no numbers
                    column = -1;
                    hidden = xml.flag("hidden");
                } else if (xml.depth() == 4 && xml.name().equals("c")) {
                    StoredCell cell = cell();
                    if (cell.source() != Source.TYPED || !cell.value().isNone()) {
                        return cell;
                    }
                }
            }
            return null;
        }

        private StoredCell cell() throws IOException {
            column = column(xml.attribute("r"));
            String type = xml.attribute("t");
            int style = xml.number("s", 0);
            Value value = Value.NONE;
            Source source = Source.TYPED;
            int depth = xml.depth();
            while (xml.nextWithin(depth)) {
                switch (xml.name()) {
                    case "v" -> value = value(type, xml.text(), style);
                    case "is" -> value = Value.of(xml.richText());
                    case "f" -> source = formula();
                    default -> xml.text();
                }
            }
            return new StoredCell(row, column, hidden, value, source);
        }

        private int column(String reference) throws IOException {
            int letters = 0;
            while (letters < reference.length() && !Character.isDigit(reference.charAt(letters))) {
                letters++;
            }
            int index =
                    letters == 0 ? column + 1 : CellReference.convertColStringToIndex(reference.substring(0, letters));
            if (index < 0 || index > SpreadsheetVersion.EXCEL2007.getLastColumnIndex()) {
                throw new IOException("No such cell: " + reference);
            }
            return index;
        }

        private Value value(String type, String stored, int style) throws IOException {
            if (type.equals("str") || type.equals("inlineStr")) {
                return Value.of(XmlPart.unescaped(stored));
            }
            String text = stored.strip();
            if (text.isEmpty()) {
                return Value.NONE;
            }
            return switch (type) {
                case "", "n" -> Value.of(Double.parseDouble(text), book.styles().ofStyle(style));
                case "s" -> Value.of(book.sharedString(Integer.parseInt(text)));
                case "b" -> Value.of(text.equals("1") || text.equalsIgnoreCase("true"));
                case "e", "d" -> Value.of(text); // an error, or a date in ISO 8601
                default -> throw new IOException("No such type of cell: " + type);
            };
        }

        private Source formula() throws IOException {
            String shared = xml.attribute("si");
            String formula = xml.text();
            if (formula.isEmpty()) {
                return sharedFormulas.getOrDefault(shared, Source.FORMULA);
            }
            Source source = SummaryFormulas.classify(formula, row, column);
            if (!shared.isEmpty() && source == Source.SUMMARY) {
                sharedFormulas.put(shared, source);
            }
            return source;
        }

        @Override
        public void close() throws IOException {
            xml.close();
        }
    }
}
