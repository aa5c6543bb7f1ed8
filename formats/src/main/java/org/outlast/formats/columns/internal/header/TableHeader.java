package org.outlast.formats.columns.internal.header;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.options.Suggestion;
import org.outlast.formats.columns.internal.syntax.DateSyntax;
import org.outlast.formats.columns.internal.syntax.HeaderName;
import org.outlast.formats.columns.internal.syntax.MeasureUnit;
import org.outlast.formats.columns.internal.syntax.StatusWord;
import org.outlast.formats.columns.internal.syntax.TimeSyntax;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawTable;

/** Where a table's header and data are, and what its columns are called. It does not change once it is found. */
public final class TableHeader {
    final List<String> names = new ArrayList<>();
    private final List<HeaderName> parsedNames = new ArrayList<>();
    private final List<SampledRow> titles = new ArrayList<>();
    private @Nullable SampledRow units;

    /** The first rows of data. */
    private final List<SampledRow> sample = new ArrayList<>();

    private final List<Notice> notices = new ArrayList<>();
    private @Nullable InvalidInputException failure;

    /** The header's line; 0 if there is none. */
    private long headerLine;

    /** The last line before the data. */
    long skipTo;

    private boolean headerless;
    private int namedWidth;

    private TableHeader() {}

    /** Returns the header of a table that does not have it among its rows. */
    public static TableHeader of(List<String> header, RawTable table) {
        TableHeader found = new TableHeader();
        for (String name : header) {
            found.names.add(CellText.label(name));
        }
        found.sample.addAll(FirstRows.of(table, Long.MIN_VALUE).lines);
        found.skipTo = Long.MIN_VALUE;
        found.names.forEach(name -> found.parsedNames.add(new HeaderName(name)));
        return found;
    }

    /** Finds the header among the first rows. A refusal is kept for {@link #check}, so that separators can be tried. */
    public static TableHeader find(RawTable table, Options options) {
        long given = options.find(ColumnOptions.HEADER).orElse(-1L);
        FirstRows top = FirstRows.of(table, given);
        List<SampledRow> lines = top.lines;
        TableHeader found = new TableHeader();
        found.failure = top.failure;
        HeaderSearch search = new HeaderSearch(lines, options);
        if (given > 0 && (lines.isEmpty() || lines.get(0).number != given)) {
            found.fail("--header is " + given + ", but that line is empty or past the end.");
        } else if (search.next(-1) < 0 && given <= 0) {
            found.fail("The input is empty: it has no header and no data.");
        } else {
            int header = given > 0 ? 0 : given == 0 ? -1 : search.find();
            found.divide(lines, header, search, table.origin());
            if (given > 1) {
                found.notices.add(Notice.note("title-skipped", "All above line " + given + " was skipped."));
            } else if (given < 0 && header >= 0 && lines.get(header).data && options.get(ColumnOptions.WIDE)) {
                found.notices.add(Notice.warning(
                        "numbers-as-header",
                        "The numbers on line " + found.headerLine
                                + " were read as the names of the groups. If they are times, give --header 0."));
            } else if (given < 0 && found.startsWithColumnNumbers()) {
                SampledRow first = found.sample.get(0);
                found.notices.add(Notice.warning(
                        "zero-as-data",
                        "Line " + first.number + " (" + first.quoted()
                                + ") was read as data. If it is the header that pandas gives to columns without names, give --header "
                                + first.number + "; if not, --header 0 says so."));
            }
        }
        found.names.forEach(name -> found.parsedNames.add(new HeaderName(name)));
        return found;
    }

    private boolean startsWithColumnNumbers() {
        return headerless && sample.size() > 1 && sample.get(0).countsFromZero(0);
    }

    private void fail(String message) {
        if (failure == null) {
            failure = new InvalidInputException(message);
        }
    }

    private void divide(List<SampledRow> lines, int header, HeaderSearch search, RawTable.Origin origin) {
        int next = search.next(header);
        headerless = header < 0;
        if (!headerless) {
            titles.addAll(lines.subList(0, header));
            headerLine = lines.get(header).number;
            skipTo = headerLine;
            names.addAll(lines.get(header).cells);
            namedWidth = lines.get(header).width();
            if (names.get(0).startsWith("#") && names.get(0).length() > 1) {
                names.set(0, names.get(0).substring(1).strip());
            } else if (names.get(0).equals("#") && origin == RawTable.Origin.SPACES && isOneLonger(lines, next)) {
                names.remove(0); // "# time status", as NumPy writes it
                namedWidth--;
            }
            if (next >= 0 && search.isUnits(next)) {
                units = lines.get(next);
                skipTo = lines.get(next).number;
                notices.add(Notice.note(
                        "units-skipped",
                        "Line " + skipTo + " (" + lines.get(next).quoted() + ") was read as a row of units."));
            }
        }
        for (SampledRow line : lines) {
            if (line.number > skipTo && !line.comment) {
                sample.add(line);
            }
        }
        if (headerless) {
            nameByNumber();
        } else if (hasRowNumbers(origin) || hasRowNames(lines.get(header))) {
            names.add(0, "");
            namedWidth++;
        }
    }

    private boolean isOneLonger(List<SampledRow> lines, int next) {
        return next >= 0 && names.size() == lines.get(next).cells.size() + 1;
    }

    private void nameByNumber() {
        namedWidth = sample.isEmpty() ? 1 : sample.get(0).width();
        for (int column = 1; column <= namedWidth; column++) {
            names.add(Integer.toString(column));
        }
    }

    /** R and pandas print the row numbers without a name, which leaves the header one cell short. */
    private boolean hasRowNumbers(RawTable.Origin origin) {
        // Between commas, 1,5 and 2,7 may as well be decimals, so it takes more rows to believe it.
        if (origin == RawTable.Origin.SHEET || sample.size() < (origin == RawTable.Origin.COMMAS ? 5 : 2)) {
            return false;
        }
        int first = sample.get(0).cell(0).equals("0") ? 0 : 1;
        boolean overhangs = false;
        for (int i = 0; i < sample.size(); i++) {
            SampledRow line = sample.get(i);
            if (line.cells.size() != names.size() + 1 || !line.cell(0).equals(Integer.toString(first + i))) {
                return false;
            }
            overhangs |= line.width() > names.size();
        }
        return overhangs && (names.size() > 1 || origin != RawTable.Origin.COMMAS);
    }

    /** After sorting or filtering the numbers are any, and show by their quotes or by standing left of the header. */
    private boolean hasRowNames(SampledRow header) {
        return !sample.isEmpty()
                && sample.stream()
                        .allMatch(line -> line.width() == names.size() + 1
                                && ((line.quotedName && line.cell(0).matches("\\d+(\\.\\d+)?"))
                                        || line.indent + line.cell(0).length() < header.indent));
    }

    /** Throws the refusal that the search for the header met, if any. */
    public void check() {
        if (failure != null) {
            throw failure;
        }
    }

    /** Returns the notices of the search, and names the rows above the header after making sure that they are not data. */
    public List<Notice> notices(DataRows rows, int timeColumn) {
        boolean doubtful = false;
        for (SampledRow title : titles) {
            boolean full = !title.comment && title.filled >= namedWidth;
            if (!title.comment && TimeSyntax.isTime(title.cell(timeColumn))) {
                doubtful = true;
                if (full && (timeColumn == 0 || title.filled > 2)) {
                    throw new InvalidInputException(rows.capitalLine(title.number) + " (" + title.quoted()
                            + ") looks like data, but is above the header on " + rows.line(headerLine)
                            + ". Move the header to the top."
                            + rows.advice()
                                    .offer(
                                            "To skip all that is above it, give {}.",
                                            Suggestion.of(ColumnOptions.HEADER, Long.toString(headerLine)))
                                    .text());
                }
            }
            // It may be the header itself, over a row of values that were not understood.
            doubtful |= full && namedWidth > 1 && title.number == headerLine - 1 && knownShare() == 0;
        }
        List<Notice> all = new ArrayList<>(notices);
        if (!titles.isEmpty()) {
            String message = "Skipped above the header on " + rows.line(headerLine) + ": "
                    + Phrases.list(titles.stream().map(SampledRow::quoted).toList()) + ".";
            all.add(0, doubtful ? Notice.warning("title-skipped", message) : Notice.note("title-skipped", message));
        }
        return all;
    }

    /** Returns the header's line; 0 if there is none. */
    public long line() {
        return headerLine;
    }

    /** Returns the line whose cells show where the columns are. */
    long rulerLine() {
        return headerless && !sample.isEmpty() ? sample.get(0).number : headerLine;
    }

    /** Returns the first rows of data. */
    public List<SampledRow> sample() {
        return Collections.unmodifiableList(sample);
    }

    /** Returns a column's cells in the first rows, but for those that are empty or NA. */
    public List<String> sample(int column) {
        List<String> values = new ArrayList<>();
        for (SampledRow row : sample) {
            if (!CellText.isMissing(row.cell(column))) {
                values.add(row.cell(column));
            }
        }
        return values;
    }

    /** Says whether a column's first rows have no values, or mostly times: one mistyped cell does not change its role. */
    public boolean mayHoldTimes(int column) {
        List<String> values = sample(column);
        return values.size()
                <= 2
                        * values.stream()
                                .filter(cell -> (TimeSyntax.isTime(cell) && !DateSyntax.isDate(cell))
                                        || TimeSyntax.isInfinite(cell))
                                .count();
    }

    /** Says whether a column's first rows have values, and mostly times. */
    public boolean holdsTimes(int column) {
        return !sample(column).isEmpty() && mayHoldTimes(column);
    }

    /** Says whether a column's first rows have no values but whole numbers of one digit. */
    public boolean holdsCodes(int column) {
        return sample(column).stream().allMatch(StatusWord::isSmallCode);
    }

    /** Says whether a column's first rows have no values but 0, 1 and 2. */
    public boolean holdsFlags(int column) {
        return sample(column).stream().allMatch(cell -> Set.of("0", "1", "2").contains(StatusWord.code(cell)));
    }

    /** Returns the unit that the row of units gives a column, or null. */
    public @Nullable MeasureUnit unitUnder(int column) {
        return units == null ? null : new HeaderName("(" + units.cell(column) + ")").bracketedUnit();
    }

    /** Returns a column's header as it is written; may be empty. */
    public String text(int column) {
        return names.get(column);
    }

    /** Returns a column's header in its parts. */
    public HeaderName parsed(int column) {
        return parsedNames.get(column);
    }

    /** Says whether the first row is data. */
    public boolean isHeaderless() {
        return headerless;
    }

    /** Returns the number of columns up to the last that has a name. */
    public int width() {
        return namedWidth;
    }

    /** Returns the number of cells in the header, with or without a name. */
    public int size() {
        return names.size();
    }

    /** Says whether the header is one name with its unit after a comma: {@code Time, h}. */
    public boolean isOneNameWithUnit() {
        String[] parts = names.size() == 1 ? names.get(0).split(", ", -1) : new String[0];
        return parts.length == 2 && HeaderName.isUnit(parts[1]);
    }

    /** Returns how many of the first rows are as long as the header and hold a number or a date. */
    public int fittingRows() {
        int fitting = 0;
        for (SampledRow line : sample) {
            fitting += line.data && line.cells.size() >= namedWidth && line.width() <= names.size() ? 1 : 0;
        }
        return fitting;
    }

    /** Returns the share of the columns whose names suggest a role. */
    public double knownShare() {
        int known = 0;
        for (HeaderName name : parsedNames) {
            for (Role role : HeaderName.NAMED_ROLES) {
                if (name.fit(role) > 0) {
                    known++;
                    break;
                }
            }
        }
        return known / (double) Math.max(1, namedWidth);
    }

    /** Says whether any of the first rows holds a number or a date. */
    public boolean hasValues() {
        return sample.stream().anyMatch(line -> line.data);
    }

    /** Returns the sentence that lists the columns. */
    public String listed() {
        List<Integer> named = IntStream.range(0, size())
                .filter(column -> !text(column).isEmpty())
                .boxed()
                .toList();
        if (headerless) {
            return "There is no header, so the columns go by their numbers, 1 to " + size() + ".";
        }
        return (named.size() == 1 ? "The only column is " : "The columns are ") + names(named) + ".";
    }

    /** Returns the label of the group that a column is: its header, or else its number. */
    public String label(int column) {
        return text(column).isEmpty() ? Integer.toString(column + 1) : text(column);
    }

    /** Returns a column's name in a reading: its header, or {@code column 3}. */
    public String title(int column) {
        return headerless || text(column).isEmpty() ? "column " + (column + 1) : text(column);
    }

    /** Returns a column as an option would name it: by its name, or by its number if that is not its alone. */
    public String reference(int column) {
        String name = names.get(column);
        boolean unique = names.indexOf(name) == names.lastIndexOf(name);
        return !name.isEmpty() && unique && CellText.shown(name).equals(name) ? name : Integer.toString(column + 1);
    }

    /** Returns a column as a message names it: {@code "time"}, or {@code 3} if it has no name. */
    public String name(int column) {
        boolean named =
                !headerless && column < names.size() && !names.get(column).isEmpty();
        return named ? CellText.quote(names.get(column)) : Integer.toString(column + 1);
    }

    /** Returns several columns as a message names them. */
    public String names(List<Integer> columns) {
        List<String> shown = new ArrayList<>();
        for (int column : columns) {
            shown.add(name(column));
        }
        return Phrases.list(shown);
    }
}
