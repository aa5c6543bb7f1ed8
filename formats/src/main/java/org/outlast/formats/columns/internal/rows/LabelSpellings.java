package org.outlast.formats.columns.internal.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.table.CellText;

/** The spellings of each label in a column. The one with the most units is kept, so row order plays no part. */
final class LabelSpellings {
    private final Map<String, Map<String, Long>> byKey = new HashMap<>();
    private final Map<String, String> kept = new HashMap<>();

    /** Adds units under a spelling, which may have outer spaces. */
    void add(String spelling, long units) {
        String key = CellText.key(spelling);
        Map<String, Long> spellings = byKey.get(key);
        if (spellings == null) {
            spellings = new TreeMap<>();
            byKey.put(key, spellings);
        }
        spellings.put(spelling, spellings.getOrDefault(spelling, 0L) + units);
    }

    int size() {
        return byKey.size();
    }

    /** Returns the spelling that is kept for a key. Of two with equal units, capitals come first. Ask only after the last is added. */
    String kept(String key) {
        return kept.computeIfAbsent(key, this::mostUsed);
    }

    private String mostUsed(String key) {
        Map<String, Long> units = new TreeMap<>();
        for (Map.Entry<String, Long> spelling :
                Objects.requireNonNull(byKey.get(key)).entrySet()) {
            String label = CellText.label(spelling.getKey());
            units.put(label, units.getOrDefault(label, 0L) + spelling.getValue());
        }
        String best = key;
        long most = -1;
        for (Map.Entry<String, Long> label : units.entrySet()) {
            if (label.getValue() > most) {
                best = label.getKey();
                most = label.getValue();
            }
        }
        return best;
    }

    /** Adds the words for each set of labels that differ only in inner spaces, a final point or the width of letters. */
    private void describeAlike(Set<String> alike) {
        if (byKey.size() < 2) {
            return;
        }
        Map<String, Set<String>> byLooseKey = new HashMap<>();
        for (String key : byKey.keySet()) {
            String loose = CellText.normalize(key, true).replace(" ", "").replace("_", "");
            loose = loose.endsWith(".") ? loose.substring(0, loose.length() - 1) : loose;
            byLooseKey.putIfAbsent(loose, new TreeSet<>());
            Objects.requireNonNull(byLooseKey.get(loose)).add(kept(key));
        }
        for (Set<String> labels : byLooseKey.values()) {
            if (labels.size() > 1) {
                alike.add(CellText.quoteAll(labels));
            }
        }
    }

    /** Adds the words for each label that has several spellings. */
    private void describeMerged(Set<String> merged) {
        for (Map.Entry<String, Map<String, Long>> label : byKey.entrySet()) {
            if (label.getValue().size() > 1) {
                String kept = kept(label.getKey());
                List<String> others = new ArrayList<>(label.getValue().keySet());
                others.remove(kept);
                merged.add(CellText.quoteAll(others) + " as " + CellText.quote(kept));
            }
        }
    }

    /** Adds the notices of labels that were joined, and of those that look alike but were not. */
    static void addNotices(List<LabelSpellings> all, List<Notice> notices) {
        Set<String> merged = new TreeSet<>();
        Set<String> alike = new TreeSet<>();
        for (LabelSpellings spellings : all) {
            spellings.describeMerged(merged);
            spellings.describeAlike(alike);
        }
        if (!merged.isEmpty()) {
            notices.add(Notice.note(
                    "labels-merged",
                    "Labels that differ only in case, outer spaces or a final .0 were read as one: "
                            + Phrases.list(merged) + "."));
        }
        if (!alike.isEmpty()) {
            notices.add(Notice.warning(
                    "labels-alike",
                    "Some labels look alike but were kept apart, such as "
                            + alike.iterator().next() + ". If they mean the same, spell them the same."));
        }
    }
}
