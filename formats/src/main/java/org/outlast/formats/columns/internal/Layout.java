package org.outlast.formats.columns.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.Head.Line;
import org.outlast.formats.columns.internal.Name.Role;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawTable;

/** Where a table's header and data are, and what its columns are called. */
public final class Layout {
    final List<String> names = new ArrayList<>();
    final List<Line> titles = new ArrayList<>();

    /** The first rows of data. */
    final List<Line> sample = new ArrayList<>();

    final List<Notice> notices = new ArrayList<>();
    private @Nullable InvalidInputException failure;

    /** The header's line; 0 if there is none. */
    long headerLine;

    /** The last line before the data. */
    long skipTo;

    boolean hasCommas;
    private boolean headerless;
    private int namedWidth;

    private Layout() {}

    /** Returns the layout of a table whose header is known and is not among its rows. */
    public static Layout of(List<String> header, RawTable table) {
        Layout layout = new Layout();
        for (String name : header) {
            layout.names.add(CellText.label(name));
        }
        layout.sample.addAll(new Head(table, Long.MIN_VALUE).lines);
        layout.skipTo = Long.MIN_VALUE;
        return layout;
    }

    /** Finds the layout from the first rows. A refusal is kept for {@link #check}, so that separators can be tried. */
    public static Layout find(RawTable table, Options options) {
        long given = options.find(ColumnOptions.HEADER).orElse(-1L);
        Head head = new Head(table, given);
        List<Line> lines = head.lines;
        Layout layout = new Layout();
        layout.failure = head.failure;
        HeaderSearch search = new HeaderSearch(lines, options);
        if (given > 0 && (lines.isEmpty() || lines.get(0).number != given)) {
            layout.fail("--header is " + given + ", but that line is empty or past the end.");
        } else if (search.next(-1) < 0 && given <= 0) {
            layout.fail("The input is empty: it has no header and no data.");
        } else {
            int header = given > 0 ? 0 : given == 0 ? -1 : search.find();
            layout.divide(lines, header, search.next(header), table.origin());
            if (given > 1) {
                layout.notices.add(Notice.note("title-skipped", "All above line " + given + " was skipped."));
            } else if (given < 0 && header >= 0 && lines.get(header).data && options.get(ColumnOptions.WIDE)) {
                layout.notices.add(Notice.warning(
                        "numbers-as-header",
                        "The numbers on line " + layout.headerLine
                                + " were read as the names of the groups. If they are times, give --header 0."));
            } else if (given < 0 && layout.startsWithColumnNumbers()) {
                Line first = layout.sample.get(0);
                layout.notices.add(Notice.warning(
                        "zero-as-data",
                        "Line " + first.number + " (" + first.quoted()
                                + ") was read as data. If it is the header that pandas gives to columns without names, give --header "
                                + first.number + "; if not, --header 0 says so."));
            }
        }
        return layout;
    }

    private boolean startsWithColumnNumbers() {
        return headerless && sample.size() > 1 && sample.get(0).countsFromZero(0);
    }

    private void fail(String message) {
        if (failure == null) {
            failure = new InvalidInputException(message);
        }
    }

    private void divide(List<Line> lines, int header, int next, RawTable.Origin origin) {
        headerless = header < 0;
        hasCommas = origin == RawTable.Origin.COMMAS;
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
            if (next >= 0 && HeaderSearch.isUnits(lines.get(next))) {
                skipTo = lines.get(next).number;
                notices.add(Notice.note(
                        "units-skipped",
                        "Line " + skipTo + " (" + lines.get(next).quoted() + ") was skipped as a row of units."));
            }
        }
        for (Line line : lines) {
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

    private boolean isOneLonger(List<Line> lines, int next) {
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
            Line line = sample.get(i);
            if (line.cells.size() != names.size() + 1 || !line.cell(0).equals(Integer.toString(first + i))) {
                return false;
            }
            overhangs |= line.width() > names.size();
        }
        return overhangs && (names.size() > 1 || origin != RawTable.Origin.COMMAS);
    }

    /** After sorting or filtering the numbers are any, and show by their quotes or by standing left of the header. */
    private boolean hasRowNames(Line header) {
        return !sample.isEmpty()
                && sample.stream()
                        .allMatch(line -> line.width() == names.size() + 1
                                && ((line.quotedName && line.cell(0).matches("\\d+(\\.\\d+)?"))
                                        || line.indent + line.cell(0).length() < header.indent));
    }

    /** Throws the refusal that finding the layout met, if any. */
    void check() {
        if (failure != null) {
            throw failure;
        }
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
    public int cells() {
        return names.size();
    }

    /** Says whether the header is one name with its unit after a comma: {@code Time, h}. */
    public boolean isOneNameWithUnit() {
        String[] parts = names.size() == 1 ? names.get(0).split(", ", -1) : new String[0];
        return parts.length == 2 && Name.isUnit(parts[1]);
    }

    /** Returns how many of the first rows of data were looked at. */
    public int sampledRows() {
        return sample.size();
    }

    /** Returns how many of those are as long as the header and hold a number or a date. */
    public int fittingRows() {
        int fitting = 0;
        for (Line line : sample) {
            fitting += line.data && line.cells.size() >= namedWidth && line.width() <= names.size() ? 1 : 0;
        }
        return fitting;
    }

    /** Returns the share of the columns whose names suggest a role. */
    public double knownShare() {
        int known = 0;
        for (String text : names) {
            Name name = new Name(text);
            for (Role role : Role.values()) {
                if (name.fit(role) > 0) {
                    known++;
                    break;
                }
            }
        }
        return known / (double) Math.max(1, namedWidth);
    }

    /** Says whether the table has anything in it. */
    public boolean isEmpty() {
        return names.isEmpty();
    }

    /** Says whether the table could hold lifetimes under these options: it has numbers, and a column for the time. */
    public boolean mayHoldLifetimes(Options options) {
        if (sample.stream().noneMatch(line -> line.data)) {
            return false;
        }
        try {
            Roles.select(this, options);
            return true;
        } catch (InvalidInputException e) {
            return names.stream().anyMatch(name -> new Name(name).fit(Role.TIME) > 0);
        }
    }

    /** Returns a column as an option would name it: by its name, or by its number if that is not its alone. */
    String reference(int column) {
        String name = names.get(column);
        boolean unique = names.indexOf(name) == names.lastIndexOf(name);
        return !name.isEmpty() && unique && CellText.shown(name).equals(name) ? name : Integer.toString(column + 1);
    }

    /** Returns a column as a message names it: {@code "time"}, or {@code 3} if it has no name. */
    String name(int column) {
        boolean named =
                !headerless && column < names.size() && !names.get(column).isEmpty();
        return named ? CellText.quote(names.get(column)) : Integer.toString(column + 1);
    }

    String names(List<Integer> columns) {
        List<String> shown = new ArrayList<>();
        for (int column : columns) {
            shown.add(name(column));
        }
        return Phrases.list(shown);
    }
}
