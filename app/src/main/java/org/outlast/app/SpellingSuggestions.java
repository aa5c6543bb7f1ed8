package org.outlast.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Finds what a mistyped word was meant to be. */
final class SpellingSuggestions {
    private SpellingSuggestions() {}

    /** Returns " Did you mean ...?", or nothing if no known word is near. */
    static String sentence(String typed, List<String> known) {
        String word = bare(typed);
        int best = word.length() < 3 ? 0 : Math.max(1, word.length() / 3);
        List<String> near = new ArrayList<>();
        for (String candidate : known) {
            int distance = distance(word, bare(candidate));
            if (distance < best) {
                best = distance;
                near.clear();
            }
            if (distance == best) {
                near.add(candidate);
            }
        }
        if (near.isEmpty() && word.length() >= 3) {
            known.stream()
                    .filter(candidate -> bare(candidate).contains(word))
                    .limit(4)
                    .forEach(near::add);
        }
        return near.isEmpty() ? "" : " Did you mean " + String.join(" or ", near) + "?";
    }

    private static String bare(String word) {
        return word.toLowerCase(Locale.ROOT).replaceFirst("^-+", "");
    }

    /** The edit distance, in which swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
