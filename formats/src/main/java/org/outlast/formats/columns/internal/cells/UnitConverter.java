package org.outlast.formats.columns.internal.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.header.TableHeader;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.options.Suggestion;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.syntax.HeaderName;
import org.outlast.formats.columns.internal.syntax.MeasureUnit;
import org.outlast.formats.columns.internal.syntax.TimeSyntax;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/**
 * Puts all ages into one unit: that of {@code --unit}, or else of the header, or else the smallest that the cells name.
 * So neither the order of the rows nor how often a unit is named plays a part.
 */
public final class UnitConverter {
    private final DataRows rows;
    private final int[] columns;
    private final int unitColumn;

    /** For each column, the unit of a bare number, where the header gives one. */
    private final @Nullable MeasureUnit[] stated;

    private final Map<String, MeasureUnit> spellings = new HashMap<>();
    private final Set<String> conversions = new TreeSet<>();
    private @Nullable MeasureUnit target;

    /** A cell with a unit, if the cells alone give the dataset's, so that a bare number has none. */
    private @Nullable String firstWithUnit;

    private @Nullable String firstBare;
    private @Nullable MeasureUnit lastConverted;

    /** Takes the units of the header. The implied unit, if there is one, is that of ages that no cell holds. */
    public UnitConverter(DataRows rows, ColumnRoles roles, @Nullable MeasureUnit implied) {
        this.rows = rows;
        unitColumn = roles.column(Role.UNIT_COLUMN);
        columns = roles.columns(Role::isAge);
        stated = new MeasureUnit[rows.header().size()];
        MeasureUnit given = rows.options()
                .find(ColumnOptions.UNIT)
                .filter(name -> !name.isBlank())
                .map(MeasureUnit::of)
                .orElse(null);
        MeasureUnit main = implied;
        for (int column : columns) {
            MeasureUnit unit = headerUnit(rows.header(), column, roles.arrangement() != ColumnRoles.Arrangement.LONG);
            // A word in brackets that is no known unit yields to the option.
            stated[column] = unit == null || (given != null && !unit.isKnown()) ? null : unit;
            main = roles.of(column) == Role.ENTRY ? main : smaller(main, stated[column]);
        }
        if (main == null && roles.has(Role.ENTRY)) {
            main = stated[roles.column(Role.ENTRY)];
        }
        // A name of the user's own, such as "flight hours", is another name for the file's unit.
        target = given == null
                ? main
                : main == null || given.isKnown() ? given : new MeasureUnit(given.name(), main.base(), main.size());
        fillStated(main, given == null ? "another column" : "--unit");
    }

    /** Gives the main unit to the columns that state none, and makes sure that all convert. */
    private void fillStated(@Nullable MeasureUnit main, String sourceOfTarget) {
        for (int column = 0; column < stated.length; column++) {
            MeasureUnit unit = stated[column] == null ? main : stated[column];
            stated[column] = unit;
            if (unit != null && target != null && !unit.convertsTo(target)) {
                throw new InvalidInputException(
                        "The file gives times in " + unit.name() + ", which do not convert to the " + target.name()
                                + " of " + sourceOfTarget + ". If the header is wrong, put it right.");
            }
        }
    }

    /** Returns the unit that the header or the row of units gives a column, or null. A group's name gives none. */
    public static @Nullable MeasureUnit headerUnit(TableHeader header, int column, boolean namesGroup) {
        HeaderName name = header.parsed(column);
        MeasureUnit unit = namesGroup && name.fit(Role.TIME) == 0 ? name.bracketedUnit() : name.unit();
        return header.unitUnder(column) == null ? unit : header.unitUnder(column);
    }

    private static @Nullable MeasureUnit smaller(@Nullable MeasureUnit one, @Nullable MeasureUnit other) {
        return one == null || (other != null && other.convertsTo(one) && other.size() < one.size()) ? other : one;
    }

    /** Returns an age that no cell holds, such as the days between two dates, in the dataset's unit. */
    public double convertImplied(int column, double value) {
        MeasureUnit unit = stated[column];
        return unit == null ? value : convert(value, unit);
    }

    /** Returns a number without a unit of its own in the dataset's unit. */
    double convertBare(RawRow row, int column, double value) {
        if (unitColumn != ColumnRoles.NONE && !CellText.isMissing(row.text(unitColumn))) {
            return convert(row, unitColumn, value, spellings.computeIfAbsent(row.text(unitColumn), MeasureUnit::of));
        }
        if (firstBare == null && value > 0) {
            if (firstWithUnit != null) {
                throw mixed(row, column, "has no unit, but " + firstWithUnit);
            }
            firstBare = rows.example(row, column);
        }
        return convertImplied(column, value);
    }

    private InvalidInputException mixed(RawRow row, int column, String problem) {
        return rows.refuseValue(
                row,
                column,
                problem + ". Give each time its unit."
                        + rows.advice(row.line())
                                .offer(
                                        "Or name that of the bare numbers, as in {}.",
                                        Suggestion.of(ColumnOptions.UNIT, unit().name()))
                                .text());
    }

    /** Returns the unit that follows a number in a cell, or null if the word is none. */
    @Nullable
    MeasureUnit named(String spelling) {
        MeasureUnit unit = spellings.computeIfAbsent(spelling, MeasureUnit::of);
        return unit.isKnown() || (target != null && unit.convertsTo(target)) ? unit : null;
    }

    /** Returns the unit of the first number in a duration such as {@code 12:30}. */
    MeasureUnit unitOfShortDuration(int column) {
        MeasureUnit minutes = MeasureUnit.of("minutes");
        return minutes.equals(stated[column]) ? minutes : MeasureUnit.of("hours");
    }

    /** Returns a number in the dataset's unit. The cell is the one that names the number's own. */
    double convert(RawRow row, int column, double value, MeasureUnit unit) {
        if (target == null) {
            target = smallestNamed(unit);
            firstWithUnit = rows.example(row, column);
            if (firstBare != null) {
                throw mixed(row, column, "has a unit, but " + firstBare);
            }
        }
        if (!unit.convertsTo(target)) {
            throw rows.refuseValue(
                    row,
                    column,
                    "is in " + unit.name() + ", which do not convert to the " + target.name()
                            + " of the other times. Put each kind of age in a file of its own.");
        }
        return convert(value, unit);
    }

    private double convert(double value, MeasureUnit unit) {
        MeasureUnit to = Objects.requireNonNull(target);
        if (unit.size() != to.size() && !unit.equals(lastConverted)) {
            lastConverted = unit;
            MeasureUnit large = unit.size() > to.size() ? unit : to;
            MeasureUnit small = unit.size() > to.size() ? to : unit;
            conversions.add(UnitOfTime.of(large.name()).time(1) + " = "
                    + UnitOfTime.of(small.name()).time(large.convert(1, small)));
        }
        return unit.convert(value, to);
    }

    /** Takes note of a row that stands for no units, whose cells may name a unit. */
    public void witness(RawRow row) {
        List<MeasureUnit> units = unitsIn(row);
        if (target == null && !units.isEmpty()) {
            target = smallestNamed(units.get(0));
            firstWithUnit = "other times are in " + units.get(0).name();
        }
    }

    private MeasureUnit smallestNamed(MeasureUnit first) {
        MeasureUnit[] smallest = {first};
        rows.scan(row -> {
            unitsIn(row).forEach(unit -> smallest[0] = Objects.requireNonNull(smaller(smallest[0], unit)));
            return true;
        });
        return smallest[0];
    }

    private List<MeasureUnit> unitsIn(RawRow row) {
        List<MeasureUnit> units = new ArrayList<>();
        if (unitColumn != ColumnRoles.NONE && !CellText.isMissing(row.text(unitColumn))) {
            units.add(spellings.computeIfAbsent(row.text(unitColumn), MeasureUnit::of));
        }
        for (int column : columns) {
            TimeSyntax.Parts parts = TimeSyntax.parse(row, column);
            for (TimeSyntax.Term term : parts == null ? List.<TimeSyntax.Term>of() : parts.terms()) {
                MeasureUnit unit = named(term.colons() > 0 ? "hours" : term.unit());
                if (unit != null) {
                    units.add(unit);
                }
            }
        }
        return units;
    }

    /** Returns the dataset's unit, as far as the rows read so far show it. */
    public UnitOfTime unit() {
        return target == null || target.name().equalsIgnoreCase("none")
                ? UnitOfTime.NONE
                : UnitOfTime.of(target.name());
    }

    /** Adds the note of what was converted. */
    public void addNotices(List<Notice> notices) {
        if (!conversions.isEmpty()) {
            notices.add(Notice.note(
                    "units-converted",
                    "Times were converted to " + unit().name() + ": " + Phrases.list(conversions) + "."));
        }
    }
}
