package org.outlast.formats.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;

/** The number format of each cell style of a workbook. */
final class CellStyles {
    private final DataFormatter formatter = new DataFormatter(Locale.US);
    private final Map<Integer, String> codes = new HashMap<>();
    private final List<Integer> formatIds = new ArrayList<>();
    private final Map<Integer, NumberDisplay> displays = new HashMap<>();

    void defineFormat(int id, String code) {
        codes.put(id, code);
    }

    /** Adds the next style, which has the format with this id. */
    void addStyle(int formatId) {
        formatIds.add(formatId);
    }

    /** Returns the format of a style, or the general one if there is no such style. */
    NumberDisplay ofStyle(int style) {
        int id = style >= 0 && style < formatIds.size() ? formatIds.get(style) : 0;
        return displays.computeIfAbsent(id, key -> ofCode(code(key)));
    }

    NumberDisplay ofCode(String code) {
        return new NumberDisplay(code, formatter);
    }

    private String code(int id) {
        String own = codes.get(id);
        if (own != null) {
            return own;
        }
        // ECMA-376 keeps these ids for the dates and times of East Asian locales, and stores no format for them.
        if ((id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
            return id == 32 || id == 33 ? "h:mm:ss" : "yyyy-mm-dd";
        }
        String builtIn = Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "General");
        return builtIn.startsWith("reserved") ? "General" : builtIn;
    }
}
