package org.outlast.formats.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.XmlStreamReader;
import org.outlast.formats.columns.internal.table.ReadLimits;

/** Steps through one XML part of an xlsx file. Names go without their namespace, in which alone Strict Open XML differs. */
final class XmlPart implements Closeable {
    /** How a workbook stores a control character, such as the carriage return of a pasted line end. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Reader source;
    private final XMLStreamReader xml;
    private int depth;

    XmlPart(InputStream in) throws IOException {
        source = decoded(in);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Without a DTD these count only the likes of &gt;, of which newer JDKs allow 100,000.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        try {
            xml = factory.createXMLStreamReader(source);
        } catch (XMLStreamException e) {
            source.close();
            throw new IOException(e);
        }
    }

    /** Given bytes that it cannot decode, the JDK's parser prints to standard error. */
    private static Reader decoded(InputStream in) throws IOException {
        return XmlStreamReader.builder().setInputStream(in).setLenient(true).get();
    }

    /** Says whether a part has one of these words, which is much quicker to find than an element. Closes the stream. */
    static boolean mentions(InputStream in, String... words) throws IOException {
        try (Reader text = decoded(in)) {
            char[] buffer = new char[1 << 16];
            String window = "";
            for (int length = text.read(buffer); length >= 0; length = text.read(buffer)) {
                window = window.substring(Math.max(0, window.length() - 32)) + new String(buffer, 0, length);
                for (String word : words) {
                    if (window.contains(word)) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    /** Moves to the next element at any depth. Returns false at the end. */
    boolean next() throws IOException {
        return nextWithin(0);
    }

    /** Moves to the next element inside the open one of this depth. Returns false when that one ends. */
    boolean nextWithin(int parent) throws IOException {
        while (true) {
            int event = step();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_DOCUMENT || depth < parent) {
                return false;
            }
        }
    }

    private int step() throws IOException {
        try {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            return event;
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** Returns how many elements are open. */
    int depth() {
        return depth;
    }

    String name() {
        return xml.getLocalName();
    }

    /** Returns an attribute of the element, or empty text. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    int number(String attribute, int otherwise) {
        String text = attribute(attribute);
        return text.isEmpty() ? otherwise : Integer.parseInt(text);
    }

    boolean flag(String attribute) {
        String text = attribute(attribute);
        return text.equals("1") || text.equals("true");
    }

    /** Returns the text of the element, and moves to its end. */
    String text() throws IOException {
        int own = depth;
        StringBuilder text = new StringBuilder();
        for (int event = step(); depth >= own; event = step()) {
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                checkLength(text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength()));
            }
        }
        return text.toString();
    }

    /** Returns the runs of a rich text joined, without the phonetic aids above them, and moves to its end. */
    String richText() throws IOException {
        int own = depth;
        StringBuilder text = new StringBuilder();
        while (nextWithin(own)) {
            if (name().equals("t")) {
                checkLength(text.append(text()));
            } else if (name().equals("rPh")) {
                text();
            }
        }
        return unescaped(text.toString());
    }

    private static void checkLength(StringBuilder text) {
        if (text.length() > ReadLimits.LINE) {
            throw ReadLimits.tooLong("A cell of the workbook");
        }
    }

    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
