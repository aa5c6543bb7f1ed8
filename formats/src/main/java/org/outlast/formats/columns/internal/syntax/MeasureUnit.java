package org.outlast.formats.columns.internal.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outlast.formats.columns.internal.table.CellText;

/**
 * A unit in which ages are measured.
 *
 * @param name its name in reports
 * @param base what it is a multiple of; units with one base convert
 * @param size that multiple
 */
public record MeasureUnit(String name, String base, double size) {
    private static final Map<String, MeasureUnit> BY_SPELLING = new HashMap<>();

    static {
        define("seconds", 0.001, "ms msec millisecond milliseconds");
        define("seconds", 1, "seconds second s sec secs sek sekunden");
        define("seconds", 60, "minutes minute min mins minuten minutos");
        define("seconds", 3600, "hours hour h hr hrs std stunde stunden heure heures hora horas");
        define("seconds", 86_400, "days day d tag tage jour jours dia dias d\u00eda d\u00edas");
        define("seconds", 604_800, "weeks week wk wks woche wochen semaines semanas");
        define("seconds", 2_629_800, "months month mo mos mth mths monat monate mois meses"); // a twelfth of a year
        define("seconds", 7_889_400, "quarters quarter");
        define("seconds", 31_557_600, "years year y yr yrs jahr jahre ans a\u00f1os"); // of 365.25 days
        define("km", 1, "km kms kilometer kilometers kilometre kilometres");
        define("km", 1.609344, "miles mile mi");
        define("cycles", 1, "cycles cycle cyc zyklen ciclos");
        define("cycles", 1e3, "kilocycles kcycles kcyc");
        define("cycles", 1e6, "megacycles mcycles");
        define("revolutions", 1, "revolutions revolution revs");
        define("operations", 1, "operations actuations");
        define("flights", 1, "flights");
        define("landings", 1, "landings");
        define("rounds", 1, "rounds");
        define("periods", 1, "periods");
    }

    /** Adds a unit. Its first spelling is its name. */
    private static void define(String base, double size, String spellings) {
        String[] words = spellings.split(" ", -1);
        for (String word : words) {
            BY_SPELLING.put(word, new MeasureUnit(words[0], base, size));
        }
    }

    /** Returns the known unit that is spelled so, in any case, or null. */
    public static @Nullable MeasureUnit find(String spelling) {
        return BY_SPELLING.get(key(spelling));
    }

    /** Returns the unit that is spelled so. One that is not known converts to no other. */
    public static MeasureUnit of(String spelling) {
        MeasureUnit known = find(spelling);
        return known == null ? new MeasureUnit(spelling.strip(), key(spelling), 1) : known;
    }

    private static String key(String spelling) {
        String key = CellText.key(spelling);
        return key.endsWith(".") ? key.substring(0, key.length() - 1) : key;
    }

    /** Says whether this is one of the known units, or a multiple of one. */
    public boolean isKnown() {
        return BY_SPELLING.containsKey(base);
    }

    /** Says whether times in this unit can be given in the other. */
    public boolean convertsTo(MeasureUnit other) {
        return base.equals(other.base);
    }

    /** Returns a number of this unit in another. */
    public double convert(double value, MeasureUnit to) {
        return size == to.size ? value : value * size / to.size;
    }
}
