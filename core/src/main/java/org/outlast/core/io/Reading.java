package org.outlast.core.io;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Labels;
import org.outlast.core.data.Observation;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;

/** What a reader made of an input: the data, and an account of how they were read. Immutable. */
public final class Reading {
    /**
     * What became of one column of the input.
     *
     * @param name its header
     * @param role {@code time}, {@code status}, {@code group}, {@code cause}, {@code count}, {@code ignored} or the like
     * @param detail how its values were read; may be empty
     */
    public record Column(String name, String role, String detail) {}

    private final List<Stratum> strata;
    private final String statusReading;
    private final String format;
    private final List<Column> columns;
    private final List<Notice> notices;

    private Reading(
            List<Stratum> strata, String statusReading, String format, List<Column> columns, List<Notice> notices) {
        this.strata = List.copyOf(strata);
        this.statusReading = statusReading;
        this.format = format;
        this.columns = List.copyOf(columns);
        this.notices = List.copyOf(notices);
    }

    /** Returns the reading of an input that is one dataset. */
    public static Reading of(Dataset data) {
        return of(List.of(new Stratum(null, data)));
    }

    /** Returns the reading of an input that was split into strata, by their labels. */
    public static Reading of(Map<String, Dataset> strata) {
        if (strata.isEmpty()) {
            throw new InvalidInputException("The data have no units.");
        }
        Map<String, Dataset> sorted = new TreeMap<>(Labels.order());
        sorted.putAll(strata);
        return of(sorted.entrySet().stream()
                .map(entry -> new Stratum(entry.getKey(), entry.getValue()))
                .toList());
    }

    private static Reading of(List<Stratum> strata) {
        long merged = strata.stream()
                .mapToLong(stratum -> stratum.data().mergedTimes())
                .sum();
        List<Notice> notices = merged == 0
                ? List.of()
                : List.of(Notice.note(
                        "times-merged",
                        "Times that differ by rounding alone (a relative gap under 1e-12) were taken as one time, the smallest. This changed "
                                + Phrases.count(merged, "distinct value") + "."));
        return new Reading(strata, "", "", List.of(), notices);
    }

    /** Returns a copy that says how failed and censored were told apart: {@code column "event": 1 = failed}. */
    public Reading withStatusReading(String words) {
        return new Reading(strata, words, format, columns, notices);
    }

    /** Returns a copy that describes the file: {@code CSV, UTF-8, semicolons, decimal commas, header on line 3}. */
    public Reading withFormat(String words) {
        return new Reading(strata, statusReading, words, columns, notices);
    }

    /** Returns a copy that says what became of each column. */
    public Reading withColumns(List<Column> newColumns) {
        return new Reading(strata, statusReading, format, newColumns, notices);
    }

    /** Returns a copy with these notices added. */
    public Reading withNotices(List<Notice> more) {
        return new Reading(
                strata,
                statusReading,
                format,
                columns,
                Stream.concat(notices.stream(), more.stream()).toList());
    }

    /** Returns the strata in order of their labels: one without a label if the input was not split. */
    public List<Stratum> strata() {
        return strata;
    }

    /** Says whether the input was split into labelled strata. */
    public boolean isStratified() {
        return strata.get(0).label() != null;
    }

    /**
     * Returns the one dataset.
     *
     * @throws IllegalStateException if the input was split into strata
     */
    public Dataset data() {
        if (isStratified()) {
            throw new IllegalStateException("The input was split into strata");
        }
        return strata.get(0).data();
    }

    /** Returns the number of units in all strata. */
    public long units() {
        return strata.stream().mapToLong(stratum -> stratum.data().units()).sum();
    }

    /** Returns the number of units in all strata that were observed in this way. */
    public long units(Observation observation) {
        return strata.stream()
                .mapToLong(stratum -> stratum.data().units(observation))
                .sum();
    }

    /** Returns the number of units in all strata that entered late. */
    public long lateEntries() {
        return strata.stream()
                .mapToLong(stratum -> stratum.data().lateEntries())
                .sum();
    }

    /** Returns the unit of the times, if all strata have the same; otherwise {@link UnitOfTime#NONE}. */
    public UnitOfTime timeUnit() {
        UnitOfTime first = strata.get(0).data().timeUnit();
        return strata.stream()
                        .skip(1)
                        .allMatch(stratum -> stratum.data().timeUnit().equals(first))
                ? first
                : UnitOfTime.NONE;
    }

    /** Returns the number of failures in all strata. */
    public long failures() {
        return strata.stream().mapToLong(stratum -> stratum.data().failures()).sum();
    }

    /** Returns the line that every report shows: {@code 36 units: 33 failed, 3 censored (column "event": ...)}. */
    public String description() {
        long exact = units(Observation.EXACT);
        long late = lateEntries();
        String failed = exact == failures()
                ? " failed, "
                : " failed (" + Phrases.count(exact) + " exact, " + Phrases.count(units(Observation.LEFT_CENSORED))
                        + " left censored, " + Phrases.count(units(Observation.INTERVAL_CENSORED))
                        + " interval censored), ";
        return Phrases.count(units(), "unit") + ": " + Phrases.count(failures()) + failed
                + Phrases.count(units() - failures()) + (exact == failures() ? " censored" : " right censored")
                + (late == 0 ? "" : "; " + Phrases.count(late) + " entered late")
                + (statusReading.isEmpty() ? "" : " (" + statusReading + ")");
    }

    /** Returns the description of the file; may be empty. */
    public String format() {
        return format;
    }

    /** Returns what became of each column. */
    public List<Column> columns() {
        return columns;
    }

    /** Returns the notices about the input. */
    public List<Notice> notices() {
        return notices;
    }
}
