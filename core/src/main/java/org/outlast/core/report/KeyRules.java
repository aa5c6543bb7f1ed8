package org.outlast.core.report;

import java.util.HashSet;
import java.util.List;

/** The rules for the keys and codes of a report. */
final class KeyRules {
    private KeyRules() {}

    static String checked(String key) {
        if (!isName(key, '_')) {
            throw new IllegalArgumentException(
                    "A key has lower-case letters, digits and underscores, unlike \"" + key + "\"");
        }
        return key;
    }

    static boolean isCode(String code) {
        return isName(code, '-');
    }

    /** A lower-case letter, then letters, digits and the joiner. Every field of every stratum's report is checked. */
    private static boolean isName(String name, char joiner) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean allowed = (c >= 'a' && c <= 'z') || (i > 0 && (c == joiner || (c >= '0' && c <= '9')));
            if (!allowed) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    static void checkDistinct(List<String> keys, String where) {
        if (new HashSet<>(keys).size() < keys.size()) {
            throw new IllegalArgumentException("A key is repeated in " + where + ": " + keys);
        }
    }
}
