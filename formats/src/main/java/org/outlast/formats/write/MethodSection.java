package org.outlast.formats.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.outlast.core.io.Results;
import org.outlast.core.io.Results.Analysis;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Report;

/**
 * All that one method found.
 *
 * @param method the method's id
 * @param analyses its one report, or one for each stratum that it could analyse; never empty
 * @param comparison the table that compares its strata, if there is one
 */
public record MethodSection(String method, List<Analysis> analyses, Optional<OutputTable> comparison) {
    /** Returns a section for each method that gave a report, in order. */
    public static List<MethodSection> of(Results results) {
        Map<String, List<Analysis>> byMethod = new LinkedHashMap<>();
        for (Analysis analysis : results.analyses()) {
            byMethod.computeIfAbsent(analysis.method(), method -> new ArrayList<>())
                    .add(analysis);
        }
        List<MethodSection> sections = new ArrayList<>();
        byMethod.forEach((method, analyses) -> sections.add(new MethodSection(
                method,
                analyses,
                results.comparisons().stream()
                        .filter(comparison -> comparison.method().equals(method))
                        .map(comparison -> OutputTable.of(comparison.table()))
                        .findFirst())));
        return sections;
    }

    /** Returns the first analysis, whose question, sources and options are those of all. */
    public Analysis first() {
        return analyses.get(0);
    }

    /** Says whether the method ran on strata. */
    public boolean isStratified() {
        return first().stratum() != null;
    }

    /** Says how to get what is left out when there are too many strata to show each. */
    public String leftOut(int shown, TableCatalogue catalogue) {
        List<String> names = tableKeys().stream()
                .filter(key -> comparison.filter(grid -> grid.key().equals(key)).isEmpty())
                .map(key -> catalogue.nameOf(method, key))
                .toList();
        String which = shown == 0
                ? "The " + Phrases.count(analyses.size()) + " strata's own reports are left out here."
                : "Only the first " + shown + " of " + Phrases.count(analyses.size())
                        + " strata have their own report here.";
        return which + " --format json gives each in full."
                + (names.isEmpty()
                        ? ""
                        : " --table gives one table for all strata, in text or CSV: " + String.join(", ", names) + ".");
    }

    /** Returns the keys that {@code --table} takes for this method, the default first. */
    List<String> tableKeys() {
        Set<String> keys = new LinkedHashSet<>();
        comparison.ifPresent(grid -> keys.add(grid.key()));
        analyses.forEach(analysis -> keys.addAll(analysis.report().tableKeys()));
        if (analyses.stream().anyMatch(analysis -> !analysis.report().values().isEmpty())) {
            keys.add(OutputTable.VALUES);
        }
        return List.copyOf(keys);
    }

    /** Returns the table with one of the {@link #tableKeys()}, stacked if there are strata. */
    OutputTable table(String key) {
        if (comparison.filter(grid -> grid.key().equals(key)).isPresent()) {
            return comparison.orElseThrow();
        }
        if (!isStratified()) {
            return find(first().report(), key).orElseThrow();
        }
        Map<String, OutputTable> strata = new LinkedHashMap<>();
        for (Analysis analysis : analyses) {
            find(analysis.report(), key)
                    .ifPresent(grid -> strata.put(Objects.requireNonNull(analysis.stratum()), grid));
        }
        return OutputTable.stacked(strata);
    }

    private static Optional<OutputTable> find(Report report, String key) {
        if (report.tableKeys().contains(key)) {
            return Optional.of(OutputTable.of(report.table(key)));
        }
        return key.equals(OutputTable.VALUES) ? Optional.of(OutputTable.ofValues(report)) : Optional.empty();
    }
}
