package org.outlast.formats.columns.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.outlast.core.InvalidInputException;
import org.outlast.formats.columns.internal.Head.Line;
import org.outlast.formats.columns.internal.Name.Role;
import org.outlast.formats.columns.internal.table.CellText;

/** Refusals of a header, with the options that its first rows suggest. */
final class Advice {
    private Advice() {}

    static InvalidInputException severalFit(Layout layout, Role role, List<Integer> columns) {
        List<String> choices = new ArrayList<>();
        for (int column : columns.subList(0, Math.min(4, columns.size()))) {
            choices.add(option(layout, role.word(), column));
        }
        String more = switch (role) {
            case TIME -> " If each holds the times of one group, give --wide.";
            case STATUS ->
                " If they hold numbers of units, write the failed and the censored on rows of their own, with a count column.";
            default -> "";
        };
        return new InvalidInputException("Columns " + layout.names(columns) + " could each be the " + role.word()
                + ". Give " + String.join(" or ", choices) + "." + more);
    }

    static InvalidInputException noTime(Layout layout, List<Integer> free, String listed) {
        if (layout.isHeaderless()) {
            return noHeader(layout);
        }
        List<Integer> numbers = holding(layout, free, NumberSyntax::isNumber);
        List<Integer> dates = holding(layout, free, Head::isDate);
        List<String> choices = new ArrayList<>();
        if (dates.size() >= 2) {
            choices.add(option(layout, "start", dates.get(0)) + " " + option(layout, "end", dates.get(1)));
            numbers.removeAll(dates);
        }
        for (int column : numbers.subList(0, Math.min(3, numbers.size()))) {
            choices.add(option(layout, "time", column));
        }
        String wide = numbers.size() > 1 && numbers.size() == free.size()
                ? " If each column holds the times of one group, give --wide."
                : "";
        return new InvalidInputException("No column has a usual name for the time. " + listed + " Give "
                + (choices.isEmpty()
                        ? "its name with --time, or the header's line with --header"
                        : String.join(" or ", choices))
                + "." + wide);
    }

    private static InvalidInputException noHeader(Layout layout) {
        Line first = layout.sample.get(0);
        String decimals = layout.names.size() == 2
                        && layout.hasCommas
                        && CellText.consistsOf(String.join("", first.cells), "0123456789+")
                ? " If it is one column of numbers such as 12,5, give --decimal comma."
                : "";
        return new InvalidInputException("Line " + first.number + " (" + first.quoted() + ") is data, so the "
                + layout.names.size() + " columns have no names. Add a header such as time,status, or give their"
                + " numbers, as in --time 1 --status 2." + decimals
                + " If all the numbers are times of one sample, give --wide --header 0 --group none.");
    }

    /** Refuses a table as wide if a column would be lost, or is plainly not a group. */
    static void checkWide(Layout layout, List<Integer> groups) {
        for (int column : groups) {
            Name name = new Name(layout.names.get(column));
            if (name.fit(Role.STATUS) == Name.USUAL || name.fit(Role.COUNT) == Name.USUAL || name.mentionsCensoring()) {
                throw new InvalidInputException(
                        "With --wide every column is the times of one group, each a failure unless"
                                + " it has a +, but the name of column " + layout.name(column)
                                + " says otherwise. Leave out --wide, or list the columns of times with --time A,B.");
            }
        }
        if (groups.isEmpty()) {
            throw new InvalidInputException("--wide found no column of times. List them with --time A,B.");
        }
    }

    /** Returns the columns whose first rows hold such values and, but for gaps, no others. */
    private static List<Integer> holding(Layout layout, List<Integer> columns, Predicate<String> test) {
        List<Integer> found = new ArrayList<>();
        for (int column : columns) {
            List<String> values = layout.sample.stream()
                    .map(line -> line.cell(column))
                    .filter(cell -> !CellText.isMissing(cell))
                    .toList();
            if (!values.isEmpty() && values.stream().allMatch(test)) {
                found.add(column);
            }
        }
        return found;
    }

    static String option(Layout layout, String name, int column) {
        return CellText.option(name, layout.reference(column));
    }
}
