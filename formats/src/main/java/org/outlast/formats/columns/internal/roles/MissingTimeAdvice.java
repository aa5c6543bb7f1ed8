package org.outlast.formats.columns.internal.roles;

import java.util.ArrayList;
import java.util.List;
import org.outlast.core.InvalidInputException;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.header.SampledRow;
import org.outlast.formats.columns.internal.header.TableHeader;
import org.outlast.formats.columns.internal.options.Advice;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.options.Suggestion;
import org.outlast.formats.columns.internal.syntax.DateSyntax;
import org.outlast.formats.columns.internal.syntax.TimeSyntax;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawTable;

/** Refuses a table in which no column is named as the time, with the readings that its first rows suggest. */
public final class MissingTimeAdvice {
    private static final int MOST_CHOICES = 3;

    private final DataRows rows;
    private final TableHeader header;
    private final Advice advice;
    private final List<Integer> free;
    private final List<Integer> numbers;

    /** Looks at the columns that these roles leave free. */
    public MissingTimeAdvice(DataRows rows, ColumnRoles roles) {
        this.rows = rows;
        header = rows.header();
        advice = rows.advice();
        free = roles.free(name -> !name.isRowNumber());
        free.removeIf(column -> header.text(column).isEmpty());
        numbers = free.stream().filter(header::holdsTimes).toList();
    }

    /** Returns the refusal of a start and an end that are numbers, which may mean three things. */
    public InvalidInputException startAndEnd(int start, int end) {
        offerInterval(start, end);
        advice.offer(
                "If each unit was first watched at the age of its start, give {}.",
                both(Role.ENTRY, start, Role.TIME, end));
        advice.offer(
                "If they are meter readings, whose difference is the age, give {}.",
                both(Role.START, start, Role.END, end));
        return new InvalidInputException("Columns " + header.names(List.of(start, end))
                + " hold numbers, which may be an interval, a late entry or meter readings." + advice.text());
    }

    /** Returns the refusal of any other table. A shape that the cells show plainly is the only one suggested. */
    public InvalidInputException refusal() {
        Suggestion warranty = Suggestion.of(ColumnOptions.WARRANTY);
        if (header.size() > 3 && header.sample().size() > 1 && advice.reads(warranty)) {
            advice.offer("If each row is a shipment with its returns, give {}.", warranty);
        } else if (header.isHeaderless()) {
            return noHeader();
        } else if (!offerOpenInterval()) {
            offerDates();
            // Columns of unequal length are not cells of the same units, so neither is to be read alone.
            if (!isRagged()) {
                offerTimes();
            }
            offerWide();
            offerSplitTimes();
            offerOrderedPair(rows, advice, isRagged() ? numbers : List.of());
        }
        return new InvalidInputException("No column has a usual name for the time. " + header.listed()
                + (advice.isEmpty()
                        ? " Give its name with --time, or the header's line with --header."
                        : advice.text()));
    }

    private Suggestion both(Role first, int column, Role second, int other) {
        return rows.suggest(first, column).and(rows.suggest(second, other));
    }

    private void offerInterval(int left, int right) {
        advice.offer(
                "If each failure lies between the two, give {}.",
                advice.best(
                        List.of(both(Role.LEFT, left, Role.RIGHT, right), both(Role.LEFT, left, Role.TIME, right))));
    }

    /** Offers neighbours of which the second is sometimes infinite, or is missing where the first has zeros. */
    private boolean offerOpenInterval() {
        for (int left : numbers) {
            int right = left + 1;
            boolean open = header.sample().stream()
                    .anyMatch(row -> row.cell(right).equals("*") || TimeSyntax.isInfinite(row.cell(right)));
            boolean zeros = header.sample(left).contains("0")
                    && header.sample(right).size() < header.sample().size();
            if (numbers.contains(right) && (open || zeros) && advice.reads(both(Role.LEFT, left, Role.RIGHT, right))) {
                offerInterval(left, right);
                return true;
            }
        }
        return false;
    }

    private boolean isRagged() {
        return numbers.size() == 2
                && header.sample().stream()
                        .anyMatch(row -> CellText.isMissing(row.cell(numbers.get(0)))
                                != CellText.isMissing(row.cell(numbers.get(1))))
                && (free.size() == 2
                        || header.sample(numbers.get(0)).size()
                                        + header.sample(numbers.get(1)).size()
                                == header.sample().size());
    }

    private void offerSplitTimes() {
        if (isRagged()) {
            List<Suggestion> choices = new ArrayList<>(
                    completed(both(Role.TIME, numbers.get(0), Role.CENSORED_TIME, numbers.get(1)), numbers));
            choices.addAll(completed(both(Role.TIME, numbers.get(1), Role.CENSORED_TIME, numbers.get(0)), numbers));
            advice.offer("If one holds the failures and the other the censored times, give {}.", choices);
        }
    }

    /** Where another column would be left in doubt, returns each reading of it: as the status first, then as the group. */
    private List<Suggestion> completed(Suggestion base, List<Integer> taken) {
        List<Suggestion> ways = new ArrayList<>();
        for (int other : advice.works(base)
                ? List.<Integer>of()
                : free.stream()
                        .filter(column -> !taken.contains(column))
                        .limit(MOST_CHOICES)
                        .toList()) {
            List<String> values = header.sample().stream()
                    .map(row -> row.cell(other).isEmpty() ? ColumnOptions.EMPTY : row.cell(other))
                    .distinct()
                    .sorted()
                    .toList();
            Suggestion status = base.and(rows.suggest(Role.STATUS, other));
            if (!numbers.contains(other) || header.holdsCodes(other)) {
                ways.addAll(StatusChoices.of(advice, status, values));
                ways.addAll(advice.works(status) ? List.of() : List.of(base.and(rows.suggest(Role.GROUP, other))));
            }
        }
        ways.removeIf(way -> !advice.works(way));
        return ways.isEmpty() ? List.of(base) : ways;
    }

    /** Offers the first two of some columns as an entry and a time, and as an interval, if their numbers allow that. */
    static void offerOrderedPair(DataRows rows, Advice advice, List<Integer> columns) {
        for (int i = 0; i < 2 && columns.size() >= 2; i++) {
            int first = columns.get(i);
            int second = columns.get(1 - i);
            Suggestion entry = rows.suggest(Role.ENTRY, first).and(rows.suggest(Role.TIME, second));
            Suggestion interval = rows.suggest(Role.LEFT, first).and(rows.suggest(Role.RIGHT, second));
            advice.offer(
                    "If each unit was first watched at the lesser age, give {}.",
                    advice.reads(entry) ? List.of(entry) : List.of());
            advice.offer(
                    "If each failure lies between the two, give {}.",
                    advice.reads(interval) ? List.of(interval) : List.of());
        }
    }

    private void offerDates() {
        List<Integer> dates = free.stream()
                .filter(column -> !header.sample(column).isEmpty()
                        && header.sample(column).stream().allMatch(DateSyntax::isDate))
                .toList();
        if (dates.size() >= 2) {
            advice.offer(
                    "If the dates start and end each unit's service, give {}.",
                    advice.best(List.of(
                            both(Role.START, dates.get(0), Role.END, dates.get(1)),
                            both(Role.START, dates.get(1), Role.END, dates.get(0)))));
        }
    }

    private void offerTimes() {
        List<Integer> times = numbers.stream()
                .filter(column -> !header.holdsFlags(column) || numbers.stream().allMatch(header::holdsFlags))
                .toList();
        advice.offer(
                "Give {}.",
                times.stream()
                        .limit(MOST_CHOICES)
                        .flatMap(column -> completed(rows.suggest(Role.TIME, column), List.of(column)).stream())
                        .toList());
        offerOrderedPair(rows, advice, times);
    }

    private void offerWide() {
        Suggestion wide = Suggestion.of(ColumnOptions.WIDE);
        if (numbers.size() < 2) {
            return;
        }
        List<Suggestion> senses = List.of(
                wide.and(Suggestion.of(ColumnOptions.FAILED, "1")),
                wide.and(Suggestion.of(ColumnOptions.CENSORED, "1")));
        boolean needsSense = !advice.works(wide) && advice.works(senses.get(0));
        if (needsSense || advice.reads(wide) || numbers.size() == header.size()) {
            advice.offer("If each column holds the times of one group, give {}.", needsSense ? senses : List.of(wide));
        }
    }

    private InvalidInputException noHeader() {
        SampledRow first = header.sample().get(0);
        boolean decimals = header.size() == 2
                && rows.origin() == RawTable.Origin.COMMAS
                && CellText.consistsOf(first.cell(0) + first.cell(1), "0123456789+");
        int timeColumn = numbers.isEmpty() ? 0 : numbers.get(0);
        Suggestion time = rows.suggest(Role.TIME, timeColumn);
        List<Suggestion> ways = new ArrayList<>(free.stream()
                .filter(column -> column != timeColumn)
                .limit(MOST_CHOICES)
                .map(column -> time.and(rows.suggest(Role.STATUS, column)))
                .toList());
        ways.add(time);
        advice.offer("Or give the numbers of the columns, as in {}.", advice.best(ways));
        advice.offer(
                "If all the numbers are times of one sample, give {}.",
                Suggestion.of(ColumnOptions.WIDE)
                        .and(Suggestion.of(ColumnOptions.HEADER, "0"))
                        .and(Role.GROUP.to("none")));
        return new InvalidInputException(rows.capitalLine(first.line()) + " (" + first.quoted() + ") is data, so the "
                + header.size() + " columns have no names. Add a header such as time,status." + advice.text()
                + (decimals ? " If it is one column of numbers such as 12,5, give --decimal comma." : ""));
    }
}
