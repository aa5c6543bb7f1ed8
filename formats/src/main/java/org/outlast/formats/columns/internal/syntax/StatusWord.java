package org.outlast.formats.columns.internal.syntax;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outlast.formats.columns.internal.table.CellText;

/** What a value says of a unit's status, taken alone. */
public enum StatusWord {
    /** A word that can only mean failed. */
    FAILED(Vocabulary.FAILED),
    /** A word that can only mean censored. */
    CENSORED(Vocabulary.CENSORED),
    /** 1, true or yes, whose sense depends on the column's name. */
    TRUE(Vocabulary.TRUE),
    /** 0, false or no. */
    FALSE(Vocabulary.FALSE),
    /** S, C, or a word such as OK, which means censored as a status but may be a name elsewhere. */
    SHORT_CENSORED(Vocabulary.SHORT_CENSORED),
    /** Exact or E. */
    EXACT(Vocabulary.EXACT),
    /** Left or L. */
    LEFT(Vocabulary.LEFT),
    /** Interval or I. */
    INTERVAL(Vocabulary.INTERVAL),
    /** Right or R. */
    RIGHT(Vocabulary.RIGHT),
    /** F, which is failed beside S or C, and false beside T. */
    LETTER_F(null),
    /** Empty or NA. */
    MISSING(null),
    /** Anything else. */
    OTHER(null);

    private final @Nullable Vocabulary words;

    StatusWord(@Nullable Vocabulary words) {
        this.words = words;
    }

    /** Returns what a value says. After a code, as in {@code 1:DECEASED}, a plain word has the say. */
    public static StatusWord of(String text) {
        if (CellText.isMissing(text)) {
            return MISSING;
        }
        String word = code(text).replace(" ", "").replace("_", "");
        if (word.length() > 2) {
            word = word.replace("-", "");
        }
        for (StatusWord kind : values()) {
            if (kind.words != null && kind.words.has(word)) {
                return kind;
            }
        }
        if (word.length() > 4 && Character.isDigit(word.charAt(0))) {
            String plain = word.replaceFirst("^\\d[:=.(]?(\\p{L}+)\\)?$", "$1");
            return Vocabulary.FAILED.has(plain) ? FAILED : Vocabulary.CENSORED.has(plain) ? CENSORED : OTHER;
        }
        return word.equals("f") ? LETTER_F : OTHER;
    }

    /** Returns the same text for all spellings of one code: {@code 1}, {@code 1.0} and {@code 1,00}. */
    public static String code(String text) {
        String key = CellText.key(CellText.normalize(text, true));
        double number = NumberSyntax.parse(key.replace(',', '.'), '.');
        if (number == Math.rint(number) && Math.abs(number) < 1e15) {
            return Long.toString((long) number);
        }
        return key.length() > 1 && key.endsWith(".") ? key.substring(0, key.length() - 1) : key;
    }

    /** Says whether a value is a whole number of one digit, as a code is and a measurement seldom is. */
    public static boolean isSmallCode(String text) {
        String code = code(text);
        return code.equals("-1") || (code.length() == 1 && Character.isDigit(code.charAt(0)));
    }

    /** Returns what each of these values says. */
    public static Set<StatusWord> ofAll(Collection<String> texts) {
        Set<StatusWord> words = EnumSet.noneOf(StatusWord.class);
        for (String text : texts) {
            words.add(of(text));
        }
        return words;
    }

    /** Says whether this can stand in a true/false column. */
    public boolean isFlag() {
        return this == TRUE || this == FALSE || this == LETTER_F;
    }

    /** Says whether this is a kind of observation, which outside a status column is more often a name. */
    public boolean isObservation() {
        return this == EXACT || this == LEFT || this == INTERVAL || this == RIGHT;
    }
}
