package org.outlast.formats.write.json;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.outlast.formats.write.VisibleText;

/** A stream of JSON that is indented, with each row of a table on a line, and free of raw control codes. */
final class JsonStream {
    /** Writes the members of an object or the items of an array. */
    interface Content {
        void write() throws IOException;
    }

    /** Writes one item of an array. */
    interface Item<T> {
        void write(T item) throws IOException;
    }

    private final Layout layout = new Layout();
    private final JsonGenerator json;

    JsonStream(OutputStream out) throws IOException {
        // The fast writer gives the same shortest digits on every JDK.
        json = new JsonFactoryBuilder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .characterEscapes(new Escapes())
                .build()
                .createGenerator(out)
                .setPrettyPrinter(layout);
    }

    JsonStream key(String key) throws IOException {
        json.writeFieldName(key);
        return this;
    }

    /** Writes an object with a line for each member. */
    void object(Content members) throws IOException {
        json.writeStartObject();
        members.write();
        json.writeEndObject();
    }

    /** Writes an object on one line. */
    void row(Content members) throws IOException {
        json.writeStartObject();
        layout.inline++;
        members.write();
        json.writeEndObject();
        layout.inline--;
    }

    /** Writes an array with a line for each item. */
    <T> void array(List<T> items, Item<T> item) throws IOException {
        json.writeStartArray();
        for (T each : items) {
            item.write(each);
        }
        json.writeEndArray();
    }

    /** Writes a plain value, or a list of them on one line. An enum's constant is in lower case with hyphens. */
    void value(@Nullable Object value) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Double number) {
            json.writeNumber(number);
        } else if (value instanceof Long || value instanceof Integer) {
            json.writeNumber(((Number) value).longValue());
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof Enum<?> constant) {
            json.writeString(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        } else if (value instanceof List<?> list) {
            layout.inline++;
            array(list, this::value);
            layout.inline--;
        } else {
            json.writeString(value.toString());
        }
    }

    /** Ends the last line and flushes. */
    void finish() throws IOException {
        json.writeRaw('\n');
        json.close();
    }

    private static final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;

        /** How many enclosing values are to stay on one line. */
        private int inline;

        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            newLine(json, 0, "");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(',');
            newLine(json, 0, " ");
        }

        @Override
        public void writeEndObject(JsonGenerator json, int members) throws IOException {
            end(json, members, '}');
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            beforeObjectEntries(json);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            writeObjectEntrySeparator(json);
        }

        @Override
        public void writeEndArray(JsonGenerator json, int items) throws IOException {
            end(json, items, ']');
        }

        private void end(JsonGenerator json, int size, char bracket) throws IOException {
            if (size > 0) {
                newLine(json, 1, "");
            }
            json.writeRaw(bracket);
        }

        private void newLine(JsonGenerator json, int outdent, String ifInline) throws IOException {
            json.writeRaw(
                    inline > 0
                            ? ifInline
                            : "\n" + "  ".repeat(json.getOutputContext().getNestingDepth() - outdent));
        }
    }

    /** JSON allows DEL, the C1 codes and the controls of direction raw, but a terminal would act on them. */
    private static final class Escapes extends CharacterEscapes {
        private static final long serialVersionUID = 1L;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes[0x7F] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return VisibleText.isControl(c)
                    ? new SerializedString("\\u" + HexFormat.of().toHexDigits((char) c))
                    : null;
        }
    }
}
