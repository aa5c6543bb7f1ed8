package org.outlast.formats.columns.internal;

import java.util.Set;
import org.outlast.formats.columns.internal.table.CellText;

/** What a value says of a unit's status, taken alone. */
enum Word {
    /** A word that can only mean failed. */
    FAILED,
    /** A word that can only mean censored. */
    CENSORED,
    /** 1, true or yes, whose sense depends on the column's name. */
    TRUE,
    /** 0, false or no. */
    FALSE,
    /** F, which is failed beside S or C, and false beside T. */
    LETTER_F,
    /** S, C, or a word such as OK, which means censored as a status but may be a name elsewhere. */
    SHORT_CENSORED,
    /** Empty or NA. */
    MISSING,
    /** Anything else. */
    OTHER;

    private static final Set<String> FAILED_WORDS =
            CellText.words("failed failure failures fail dead death died deceased broken event uncensored");
    private static final Set<String> CENSORED_WORDS = CellText.words("censored censor cens censoring rightcensored "
            + "suspended suspension suspensions suspend susp alive living survived survivor surviving running "
            + "stillrunning working operating inservice unfailed notfailed nofailure noevent withdrawn runout");
    private static final Set<String> SHORT_WORDS = CellText.words("s c ok pass passed intact");
    private static final Set<String> TRUE_WORDS = CellText.words("1 true t yes y wahr vrai verdadero");
    private static final Set<String> FALSE_WORDS = CellText.words("0 false no n falsch faux falso");

    static Word of(String text) {
        if (CellText.isMissing(text)) {
            return MISSING;
        }
        String word = code(text).replace(" ", "").replace("_", "");
        if (word.length() > 2) {
            word = word.replace("-", "");
        }
        if (FAILED_WORDS.contains(word)) {
            return FAILED;
        }
        if (CENSORED_WORDS.contains(word)) {
            return CENSORED;
        }
        if (TRUE_WORDS.contains(word)) {
            return TRUE;
        }
        if (FALSE_WORDS.contains(word)) {
            return FALSE;
        }
        return word.equals("f") ? LETTER_F : SHORT_WORDS.contains(word) ? SHORT_CENSORED : OTHER;
    }

    /** Returns the same text for all spellings of one code: {@code 1}, {@code 1.0} and {@code 1,00}. */
    static String code(String text) {
        String key = CellText.key(CellText.normalize(text, true));
        double number = NumberSyntax.parse(key.replace(',', '.'), '.');
        if (number == Math.rint(number) && Math.abs(number) < 1e15) {
            return Long.toString((long) number);
        }
        return key.length() > 1 && key.endsWith(".") ? key.substring(0, key.length() - 1) : key;
    }

    /** Says whether this can stand in a true/false column. */
    boolean isFlag() {
        return this == TRUE || this == FALSE || this == LETTER_F;
    }
}
