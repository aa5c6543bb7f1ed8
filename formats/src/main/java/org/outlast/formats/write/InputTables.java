package org.outlast.formats.write;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.outlast.core.data.CauseSet;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Labels;
import org.outlast.core.data.Observation;
import org.outlast.core.io.Reading;
import org.outlast.core.io.Results;
import org.outlast.core.io.Stratum;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.Table;

/** The tables that say what was read from an input. Groups and causes are totalled over the strata. */
public final class InputTables {
    private InputTables() {}

    /** Says whether the results are only about their input, as those of {@code outlast inspect} are. */
    public static boolean isInspection(Results results) {
        return results.analyses().isEmpty() && results.skipped().isEmpty();
    }

    /** Returns the keys of the tables that this input has, the main one first. */
    public static List<String> keys(Reading reading) {
        List<String> keys = new ArrayList<>(List.of("groups"));
        if (reading.strata().stream()
                .anyMatch(stratum -> !stratum.data().causes().isEmpty())) {
            keys.add("causes");
        }
        if (reading.isStratified()) {
            keys.add("strata");
        }
        if (!reading.columns().isEmpty()) {
            keys.add("columns");
        }
        return keys;
    }

    /** Returns the input's tables in the order for reading: its columns, and then what they hold. */
    public static List<OutputTable> tables(Reading reading) {
        return keys(reading).stream()
                .sorted(Comparator.comparing(key -> !key.equals("columns")))
                .map(key -> table(reading, key))
                .toList();
    }

    /** Returns the table with one of the {@link #keys}. It takes a pass over the rows. */
    public static OutputTable table(Reading reading, String key) {
        return OutputTable.of(
                switch (key) {
                    case "groups" -> groups(reading);
                    case "causes" -> causes(reading);
                    case "strata" -> strata(reading);
                    case "columns" -> columns(reading);
                    default -> throw new IllegalArgumentException(key);
                });
    }

    /** Returns the line that says what was read, with the unit of time. */
    public static String description(Reading reading) {
        return reading.description()
                + (reading.timeUnit().isKnown()
                        ? ". Times in " + reading.timeUnit().name() + "."
                        : "");
    }

    /** Returns the columns' roles in one line: {@code time: "Hours"; ignored: "id" and "notes"}. */
    public static String roles(Reading reading) {
        Map<String, List<String>> byRole = new LinkedHashMap<>();
        for (Reading.Column column : reading.columns()) {
            boolean said = column.detail().isEmpty() || reading.description().contains(column.detail());
            byRole.computeIfAbsent(column.role(), role -> new ArrayList<>())
                    .add("\"" + column.name() + "\"" + (said ? "" : " (" + column.detail() + ")"));
        }
        List<String> parts = new ArrayList<>();
        byRole.forEach((role, names) -> parts.add(role + ": " + Phrases.list(names)));
        return String.join("; ", parts);
    }

    private static Table columns(Reading reading) {
        Table.Builder table = Table.builder(
                "columns",
                "Columns",
                Field.text("name", "Column"),
                Field.text("role", "Role"),
                Field.text("detail", "How it was read"));
        reading.columns().forEach(column -> table.row(column.name(), column.role(), column.detail()));
        return table.build();
    }

    private static Table groups(Reading reading) {
        boolean shaped = UnitTally.isShaped(reading);
        Map<String, UnitTally> byGroup = new HashMap<>();
        for (Stratum stratum : reading.strata()) {
            Dataset data = stratum.data();
            UnitTally[] tallies = data.groups().stream()
                    .map(group -> byGroup.computeIfAbsent(group, name -> new UnitTally()))
                    .toArray(UnitTally[]::new);
            for (int row = 0; row < data.rows(); row++) {
                tallies[data.group(row)].add(data, row);
            }
        }
        Table.Builder table = UnitTally.table("groups", "Groups", Field.text("group", "Group"), reading);
        sorted(byGroup.keySet())
                .forEach(group -> Objects.requireNonNull(byGroup.get(group)).addTo(table, group, shaped));
        return table.build();
    }

    private static Table strata(Reading reading) {
        boolean shaped = UnitTally.isShaped(reading);
        Table.Builder table = UnitTally.table("strata", "Strata", Field.text("stratum", "Stratum"), reading);
        for (Stratum stratum : reading.strata()) {
            UnitTally tally = new UnitTally();
            for (int row = 0; row < stratum.data().rows(); row++) {
                tally.add(stratum.data(), row);
            }
            tally.addTo(table, Objects.requireNonNull(stratum.label()), shaped);
        }
        return table.build();
    }

    private static Table causes(Reading reading) {
        Map<String, CauseTally> byCause = new HashMap<>();
        long unknown = 0;
        for (Stratum stratum : reading.strata()) {
            Dataset data = stratum.data();
            CauseTally[] tallies = data.causes().stream()
                    .map(cause -> byCause.computeIfAbsent(cause, name -> new CauseTally()))
                    .toArray(CauseTally[]::new);
            for (int row = 0; row < data.rows(); row++) {
                CauseSet causes = data.causes(row);
                if (causes.isCertain()) {
                    tallies[causes.get(0)].certain += data.count(row);
                } else if (causes.isAny() || causes.size() == 0) {
                    unknown += data.observation(row) == Observation.RIGHT_CENSORED ? 0 : data.count(row);
                } else {
                    for (int i = 0; i < causes.size(); i++) {
                        tallies[causes.get(i)].masked += data.count(row);
                    }
                }
            }
        }
        Table.Builder table = Table.builder(
                "causes",
                "Causes",
                Field.text("cause", "Cause"),
                Field.count("failures", "Failures"),
                Field.count("masked", "One of several candidates"));
        sorted(byCause.keySet()).forEach(cause -> {
            CauseTally tally = Objects.requireNonNull(byCause.get(cause));
            table.row(cause, tally.certain, tally.masked);
        });
        if (unknown > 0) {
            table.row(Cell.none("(unknown)"), unknown, Cell.none(""));
        }
        return table.build();
    }

    private static Stream<String> sorted(Collection<String> labels) {
        return labels.stream().sorted(Labels.order());
    }

    private static final class CauseTally {
        long certain;
        long masked;
    }
}
