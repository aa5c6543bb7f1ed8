package org.outlast.core.report;

import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;

/** The rules for the keys of a report. */
final class Keys {
    private static final Pattern KEY = Pattern.compile("[a-z][a-z0-9_]*");

    private Keys() {}

    static String checked(String key) {
        if (!KEY.matcher(key).matches()) {
            throw new IllegalArgumentException(
                    "A key has lower-case letters, digits and underscores, unlike \"" + key + "\"");
        }
        return key;
    }

    static void checkDistinct(List<String> keys, String where) {
        if (new HashSet<>(keys).size() < keys.size()) {
            throw new IllegalArgumentException("A key is repeated in " + where + ": " + keys);
        }
    }
}
