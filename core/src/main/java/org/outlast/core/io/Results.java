package org.outlast.core.io;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;

/**
 * All that one command found: what a {@link ReportWriter} writes. It has the same shape for one method and for many.
 *
 * @param version the version of Outlast
 * @param command the command line that reproduces it; empty if there is none
 * @param input the input; null if the method needs no data
 * @param analyses the reports, by method and then by stratum
 * @param comparisons for each method that ran on strata, the table that compares them
 * @param skipped what gave no report, and why
 * @param answers the one answer to each question, by stratum and then by question
 */
public record Results(
        String version,
        String command,
        @Nullable Input input,
        List<Analysis> analyses,
        List<Comparison> comparisons,
        List<Skipped> skipped,
        List<Answer> answers) {
    /** Copies the lists. */
    public Results {
        analyses = List.copyOf(analyses);
        comparisons = List.copyOf(comparisons);
        skipped = List.copyOf(skipped);
        answers = List.copyOf(answers);
    }

    /** Makes results without answers. */
    public Results(
            String version,
            String command,
            @Nullable Input input,
            List<Analysis> analyses,
            List<Comparison> comparisons,
            List<Skipped> skipped) {
        this(version, command, input, analyses, comparisons, skipped, List.of());
    }

    /** Returns a copy that names the command line that reproduces it. */
    public Results withCommand(String commandLine) {
        return new Results(version, commandLine, input, analyses, comparisons, skipped, answers);
    }

    /**
     * A report, with what it came from.
     *
     * @param method the method's id
     * @param question the question that the method answers
     * @param sources the works that it rests on
     * @param stratum the stratum; null if the input was not split
     * @param options the options in force, as {@link Options#inForce} gives them
     * @param report the report
     */
    public record Analysis(
            String method,
            String question,
            List<String> sources,
            @Nullable String stratum,
            Map<String, Object> options,
            Report report) {
        /** Copies the collections, keeping their order. */
        public Analysis {
            sources = List.copyOf(sources);
            options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
        }
    }

    /**
     * One method's strata side by side.
     *
     * @param method the method's id
     * @param table the table {@code strata}, whose first column is {@code stratum}
     */
    public record Comparison(String method, Table table) {}

    /**
     * A method that gave no report.
     *
     * @param method the method's id
     * @param stratum the stratum; null if the input was not split
     * @param cause what kind of reason it is
     * @param reason the reason, for the user
     */
    public record Skipped(String method, @Nullable String stratum, Cause cause, String reason) {}

    /** Why a method gave no report. */
    public enum Cause {
        /** It cannot answer from these data. */
        NOT_APPLICABLE,
        /** Its options contradict each other or the data, or the heap is too small. */
        INVALID_INPUT,
        /** It has a defect. */
        FAILED
    }
}
